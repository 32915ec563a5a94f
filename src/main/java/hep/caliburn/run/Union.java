package hep.caliburn.run;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The record of a merged sample, gathered from those of its files. It refuses files that must not be joined. */
final class Union {
    static final Comparator<Sample.Part> ORDER =
            Comparator.comparingLong(Sample.Part::seed).thenComparingInt(Sample.Part::shard);

    private final boolean histograms;
    private final TreeMap<Sample.Part, Path> parts = new TreeMap<>(ORDER);
    private final Map<Long, Sample.Part> bySeed = new HashMap<>();

    /** The distinct integrations, by their cross sections. */
    private final Map<Double, CrossSection> integrations = new TreeMap<>();

    private final Set<String> acceptedCards = new HashSet<>();
    private @Nullable First first;
    private double largestRatio;

    private record First(Path file, Sample sample, Settings settings) {}

    Union(boolean histograms) {
        this.histograms = histograms;
    }

    void add(Path file, Sample sample) {
        if (first == null) {
            first = new First(file, sample, settings(file, sample));
        }
        requireSameSettings(file, sample, first);
        for (Sample.Part part : sample.parts()) {
            Sample.Part sibling = bySeed.computeIfAbsent(part.seed(), seed -> part);
            if (sibling.shards() != part.shards()
                    || sibling.total() != part.total()
                    || sibling.sigma() != part.sigma()) {
                throw new RequestException(file + " and " + parts.get(sibling)
                        + " have the same seed, but differ in the number of events, the number of shards or the grid."
                        + " Their events may repeat. Make one again with another seed.");
            }
            Path earlier = parts.put(part, file);
            if (earlier != null) {
                throw new RequestException(file + " and " + earlier + " both hold shard " + part.shard() + "/"
                        + part.shards() + " of seed " + part.seed() + ". Leave one out.");
            }
        }
        if (parts.size() > Sample.MOST_PARTS) {
            throw new RequestException(
                    "a merged file may have " + Sample.MOST_PARTS + " shards, and these files have more.");
        }
        integrations.putIfAbsent(sample.crossSection().sigma(), sample.crossSection());
        largestRatio = Math.max(
                largestRatio, sample.largestWeight() / sample.crossSection().sigma());
    }

    Settings settings() {
        return Objects.requireNonNull(first).settings;
    }

    Sample sample(String version) {
        Sample model = Objects.requireNonNull(first).sample;
        CrossSection total = integrations.size() == 1 ? model.crossSection() : average(model.crossSection());
        String card = model.card().replaceFirst("(?m)^shard = .*\n", "");
        double largest = integrations.size() == 1 ? model.largestWeight() : largestRatio * total.sigma();
        return new Sample(
                version,
                card,
                model.sqrtS(),
                model.alpha(),
                model.alphaS(),
                model.weighted(),
                model.variations(),
                total,
                largest,
                List.copyOf(parts.keySet()));
    }

    /** Independent integrations count once each, by their inverse variances; shards of one grid share its error. */
    private CrossSection average(CrossSection model) {
        Map<Double, Double> errors = new TreeMap<>();
        parts.keySet().forEach(part -> errors.put(part.sigma(), part.error()));
        double precision = errors.values().stream()
                .mapToDouble(error -> 1 / (error * error))
                .sum();
        double sigma = errors.entrySet().stream()
                        .mapToDouble(entry -> entry.getKey() / (entry.getValue() * entry.getValue()))
                        .sum()
                / precision;
        double filePrecision = integrations.values().stream()
                .mapToDouble(one -> 1 / (one.error() * one.error()))
                .sum();
        List<CrossSection.State> processes = new ArrayList<>();
        for (CrossSection.State process : model.processes()) {
            double share = 0;
            double variance = 0;
            for (CrossSection one : integrations.values()) {
                CrossSection.State part = one.processes().stream()
                        .filter(other -> other.number() == process.number())
                        .findFirst()
                        .orElse(process);
                double weight = 1 / (one.error() * one.error() * filePrecision);
                share += weight * part.sigma() / one.sigma();
                variance += weight * weight * part.error() * part.error();
            }
            processes.add(new CrossSection.State(
                    process.number(),
                    process.finalState(),
                    share * sigma,
                    Math.sqrt(variance * filePrecision / precision)));
        }
        return new CrossSection(
                sigma,
                1 / Math.sqrt(precision),
                integrations.values().stream().mapToLong(CrossSection::points).sum(),
                processes);
    }

    private void requireSameSettings(Path file, Sample sample, First reference) {
        if (!acceptedCards.add(sample.card().replaceAll("(?m)^(shard|seed) = .*\n", ""))) {
            return;
        }
        List<String> differences = settings(file, sample)
                .differences(
                        reference.settings,
                        key -> (key.isPhysics() && key != Key.PHOTON_EXPONENT)
                                || (histograms
                                        ? key == Key.HISTOGRAM || key == Key.SPLIT
                                        : key == Key.WEIGHTED || key == Key.VARIATION),
                        "in " + file,
                        "in " + reference.file);
        if (!differences.isEmpty()) {
            throw new RequestException("the files have different settings: " + String.join("; ", differences)
                    + ". Merge only runs of one card.");
        }
        if (sample.card().startsWith("#") != reference.sample.card().startsWith("#")) {
            throw new RequestException("only one of " + file + " and " + reference.file
                    + " was made with a cut given as a function. Merge only runs of one program.");
        }
    }

    private static Settings settings(Path file, Sample sample) {
        return new Settings(Card.parse(sample.card(), "the card in " + file));
    }
}
