package hep.caliburn.cli;

import hep.caliburn.io.PendingFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** Results go to standard output; progress, notes and warnings go to standard error. */
final class Console implements Monitor, AutoCloseable {
    private static final int STEPS = 1_000_000;
    private static final int BAR_WIDTH = 79;

    private final OutputStream out;
    private final PrintWriter text;
    private final PrintStream err;
    private final boolean terminal = isTerminal();
    private @Nullable ProgressBar bar;
    private volatile String logged = "";
    private volatile double[] estimate = new double[0];

    Console(OutputStream out, PrintStream err) {
        this.out = out;
        this.err = err;
        text = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    OutputStream bytes() {
        return out;
    }

    PrintWriter text() {
        return text;
    }

    void print(String line) {
        endBar();
        text.print(line + "\n");
        requireWritten();
    }

    /** A line for standard error. */
    void aside(String line) {
        endBar();
        err.println(line);
    }

    @Override
    public void note(String message) {
        aside("note: " + message);
    }

    @Override
    public void warning(String message) {
        aside("warning: " + message);
    }

    @Override
    public void progress(String stage, double fraction) {
        String name = Words.format("%-11s", stage);
        if (bar != null && !bar.getTaskName().equals(name)) {
            endBar();
        }
        if (bar == null) {
            // A log file gets a line now and then, in place of a bar that redraws itself.
            bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(STEPS)
                    .setRenderer(this::render)
                    .setUpdateIntervalMillis(terminal ? 100 : 10_000)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
                    .build();
        }
        // The bar goes back when the work left turns out larger, so that its time left stays honest.
        bar.stepTo((long) (STEPS * fraction));
    }

    @Override
    public void estimate(double sigma, double error) {
        estimate = new double[] {sigma, error};
    }

    /** The stage, its share done, the time left, and the result so far. */
    private String render(ProgressState state, int width) {
        double[] value = estimate;
        double fraction = state.getNormalizedProgress();
        long elapsed = state.getTotalElapsed().toSeconds();
        String left = fraction >= 1
                ? ""
                : fraction == 0 || elapsed == 0
                        ? ", ? left"
                        : ", " + clock((long) (elapsed * (1 - fraction) / fraction)) + " left";
        String line = Words.format(
                "%s %3d%%  %s%s  %s",
                state.getTaskName(),
                (int) (100 * fraction),
                clock(elapsed),
                left,
                value.length == 0 || !state.getTaskName().matches("(tuning|integrating) *")
                        ? ""
                        : Words.measurement(value[0], value[1]) + " pb");
        return terminal ? Words.format("%-" + width + "s", line) : line.stripTrailing();
    }

    private static String clock(long seconds) {
        return Words.format("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    @Override
    public void close() {
        endBar();
        requireWritten();
    }

    private void draw(String line) {
        if (terminal) {
            err.print("\r" + line);
        } else if (!line.equals(logged) && (line.contains("100%") || !line.contains("%  0:00:00"))) {
            logged = line;
            err.println(line);
        }
    }

    private void endBar() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.print(terminal ? "\n" : "");
        }
    }

    private void requireWritten() {
        if (text.checkError()) {
            throw PendingFile.failure("standard output", new IOException("the pipe is closed or the disk is full"));
        }
    }

    @SuppressWarnings("SystemConsoleNull") // null on Java 17 without a terminal
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException noProc) {
            return System.console() != null;
        }
    }
}
