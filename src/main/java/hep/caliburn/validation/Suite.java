package hep.caliburn.validation;

import hep.caliburn.lanes.Backend;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** A group of comparisons, each of which takes a seed and runs on one thread. */
public record Suite(String title, List<LongFunction<Outcome>> checks) {
    /** The bound on chi-squared per row. A suite of fewer rows than this is held only to the bound on single pulls. */
    private static final double LARGEST_CHI2 = 1.5;

    private static final int ROWS_FOR_CHI2 = 100;

    /** The outcomes of a suite. */
    public record Result(String title, List<Outcome> outcomes) {
        public double chi2PerRow() {
            return outcomes.stream()
                    .mapToDouble(outcome -> outcome.pull() * outcome.pull())
                    .average()
                    .orElse(0);
        }

        public double largestPull() {
            return outcomes.stream()
                    .mapToDouble(outcome -> Math.abs(outcome.pull()))
                    .max()
                    .orElse(0);
        }

        public boolean passes() {
            return outcomes.stream().allMatch(Outcome::passes)
                    && (outcomes.size() < ROWS_FOR_CHI2 || chi2PerRow() < LARGEST_CHI2);
        }
    }

    /** All suites of cross sections; a quick run takes a part of the long ones. */
    public static List<Suite> all(boolean quick, Optional<Path> spectra) {
        return List.of(
                ModelIntegrals.suite(quick ? 1e-2 : 2e-3),
                ModelIntegrals.volumes().every(quick ? 16 : 1),
                MassiveVolumes.suite().every(quick ? 8 : 1),
                ZeroWidth.suite(),
                Case.suite(),
                References.crossSections().every(quick ? 5 : 1),
                References.massive(quick ? 5e-3 : 1e-3).every(quick ? 4 : 1),
                References.general(),
                SpectrumMoments.suite(spectra),
                References.whizard(quick ? 5e-3 : 1e-3, spectra).every(quick ? 4 : 1),
                References.paperTables().every(quick ? 13 : 1));
    }

    /** Every n-th check. */
    public Suite every(int step) {
        return new Suite(title, every(checks, step));
    }

    static <T> List<T> every(List<T> items, int step) {
        return IntStream.range(0, items.size())
                .filter(i -> i % step == 0)
                .mapToObj(items::get)
                .toList();
    }

    /** Runs the checks, each with random numbers of its own, and tells of each outcome as it comes. */
    public Result run(long seed, int threads, Consumer<Outcome> listener) {
        List<Outcome> outcomes = new ArrayList<>();
        each(title, checks, seed, threads, listener.andThen(outcomes::add));
        return new Result(title, outcomes);
    }

    static <T> void each(String title, List<LongFunction<T>> checks, long seed, int threads, Consumer<T> listener) {
        try (Workers workers = new Workers(threads, Backend.scalar())) {
            workers.inOrder(
                            checks.size(),
                            (index, unused) -> checks.get(index.intValue())
                                    .apply(new Streams(seed)
                                                    .under(title)
                                                    .under(index)
                                                    .open()
                                                    .nextLong()
                                            >>> 1))
                    .forEachRemaining(listener);
        }
    }
}
