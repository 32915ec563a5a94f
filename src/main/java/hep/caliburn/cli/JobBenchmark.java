package hep.caliburn.cli;

import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whole jobs as a user starts them, each in a Java of its own, and beside another release if one is given. */
final class JobBenchmark {
    /** The shell's last line of {@code times} has the user's and the system's time of its children. */
    private static final Pattern CHILDREN = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

    private static final Pattern SIGMA = Pattern.compile("cross section: (.*) pb");
    private static final Pattern EFFICIENCY = Pattern.compile("efficiency ([^;]*%)");
    private static final Pattern ABOVE = Pattern.compile("; (\\S+) of the cross section above");
    private static final Pattern MEMORY = Pattern.compile("^peak (\\d+)");
    private static final Pattern HIGH_WATER = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final String PATIENCE = "150";

    private JobBenchmark() {}

    /** The arguments of each job. Later ones may use the files of earlier ones. */
    private static Map<String, List<String>> jobs(Path cards) {
        Map<String, List<String>> jobs = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, words) -> jobs.put(
                name,
                Arrays.stream(words.split(" ", -1))
                        .map(word ->
                                word.endsWith(".toml") ? cards.resolve(word).toString() : word)
                        .toList());
        add.accept("ww-200", "generate ww-200.toml --force");
        add.accept("fccee-240", "generate fccee-240.toml --force");
        add.accept("fccee-240 with Higgs", "generate fccee-240.toml --set model.higgs=true --force");
        add.accept("recoil", "generate benchmark/recoil.toml -o x.lhe -o x.aida --force");
        add.accept("electron-recoil", "generate benchmark/electron-recoil.toml -o x.lhe --force");
        add.accept("invisible", "generate benchmark/invisible.toml -o x.lhe --force");
        add.accept("photon", "generate benchmark/photon.toml -o x.lhe --force");
        add.accept("batch of ilc-250", "batch ilc-250.toml -n 4000 --shards 2 --precision 0.01 --dir campaign");
        add.accept("2000 events from its grid", "generate --grid campaign/campaign.grid -n 2000 -o x.lhe --force");
        for (String name : List.of("fusion", "top-higgs", "muon-photon", "top-pairs")) {
            add.accept(name, "generate benchmark/" + name + ".toml -o x.lhe --force");
        }
        return jobs;
    }

    static String run(Path folder, @Nullable String peer, Monitor monitor) throws IOException {
        Path own = Path.of("bin/caliburn").toAbsolutePath();
        if (!Files.isExecutable(own) || (peer != null && !Files.isExecutable(Path.of(peer)))) {
            throw new RequestException(
                    (Files.isExecutable(own) ? peer : own)
                            + " is no launcher. Run --jobs in Caliburn's own folder, and give --peer the bin/caliburn of another release.");
        }
        List<Path> launchers =
                peer == null ? List.of(own) : List.of(own, Path.of(peer).toAbsolutePath());
        Map<String, List<String>> jobs = jobs(Path.of("cards").toAbsolutePath());
        Columns table = new Columns().add("job", "CPU s", "MB", "efficiency", "above the cap", "cross section [pb]");
        int done = 0;
        for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
            monitor.progress("measuring", (double) done++ / jobs.size());
            for (int i = 0; i < launchers.size(); i++) {
                String output =
                        output(launchers.get(i), job.getValue(), Files.createDirectories(folder.resolve("side" + i)));
                table.add(
                        i == 0 ? job.getKey() : "  peer",
                        seconds(output),
                        found(MEMORY, output),
                        found(EFFICIENCY, output),
                        found(ABOVE, output),
                        found(SIGMA, output));
            }
        }
        monitor.progress("measuring", 1);
        return table.toString();
    }

    /** What a job prints, after a line with the most memory that it held. */
    private static String output(Path launcher, List<String> arguments, Path folder) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                "timeout " + PATIENCE + " \"$@\" || echo unfinished; times",
                "sh",
                launcher.toString()));
        command.addAll(arguments);
        Path log = folder.resolve("output");
        Process job = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long peak = 0;
        try {
            while (!job.waitFor(200, TimeUnit.MILLISECONDS)) {
                peak = Math.max(
                        peak,
                        job.descendants().mapToLong(JobBenchmark::megabytes).sum());
            }
        } catch (InterruptedException e) {
            job.descendants().forEach(ProcessHandle::destroy);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        return (peak > 0 ? "peak " + peak + "\n" : "") + Files.readString(log);
    }

    /** Only Linux tells, and only while the process lives. */
    private static long megabytes(ProcessHandle process) {
        try {
            return Long.parseLong(
                            "0" + found(HIGH_WATER, Files.readString(Path.of("/proc/" + process.pid() + "/status"))))
                    >> 10;
        } catch (IOException unknown) {
            return 0;
        }
    }

    /** The CPU time that a job's output tells. */
    static String seconds(String output) {
        Matcher times = CHILDREN.matcher(output);
        if (!times.find()) {
            throw new IllegalStateException("the shell told no times: " + output);
        }
        double seconds = IntStream.rangeClosed(1, 4)
                .mapToDouble(group -> Double.parseDouble(times.group(group)) * (group % 2 == 1 ? 60 : 1))
                .sum();
        return (output.contains("unfinished\n") ? "unfinished after " : "") + Words.rounded(seconds, 3);
    }

    private static String found(Pattern pattern, String output) {
        Matcher matcher = pattern.matcher(output);
        return matcher.find() ? matcher.group(1) : "";
    }
}
