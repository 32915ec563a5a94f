package hep.caliburn.output;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The record of a merged sample, gathered from those of its files. It refuses files that must not be joined. */
final class Union {
    static final Comparator<Sample.Part> ORDER =
            Comparator.comparingLong(Sample.Part::seed).thenComparingInt(Sample.Part::shard);

    /** Beside the physics, the settings that files must share. */
    static final Set<Key> OF_EVENTS = Set.of(Key.WEIGHTED, Key.VARIATION);

    static final Set<Key> OF_STDHEP = Set.of(Key.WEIGHTED, Key.VARIATION, Key.STDHEP_EXTENDED);
    static final Set<Key> OF_HISTOGRAMS = Set.of(Key.HISTOGRAM, Key.SPLIT);

    /** Cross sections of two releases that are this many errors apart were not computed for the same thing. */
    private static final double LARGEST_PULL = 8;

    private final Set<Key> shaping;
    private final TreeMap<Sample.Part, Path> parts = new TreeMap<>(ORDER);
    private final Map<Long, Sample.Part> bySeed = new HashMap<>();

    private final Average average = new Average();
    private final Set<String> acceptedCards = new HashSet<>();
    private final Set<Integer> comparedFormats = new HashSet<>();
    private @Nullable First first;
    private List<Double> polarization = List.of();
    private double largestRatio;
    private double largestWeight;
    private List<Sample.Ratio> ratios = List.of();

    private record First(Path file, Sample sample, Settings settings) {}

    Union(Set<Key> shaping) {
        this.shaping = shaping;
    }

    void add(Path file, Sample sample) {
        if (first == null) {
            first = new First(file, sample, settings(file, sample));
        }
        requireSameSettings(file, sample, first);
        requireSameReading(file, sample, first);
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
        average.add(file, sample, () -> settings(file, sample));
        largestRatio = Math.max(
                largestRatio, sample.largestWeight() / sample.crossSection().sigma());
        largestWeight = Math.max(largestWeight, sample.largestWeight());
        polarization = polarization.isEmpty() ? sample.polarization() : polarization;
        if (ratios.isEmpty() || (!sample.ratios().isEmpty() && error(sample.ratios()) < error(ratios))) {
            ratios = sample.ratios();
        }
    }

    private static double error(List<Sample.Ratio> ratios) {
        return ratios.stream().mapToDouble(Sample.Ratio::error).sum();
    }

    Settings settings() {
        return Objects.requireNonNull(first).settings;
    }

    Sample sample(String version, Monitor monitor) {
        Sample model = Objects.requireNonNull(first).sample;
        CrossSection total = average.crossSection(monitor);
        String card = model.card().replaceFirst("(?m)^shard = .*\n", "");
        double largest = average.isOfOne() ? largestWeight : largestRatio * total.sigma();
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
                parts.keySet().stream().map(average::labelled).toList(),
                ratios.size() == model.variations().size() ? ratios : List.of(),
                polarization);
    }

    private void requireSameReading(Path file, Sample sample, First reference) {
        int own = StoredCards.format(sample.version());
        int other = StoredCards.format(reference.sample.version());
        if (own == other || !comparedFormats.add(own)) {
            return;
        }
        Optional<String> older = StoredCards.readOtherwise(reference.settings, Math.min(own, other));
        CrossSection a = sample.crossSection();
        CrossSection b = reference.sample.crossSection();
        String pair = file + " and " + reference.file + " are from different releases, and ";
        if (older.isPresent() && !older.equals(StoredCards.readOtherwise(reference.settings, Math.max(own, other)))) {
            throw new RequestException(pair + (own < other ? sample : reference.sample).version() + " " + older.get()
                    + ". Make the older one again.");
        }
        if (Math.abs(a.sigma() - b.sigma()) > LARGEST_PULL * Math.hypot(a.error(), b.error())) {
            throw new RequestException(
                    pair + "have the cross sections " + a + " and " + b + ". Make the older one again.");
        }
    }

    private void requireSameSettings(Path file, Sample sample, First reference) {
        if (!acceptedCards.add(sample.card().replaceAll("(?m)^(shard|seed) = .*\n", ""))) {
            return;
        }
        List<String> differences = settings(file, sample)
                .differences(
                        reference.settings,
                        key -> (key.isPhysics() && key != Key.PHOTON_EXPONENT) || shaping.contains(key),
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
