package hep.caliburn.batch;

import hep.caliburn.card.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The jobs of a campaign that are in the queue of one cluster. They are known by their names. */
final class Jobs {
    /** Name, state, the id of the whole array, and the index in it. */
    static final String FORMAT = "%j %T %F %K";

    /** In all other states a job runs or may yet run: one that is requeued shows as COMPLETING at first. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");

    private static final Set<String> UNSTARTED =
            Set.of("PENDING", "REQUEUED", "REQUEUE_FED", "REQUEUE_HOLD", "RESV_DEL_HOLD", "SPECIAL_EXIT");
    private static final int LONGEST_LIST = 1 << 20;

    final Set<Integer> shards = new HashSet<>();
    final Set<String> arrays = new LinkedHashSet<>();
    final List<String> pendingMerges = new ArrayList<>();
    final List<String> runningMerges = new ArrayList<>();
    private int tasks;

    /** Reads the lines of squeue. */
    Jobs(Path folder, List<String> lines) {
        Pattern own = Pattern.compile(prefix(folder) + "(?:merge|(\\d+)|list-(\\p{XDigit}+)) (\\S+) (\\d+) (\\S+)");
        Map<String, List<String>> lists = new HashMap<>();
        for (String line : lines) {
            Matcher job = own.matcher(line.strip());
            if (!job.matches() || ENDED.contains(job.group(3))) {
                continue;
            }
            if (job.group(1) == null && job.group(2) == null) {
                (UNSTARTED.contains(job.group(3)) ? pendingMerges : runningMerges).add(job.group(4));
                continue;
            }
            tasks++;
            arrays.add(job.group(4));
            int index = Integer.parseInt(job.group(5));
            if (job.group(1) != null) {
                shards.add(Integer.parseInt(job.group(1)) + index);
            } else {
                List<String> list = lists.computeIfAbsent(
                        job.group(2),
                        id -> TextFile.read(folder.resolve(Scripts.LISTS).resolve(id), LONGEST_LIST)
                                .lines()
                                .toList());
                Pattern.compile(" ")
                        .splitAsStream(list.get(index))
                        .forEach(shard -> shards.add(Integer.valueOf(shard)));
            }
        }
    }

    /** The start of the name of every job of this folder. */
    static String prefix(Path folder) {
        return "caliburn-" + Contents.digest(folder.toString()) + "-";
    }

    int tasks() {
        return tasks;
    }

    boolean isEmpty() {
        return arrays.isEmpty() && pendingMerges.isEmpty() && runningMerges.isEmpty();
    }
}
