package hep.caliburn.batch;

import hep.caliburn.io.PendingFile;
import hep.caliburn.request.RequestException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The job scripts of a campaign. Every path in them is quoted, so none is ever read as shell code. */
record Scripts(Path folder, int shards, List<String> command) {
    static final String SHARD = "shard.sh";
    static final String MERGE = "merge.sh";

    /** The merge job leaves this file when it has finished. */
    static final String DONE = "merged";

    static String shardFile(Object shard, String extension) {
        return "shards/" + shard + extension;
    }

    void write(String card, String grid, List<String> extensions, List<Path> outputs, List<Integer> missing) {
        String caliburn = command.stream().map(Scripts::quote).collect(Collectors.joining(" "));
        String start = "set -eu\ncd " + quote(folder.toString()) + "\n";
        write(
                SHARD,
                "#!/bin/sh\n# Makes shard $1, counted on by the index of a Slurm array task.\n" + start
                        + "k=$((${1:-0} + ${SLURM_ARRAY_TASK_ID:-0}))\n"
                        + "rm -f "
                        + extensions.stream()
                                .map(extension -> "shards/.\"$k\"" + extension + ".*.part")
                                .collect(Collectors.joining(" "))
                        + "\n"
                        + "exec " + caliburn + " generate " + card + " --grid " + grid + " --shard \"$k/" + shards
                        + "\" --threads \"${SLURM_CPUS_PER_TASK:-1}\" --force"
                        + extensions.stream()
                                .map(extension -> " -o \"" + shardFile("$k", extension) + "\"")
                                .collect(Collectors.joining())
                        + "\n");
        StringBuilder merge =
                new StringBuilder("#!/bin/sh\n# Merges the shards, and fails if one is missing.\n" + start);
        for (int i = 0; i < outputs.size(); i++) {
            merge.append(caliburn + " merge --complete --force -o "
                    + quote(outputs.get(i).toString()) + " " + shardFile("*", extensions.get(i)) + "\n");
        }
        write(MERGE, merge + ": > " + DONE + "\n");
        write(
                "condor.sub",
                """
                # HTCondor submit description for the shards that are missing. It has not been run on a real pool.
                # From this folder, on a shared file system: condor_submit condor.sub; when all have ended: sh merge.sh
                executable = shard.sh
                arguments = $(shard)
                output = logs/condor-$(shard).out
                error = logs/condor-$(shard).err
                log = logs/condor.log
                request_cpus = 1
                request_memory = 1 GB
                should_transfer_files = NO
                """
                        + missing.stream()
                                .map(shard -> shard + "\n")
                                .collect(Collectors.joining("", "queue shard from (\n", ")\n")));
    }

    private void write(String name, String text) {
        Path file = folder.resolve(name);
        PendingFile.write(file, true, text.getBytes(StandardCharsets.UTF_8));
        if (name.endsWith(".sh") && !file.toFile().setExecutable(true)) {
            throw new RequestException("cannot make " + file + " executable.");
        }
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
