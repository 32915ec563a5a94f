package hep.caliburn.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Stands in for Slurm's commands, where a cluster of one node cannot show the case. Job ids count from 101. */
final class FakeSlurm implements Commands {
    /** The lines of squeue on each cluster; the local one has the empty name. */
    final Map<String, List<String>> queues = new HashMap<>();

    /** The error with which sbatch answers its arguments, or nothing. */
    Function<List<String>, String> refusal = arguments -> "";

    private final List<List<String>> accepted = new ArrayList<>();

    @Override
    public List<String> run(List<String> command) {
        String clusters = value(command, "--clusters");
        if (command.get(0).equals("squeue")) {
            return queues.getOrDefault(clusters, List.of());
        }
        if (command.get(0).equals("sinfo")) {
            return List.of("512", "64000");
        }
        if (!refusal.apply(command).isEmpty()) {
            throw new UncheckedIOException("sbatch failed: " + refusal.apply(command), new IOException());
        }
        accepted.add(command);
        String chosen = clusters.isEmpty() ? "" : ";" + clusters.substring(clusters.lastIndexOf(',') + 1);
        return List.of("sbatch: a notice of the site", (100 + calls("sbatch").size()) + chosen);
    }

    List<List<String>> calls(String program) {
        return accepted.stream().filter(call -> call.get(0).equals(program)).toList();
    }

    /** What each job was given for an option. */
    List<String> values(String option) {
        return calls("sbatch").stream().map(call -> value(call, option)).toList();
    }

    /** As in sbatch, the last one counts. */
    private static String value(List<String> command, String option) {
        return command.stream()
                .filter(word -> word.startsWith(option + "="))
                .map(word -> word.substring(option.length() + 1))
                .reduce("", (earlier, later) -> later);
    }
}
