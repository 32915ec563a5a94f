package hep.caliburn.event;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/**
 * All that a file records about its events.
 *
 * @param version of Caliburn
 * @param card the full settings, as a run card
 * @param alpha the electromagnetic coupling
 * @param variations the names of the parameter points, in the order of {@link Event#variations}
 * @param largestWeight about the largest event weight, in pb
 * @param parts where the events come from; more than one after a merge
 * @param ratios the cross section at each parameter point over the nominal one; empty in files of release 0.1.0
 * @param polarization the mean helicities of the two beams where their spectrum sets them, and otherwise empty
 */
public record Sample(
        String version,
        String card,
        double sqrtS,
        double alpha,
        double alphaS,
        boolean weighted,
        List<String> variations,
        CrossSection crossSection,
        double largestWeight,
        List<Part> parts,
        List<Ratio> ratios,
        List<Double> polarization) {

    /** The most shards that a sample may have. */
    public static final int MOST_PARTS = 100_000;

    /**
     * Shard {@code shard} of {@code shards} of the {@code total} events that a seed gives.
     *
     * @param sigma the cross section that it was made with, in pb; equal values mean one and the same integration
     * @param tuningSeed the seed of that integration, in a merge of several; otherwise the sample's card has it
     */
    public record Part(
            long seed, int shard, int shards, long total, double sigma, double error, OptionalLong tuningSeed) {
        /** A part whose tuning seed is that of the sample's card. */
        public Part(long seed, int shard, int shards, long total, double sigma, double error) {
            this(seed, shard, shards, total, sigma, error, OptionalLong.empty());
        }

        /** The number, from 0, of its first event among the total. */
        public long first() {
            return start(shard);
        }

        /** The number of its events. */
        public long events() {
            return start(shard + 1) - first();
        }

        private long start(long index) {
            return index * (total / shards) + Math.min(index, total % shards);
        }
    }

    /** A ratio of two cross sections that share their points, with its Monte Carlo error. */
    public record Ratio(double value, double error) {}

    /** Keeps copies of the lists, and gives the cross section its parameter points. */
    public Sample {
        variations = List.copyOf(variations);
        parts = List.copyOf(parts);
        ratios = List.copyOf(ratios);
        polarization = List.copyOf(polarization);
        crossSection = crossSection.withVariations(variations, ratios);
    }

    /** A sample whose beams have the polarization of its card. */
    public Sample(
            String version,
            String card,
            double sqrtS,
            double alpha,
            double alphaS,
            boolean weighted,
            List<String> variations,
            CrossSection crossSection,
            double largestWeight,
            List<Part> parts,
            List<Ratio> ratios) {
        this(
                version,
                card,
                sqrtS,
                alpha,
                alphaS,
                weighted,
                variations,
                crossSection,
                largestWeight,
                parts,
                ratios,
                List.of());
    }

    /** A sample that does not know the cross sections of its parameter points. */
    public Sample(
            String version,
            String card,
            double sqrtS,
            double alpha,
            double alphaS,
            boolean weighted,
            List<String> variations,
            CrossSection crossSection,
            double largestWeight,
            List<Part> parts) {
        this(version, card, sqrtS, alpha, alphaS, weighted, variations, crossSection, largestWeight, parts, List.of());
    }

    /** The same record, with what has since been measured of the weights. */
    public Sample withWeights(double largest, List<Ratio> measured) {
        return new Sample(
                version,
                card,
                sqrtS,
                alpha,
                alphaS,
                weighted,
                variations,
                crossSection,
                largest,
                parts,
                measured,
                polarization);
    }

    /** The number of events. */
    public long events() {
        return parts.stream().mapToLong(Part::events).sum();
    }

    /** The number that the first event has in files, counted from 1: shards number on from each other. */
    public long firstNumber() {
        return parts.size() == 1 ? parts.get(0).first() + 1 : 1;
    }

    /** The shards of its seeds that it lacks. */
    public List<Integer> missingShards() {
        Map<Long, BitSet> missing = new TreeMap<>();
        for (Part part : parts) {
            missing.computeIfAbsent(part.seed, seed -> {
                        BitSet all = new BitSet();
                        all.set(0, part.shards);
                        return all;
                    })
                    .clear(part.shard);
        }
        return missing.values().stream()
                .reduce(new BitSet(), (all, more) -> {
                    all.or(more);
                    return all;
                })
                .stream()
                .boxed()
                .toList();
    }
}
