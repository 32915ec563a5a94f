package hep.caliburn.output;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.request.Monitor;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The cross section of a merge. Integrations with one tuning seed draw the same random numbers, so only the most
 * precise of them counts. Those with different tuning seeds are averaged by their inverse variances.
 */
final class Average {
    /** A certain tuning seed beats a presumed one, and a file of few integrations tells more about each. */
    private static final Comparator<Result> BEST_KNOWN =
            Comparator.comparing(Result::presumed).thenComparingInt(result -> result.source.integrations);

    /** The distinct integrations, by their cross sections. */
    private final Map<Double, Result> results = new TreeMap<>();

    /** A file, with the number of its integrations and the sum of their inverse variances. */
    private record Source(Path file, CrossSection total, int integrations, double precision) {}

    private record Result(double sigma, double error, long tuningSeed, boolean presumed, Source source) {
        double precision() {
            return 1 / (error * error);
        }
    }

    /** The settings are parsed only if they are needed, which for most shards they are not. */
    void add(Path file, Sample sample, Supplier<Settings> card) {
        Map<Double, Sample.Part> distinct = new TreeMap<>();
        sample.parts().forEach(part -> distinct.putIfAbsent(part.sigma(), part));
        Result known = results.get(sample.parts().get(0).sigma());
        if (distinct.size() == 1 && known != null && known.source.integrations == 1) {
            return;
        }
        Source source = new Source(
                file,
                sample.crossSection(),
                distinct.size(),
                distinct.values().stream()
                        .mapToDouble(part -> 1 / (part.error() * part.error()))
                        .sum());
        Settings settings = card.get();
        long cardSeed = settings.whole(Key.SEED);
        for (Sample.Part part : distinct.values()) {
            // A merge of format 1 has the card of one run only. The others presumably differed from it in run.seed.
            boolean ofCard = distinct.size() == 1
                    || sample.parts().stream().anyMatch(one -> one.seed() == cardSeed && one.sigma() == part.sigma());
            long seed = part.tuningSeed()
                    .orElse(ofCard || settings.card().has(Key.TUNING_SEED) ? settings.tuningSeed() : part.seed());
            results.merge(
                    part.sigma(),
                    new Result(
                            part.sigma(),
                            part.error(),
                            seed,
                            !ofCard && part.tuningSeed().isEmpty(),
                            source),
                    (old, other) -> BEST_KNOWN.compare(other, old) < 0 ? other : old);
        }
    }

    /** Whether all files come from one integration, as the shards of a grid do. */
    boolean isOfOne() {
        return results.size() == 1;
    }

    /** The part with its tuning seed, where the merged card cannot tell it to a later merge. */
    Sample.Part labelled(Sample.Part part) {
        return isOfOne()
                ? part
                : new Sample.Part(
                        part.seed(),
                        part.shard(),
                        part.shards(),
                        part.total(),
                        part.sigma(),
                        part.error(),
                        OptionalLong.of(Objects.requireNonNull(results.get(part.sigma())).tuningSeed));
    }

    CrossSection crossSection(Monitor monitor) {
        Map<Long, Result> best = new TreeMap<>();
        results.values().forEach(result -> best.merge(result.tuningSeed, result, (a, b) -> b.error < a.error ? b : a));
        results.values().stream()
                .filter(Result::presumed)
                .map(result -> result.source.file)
                .distinct()
                .forEach(
                        file -> monitor.warning(
                                file
                                        + " is a merge that records the tuning seed of only one of its runs. The others are taken to have its card, with their own run.seed. For an error that is certain, merge the original files."));
        if (best.size() < results.size()) {
            monitor.note(
                    "runs with one tuning seed share their points, so only the most precise of them enters the cross section. All events are kept.");
        }
        Source first = best.values().iterator().next().source;
        return best.size() == 1 && first.integrations == 1 ? first.total : average(best.values());
    }

    /** A merged file has its states and points only in sum, so each of its integrations gets a share of them. */
    private static CrossSection average(Collection<Result> independent) {
        double precision = independent.stream().mapToDouble(Result::precision).sum();
        double sigma = independent.stream()
                        .mapToDouble(result -> result.sigma * result.precision())
                        .sum()
                / precision;
        double points = 0;
        Map<Integer, CrossSection.State> states = new LinkedHashMap<>();
        for (Result result : independent) {
            CrossSection total = result.source.total;
            double weight = result.precision() / precision;
            points += total.points() * (result.precision() / result.source.precision);
            for (CrossSection.State state : total.processes()) {
                states.merge(
                        state.number(),
                        new CrossSection.State(
                                state.number(),
                                state.finalState(),
                                weight * sigma * state.sigma() / total.sigma(),
                                weight * result.error * state.error() / total.error()),
                        (a, b) -> new CrossSection.State(
                                a.number(),
                                a.finalState(),
                                a.sigma() + b.sigma(),
                                StrictMath.hypot(a.error(), b.error())));
            }
        }
        return new CrossSection(sigma, 1 / Math.sqrt(precision), Math.round(points), List.copyOf(states.values()));
    }
}
