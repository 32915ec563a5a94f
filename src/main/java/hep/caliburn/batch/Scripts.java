package hep.caliburn.batch;

import hep.caliburn.io.PendingFile;
import hep.caliburn.request.RequestException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The job scripts of a campaign. Every path in them is quoted, so none is ever read as shell code. */
record Scripts(Path folder, int shards, List<String> command) {
    static final String ARRAY = "array.sh";
    static final String MERGE = "merge.sh";

    /** The folder of the lists that give each task of an array several shards. */
    static final String LISTS = "tasks";

    /** The merge job leaves this file when it has finished. */
    static final String DONE = "merged";

    /** HTCondor limits the jobs of one submission, but not those that it creates as it goes. */
    private static final int MOST_IDLE = 1000;

    static String shardFile(Object shard, String extension) {
        return "shards/" + shard + extension;
    }

    static String receipt(Object shard, String extension) {
        return Contents.RECEIPTS + "/" + shard + extension;
    }

    void writeShard(String grid, List<String> extensions) {
        script(
                "shard.sh",
                "Makes shard $1. Without an argument, the index of a Slurm array task is the shard.",
                caliburn() + """
                given=${1-${SLURM_ARRAY_TASK_ID:-0}}
                # A leading zero would make the number octal.
                k=${given#"${given%%[!0]*}"}
                case $#:$given in
                  [01]:|[01]:*[!0-9]*) k=none ;;
                  [01]:*) k=${k:-0} ;;
                  *) k=none ;;
                esac
                if [ "$k" = none ] || [ ${#k} -gt 6 ] || [ "$k" -gt @last ]; then
                  echo "error: shard.sh takes one number from 0 to @last, not \\"${*:-$given}\\"." >&2
                  exit 2
                fi
                """.replace("@last", Integer.toString(shards - 1))
                        + "rm -f" + each(extensions, one -> " shards/.\"$k\"" + one + ".*.part") + "\n"
                        + "caliburn generate " + Contents.CARD + " --grid " + grid + " --shard \"$k/" + shards
                        + "\" --threads \"${SLURM_CPUS_PER_TASK:-1}\" --force"
                        + each(extensions, one -> " -o \"" + shardFile("$k", one) + "\"") + "\n"
                        + each(
                                extensions,
                                one -> "wc -c < \"" + shardFile("$k", one) + "\" > \"" + receipt("$k", one) + "\"\n"));
        script(
                ARRAY,
                "One task of a Slurm array: its shards are counted on from $1, or are a line of the list $1.",
                """
                [ -f "$1" ] || exec /bin/sh shard.sh $(($1 + SLURM_ARRAY_TASK_ID))
                status=0
                for k in $(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" "$1"); do
                  /bin/sh shard.sh "$k" || status=$?
                done
                exit $status
                """);
    }

    void writeMerge(List<Path> outputs, boolean replace) {
        script(
                MERGE,
                "Merges the shards, and fails if one is missing.",
                caliburn() + "rm -f " + DONE + "\n"
                        + each(
                                outputs.stream().map(Path::toString).toList(),
                                output -> "caliburn merge --campaign ." + (replace ? " --force" : "") + " -o "
                                        + quote(output) + "\n")
                        + ": > " + DONE + "\n");
    }

    void writeCondor(List<Integer> missing) {
        write(
                "condor.sub",
                """
                # HTCondor submit description for the shards that are missing.
                # From this folder, on a shared file system: condor_submit condor.sub; when all have ended: sh merge.sh
                executable = shard.sh
                arguments = $(shard)
                output = logs/condor-$(shard).out
                error = logs/condor-$(shard).err
                log = logs/condor.log
                request_cpus = 1
                request_memory = 1 GB
                should_transfer_files = NO
                # By name, as some pools refuse to copy the whole environment.
                getenv = PATH, LD_LIBRARY_PATH, HOME, LANG, LC_*, JAVA_*, JDK_JAVA_OPTIONS, _JAVA_OPTIONS
                """
                        + (missing.size() > MOST_IDLE ? "max_idle = " + MOST_IDLE + "\n" : "")
                        + missing.stream()
                                .map(shard -> shard + "\n")
                                .collect(Collectors.joining("", "queue shard from (\n", ")\n")));
    }

    /** A shell function that runs the program, and passes on a signal that reaches the script alone. */
    private String caliburn() {
        return "caliburn() {\n " + each(command, word -> " " + quote(word)) + " \"$@\" &\n"
                + "  trap 'kill $! 2>/dev/null; wait; exit 143' HUP INT TERM\n  wait $!\n}\n";
    }

    private void script(String name, String purpose, String body) {
        // The braces make the shell read all of the file at once, so it may be replaced while a job runs.
        write(
                name,
                "#!/bin/sh\n# " + purpose + "\n{\nset -eu\ncd " + quote(folder.toString()) + "\n" + body + "exit\n}\n");
        Path file = folder.resolve(name);
        if (!Files.isExecutable(file) && !file.toFile().setExecutable(true)) {
            throw new RequestException("cannot make " + file + " executable.");
        }
    }

    private void write(String name, String text) {
        if (!Contents.holds(folder.resolve(name), text)) {
            PendingFile.write(folder.resolve(name), true, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String each(List<String> items, UnaryOperator<String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
