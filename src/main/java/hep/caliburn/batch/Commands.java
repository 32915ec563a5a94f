package hep.caliburn.batch;

import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Runs Slurm's commands, with no shell in between. */
interface Commands {
    /** The lines that a command prints. If it fails, they are the message of an {@link UncheckedIOException}. */
    List<String> run(List<String> command);

    static Commands in(Path folder) {
        return command -> {
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
            // A user's filters would hide jobs. The array and the clusters come as arguments.
            builder.environment()
                    .keySet()
                    .removeIf(
                            name -> name.matches("(SQUEUE|SCANCEL|SINFO)_.*|SBATCH_ARRAY_INX|(SBATCH|SLURM)_CLUSTERS"));
            try {
                Process process = builder.start();
                process.getOutputStream().close();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                if (process.waitFor() != 0) {
                    throw new UncheckedIOException(
                            command.get(0) + " failed: " + output.strip(), new IOException(output));
                }
                return output.lines().toList();
            } catch (IOException e) {
                throw new RequestException(
                        "cannot run " + command.get(0) + ". Submit from a machine with Slurm's commands.", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
        };
    }
}
