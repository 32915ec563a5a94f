package hep.caliburn.batch;

import hep.caliburn.parallel.Streams;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Talks to Slurm through its commands, with no shell in between. A campaign's jobs are known by their names. */
final class Slurm {
    /** Slurm's default limit on the indices of an array; more shards go in several arrays. */
    private static final int ARRAY = 1000;

    private final Path folder;
    private final List<String> options;
    private final String name;

    Slurm(Path folder, List<String> options) {
        this.folder = folder;
        this.options = options;
        name = "caliburn-"
                + HexFormat.of().formatHex(Streams.sha256(folder.toString().getBytes(StandardCharsets.UTF_8)), 0, 6);
    }

    /** The shards that are pending or running, each with its task's job id. */
    Map<Integer, String> queuedShards() {
        Map<Integer, String> queued = new TreeMap<>();
        Pattern task = Pattern.compile(name + "-(\\d+) (\\d+) (\\S+)");
        for (String line : queue("%j %K %i")) {
            Matcher parts = task.matcher(line);
            if (parts.matches()) {
                queued.put(Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)), parts.group(3));
            }
        }
        return queued;
    }

    void cancelMerges() {
        for (String line : queue("%j %i")) {
            if (line.startsWith(name + "-merge ")) {
                run(List.of("scancel", line.substring(line.indexOf(' ') + 1)));
            }
        }
    }

    List<String> submitShards(List<Integer> shards) {
        Map<Integer, List<Integer>> arrays = new TreeMap<>();
        shards.forEach(shard -> arrays.computeIfAbsent(shard - shard % ARRAY, unused -> new ArrayList<>())
                .add(shard % ARRAY));
        List<String> jobs = new ArrayList<>();
        arrays.forEach((first, indices) -> jobs.add(submit(
                first.toString(),
                "shard-" + first + "+%a",
                List.of("--array=" + Words.ranges(indices), Scripts.SHARD, first.toString()))));
        return jobs;
    }

    String submitMerge(List<String> after) {
        List<String> waiting = after.isEmpty()
                ? List.of()
                : List.of("--dependency=afterok:" + String.join(":", after), "--kill-on-invalid-dep=yes");
        return submit(
                "merge",
                "merge",
                Stream.concat(waiting.stream(), Stream.of(Scripts.MERGE)).toList());
    }

    private String submit(String suffix, String log, List<String> arguments) {
        // Slurm reads % in the path of a log as a pattern, and a backslash as the end of all patterns.
        String output = folder.toString().contains("\\")
                ? folder.resolve("logs/jobs.log").toString().replace("\\", "\\\\")
                : folder.toString().replace("%", "%%") + "/logs/" + log + ".log";
        List<String> command =
                new ArrayList<>(List.of("sbatch", "--parsable", "--open-mode=append", "--output=" + output));
        command.addAll(options);
        command.add("--job-name=" + name + "-" + suffix);
        command.addAll(arguments);
        return run(command).stream()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.split(";", -1)[0])
                .findFirst()
                .orElseThrow(() -> new UncheckedIOException(new IOException("sbatch gave no job id")));
    }

    private List<String> queue(String format) {
        return run(List.of(
                "squeue",
                "--me",
                "--noheader",
                "--array",
                "--states=PENDING,RUNNING,SUSPENDED,CONFIGURING",
                "--format=" + format));
    }

    private List<String> run(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new UncheckedIOException(command.get(0) + " failed: " + output.strip(), new IOException(output));
            }
            return output.lines().toList();
        } catch (IOException e) {
            throw new RequestException(
                    "cannot run " + command.get(0)
                            + ", so nothing was submitted. Submit from a machine with Slurm's commands.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
