package hep.caliburn.batch;

import hep.caliburn.card.TextFile;
import hep.caliburn.io.PendingFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One submission to Slurm. All jobs of a campaign stay on one cluster, as none can wait for a job on another. */
final class Slurm {
    /** The tasks of one array: Slurm's default MaxArraySize allows no more. */
    private static final int ARRAY = 1000;

    /** Slurm's default MaxJobCount, which counts every task of every user. */
    private static final int QUEUE = 10_000;

    private static final String MEMORY = "--mem=1G";
    private static final int MEGABYTES = 1024;
    private static final String CLUSTER = "cluster";
    private static final int LONGEST_NAME = 1000;

    private final Path folder;
    private final Commands commands;
    private final Monitor monitor;
    private final Sbatch forShards;
    private final Sbatch forMerge;
    private final OptionalInt mostTasks;
    private final List<String> submitted = new ArrayList<>();
    private String cluster;
    private @Nullable Boolean asksForMemory;

    Slurm(Path folder, SlurmOptions options, Commands commands, Map<String, String> environment, Monitor monitor) {
        this.folder = folder;
        this.commands = commands;
        this.monitor = monitor;
        Sbatch shared = Sbatch.of(environment).then(Sbatch.of(options.all()));
        forShards = shared.then(Sbatch.of(options.shards()));
        forMerge = shared.then(Sbatch.of(options.merge()));
        mostTasks = options.jobs();
        cluster = shared.clusters();
        if (!forShards.array().equals(forShards.throttle())) {
            monitor.warning("the indices in --array=" + forShards.array()
                    + " are ignored: the campaign submits the shards that are missing.");
        }
        if (!forShards.name().isEmpty() || !forMerge.name().isEmpty()) {
            monitor.warning("--job-name is ignored: the campaign finds its jobs by their names.");
        }
    }

    /** Finds the campaign's jobs, on the cluster of the last submission or on one that is named now. */
    Jobs find() {
        Set<String> places = new LinkedHashSet<>();
        if (Files.exists(folder.resolve(CLUSTER))) {
            places.add(TextFile.read(folder.resolve(CLUSTER), LONGEST_NAME).strip());
        }
        List<String> named = List.of(cluster.split(",", -1));
        named.stream().filter(name -> !name.equals("all")).forEach(places::add);
        places.add("");
        for (String place : places) {
            List<String> squeue = on(place, "squeue");
            squeue.addAll(List.of("--me", "--all", "--noheader", "--array", "--states=all", "--format=" + Jobs.FORMAT));
            Jobs jobs = new Jobs(folder, commands.run(squeue));
            if (!jobs.isEmpty()) {
                if (!named.contains(place)) {
                    monitor.note("the campaign has jobs on " + (place.isEmpty() ? "the local cluster" : place)
                            + ", so it stays there.");
                }
                cluster = place;
                return jobs;
            }
        }
        return new Jobs(folder, List.of());
    }

    /** Returns the ids of the new arrays. */
    List<String> submitShards(List<Integer> shards, Jobs queued) {
        int free = mostTasks.orElse(QUEUE - 1) - queued.tasks();
        // Unasked, a campaign too large for the queue leaves most of it to others.
        int room = Math.max(1, mostTasks.isEmpty() && shards.size() > free ? Math.min(free, ARRAY) : free);
        if (shards.size() <= room) {
            Map<Integer, List<Integer>> arrays = new TreeMap<>();
            shards.forEach(shard -> arrays.computeIfAbsent(shard - shard % ARRAY, unused -> new ArrayList<>())
                    .add(shard % ARRAY));
            arrays.forEach((first, indices) -> submitArray(first.toString(), first.toString(), indices, queued));
        } else {
            int each = (shards.size() + room - 1) / room;
            monitor.note("each job makes up to " + each + " shards in turn, to keep the queue short."
                    + " Allow for that in the time limit, or set --jobs.");
            for (List<List<Integer>> tasks : pieces(pieces(shards, each), ARRAY)) {
                String id = writeList(tasks);
                submitArray(
                        "list-" + id,
                        Scripts.LISTS + "/" + id,
                        IntStream.range(0, tasks.size()).boxed().toList(),
                        queued);
            }
        }
        return List.copyOf(submitted);
    }

    /** Submits a merge that follows all other jobs of the campaign, in place of any that has not started. */
    String submitMerge(Jobs queued) {
        // Whole arrays keep the list short. One of their tasks may have failed and been made again, so any end will do.
        List<String> after = Stream.<Collection<String>>of(
                        submitted, queued.arrays, queued.runningMerges, queued.pendingMerges)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        String job = submit(forMerge, "merge", "merge", after, List.of(Scripts.MERGE));
        for (String earlier : queued.pendingMerges) {
            // It may have started since the queue was read.
            List<String> scancel = on(cluster, "scancel");
            scancel.addAll(List.of("--state=PENDING", earlier));
            try {
                commands.run(scancel);
            } catch (UncheckedIOException e) {
                monitor.warning("the earlier merge, job " + earlier + ", goes first, as " + e.getMessage());
            }
        }
        return job;
    }

    private void submitArray(String name, String argument, List<Integer> indices, Jobs queued) {
        // Slurm throttles each array by itself, so they take turns.
        List<String> after = forShards.throttle().isEmpty()
                ? List.of()
                : Stream.concat(queued.arrays.stream(), submitted.stream()).toList();
        submitted.add(submit(
                forShards,
                name,
                "shard-" + name + "+%a",
                after,
                List.of("--array=" + Words.ranges(indices) + forShards.throttle(), Scripts.ARRAY, argument)));
    }

    private String submit(Sbatch user, String name, String log, List<String> after, List<String> script) {
        // Slurm reads % in the path of a log as a pattern, and a backslash as the end of all patterns.
        String output = folder.toString().contains("\\")
                ? folder.resolve("logs/jobs.log").toString().replace("\\", "\\\\")
                : folder.toString().replace("%", "%%") + "/logs/" + log + ".log";
        List<String> command = on(cluster, "sbatch");
        command.addAll(List.of("--parsable", "--open-mode=append", "--output=" + output));
        boolean ownMemory = user.memory().isEmpty() && asksForMemory();
        if (ownMemory || !user.memory().isEmpty()) {
            command.add(ownMemory ? MEMORY : user.memory());
        }
        command.addAll(user.others());
        command.add("--job-name=" + Jobs.prefix(folder) + name);
        String dependency = dependency(user.dependency(), after);
        if (!dependency.isEmpty()) {
            command.addAll(List.of("--dependency=" + dependency, "--kill-on-invalid-dep=yes"));
        }
        command.addAll(script);
        try {
            return jobId(commands.run(command));
        } catch (UncheckedIOException e) {
            String reason = String.valueOf(e.getMessage());
            // Some sites hand out memory by the core, and forbid asking for it.
            if (ownMemory && reason.toLowerCase(Locale.ROOT).matches("(?s).*(memory|--mem\\b).*")) {
                asksForMemory = false;
                monitor.warning("Slurm refuses " + MEMORY + ", so the jobs ask for no memory.");
                return submit(user, name, log, after, script);
            }
            throw submitted.isEmpty()
                    ? e
                    : new UncheckedIOException(
                            reason + "\nJob " + String.join(", ", submitted) + " stays in the queue, and the same"
                                    + " command submits the rest. If the queue is full, lower --jobs.",
                            new IOException(e));
        }
    }

    /** Where memory is not counted, nodes have 1 MB, and a held job that asks for more is accepted but never runs. */
    private boolean asksForMemory() {
        if (asksForMemory == null) {
            List<String> sinfo = on(cluster, "sinfo");
            sinfo.addAll(List.of("--all", "--exact", "--noheader", "--format=%m"));
            try {
                asksForMemory = commands.run(sinfo).stream()
                        .map(String::strip)
                        .filter(line -> line.matches("\\d{1,18}"))
                        .map(Long::valueOf)
                        .max(Long::compare)
                        .map(most -> most >= MEGABYTES)
                        .orElse(true);
            } catch (UncheckedIOException | RequestException nodesAreHidden) {
                asksForMemory = true;
            }
        }
        return asksForMemory;
    }

    /** Slurm cannot mix "any of" with "all of", but the jobs that are waited for carry the user's condition. */
    private static String dependency(String user, List<String> after) {
        if (after.isEmpty()) {
            return user;
        }
        return (user.isEmpty() || user.contains("?") ? "" : user + ",") + "afterany:" + String.join(":", after);
    }

    private String jobId(List<String> lines) {
        String[] job = lines.stream()
                .filter(line -> line.matches("\\d+(;.+)?"))
                .findFirst()
                .orElseThrow(() -> new UncheckedIOException(
                        "sbatch gave no job id: " + String.join(" ", lines), new IOException("no job id")))
                .split(";", 2);
        if (!cluster.isEmpty() && job.length > 1) {
            cluster = job[1];
            PendingFile.write(folder.resolve(CLUSTER), true, (cluster + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return job[0];
    }

    /** Writes the shards of each task on a line, and returns the file's name. */
    private String writeList(List<List<Integer>> tasks) {
        String text = tasks.stream()
                .map(task -> task.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
        Path lists = folder.resolve(Scripts.LISTS);
        try {
            Files.createDirectories(lists);
        } catch (IOException e) {
            throw RequestException.of("write", lists, e);
        }
        String id = Contents.digest(text);
        PendingFile.write(lists.resolve(id), true, text.getBytes(StandardCharsets.UTF_8));
        return id;
    }

    private static List<String> on(String cluster, String program) {
        return new ArrayList<>(cluster.isEmpty() ? List.of(program) : List.of(program, "--clusters=" + cluster));
    }

    private static <T> List<List<T>> pieces(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
