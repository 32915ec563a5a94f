package hep.caliburn.report;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.request.RequestException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the histograms of some files into the layers of a plot. */
record Layers(List<HistogramFile> files, List<String> labels, Report.By by) {
    private static final String SPLIT = "/final states/";
    private static final String SIGNAL = "Higgs";

    /** A layer's share of one histogram. */
    private record Part(String label, int file, boolean isSignal, Histogram histogram) {
        double height() {
            return histogram.inRange().height();
        }
    }

    static boolean isOfOneState(String path) {
        return path.startsWith(SPLIT);
    }

    /** From the bottom up: the backgrounds by their size, and then the signal. Files keep their order. */
    List<HistogramPlot.Series> of(String path) {
        List<Part> parts = IntStream.range(0, files.size())
                .boxed()
                .flatMap(index -> parts(index, path))
                .toList();
        for (Part other : parts) {
            if (!other.histogram.hasSameBins(parts.get(0).histogram)) {
                throw new RequestException("the histogram " + path + " has other bins in " + labels.get(other.file)
                        + " than in " + labels.get(parts.get(0).file)
                        + ". Book it alike, or choose others with --histogram.");
            }
        }
        if (by == Report.By.FILE) {
            return parts.stream()
                    .map(part -> new HistogramPlot.Series(part.label, part.file, part.histogram))
                    .toList();
        }
        List<Part> sums = sorted(parts);
        int excess = sums.size() - HistogramPlot.COLOURS.length;
        if (excess > 0) {
            Set<String> smallest = sums.stream()
                    .sorted(Comparator.comparingDouble(Part::height))
                    .limit(excess + 1)
                    .map(Part::label)
                    .collect(Collectors.toSet());
            sums = sorted(sums.stream()
                    .map(part ->
                            smallest.contains(part.label) ? new Part("others", part.file, false, part.histogram) : part)
                    .toList());
        }
        String title = files.stream()
                .flatMap(file -> file.histograms().stream())
                .filter(one -> one.path().equals(path))
                .findFirst()
                .orElseThrow()
                .title();
        List<HistogramPlot.Series> series = new ArrayList<>();
        for (Part part : sums) {
            // The top layer has the second colour, which is red, in every plot.
            int fromTop = sums.size() - 1 - series.size();
            series.add(new HistogramPlot.Series(
                    part.label,
                    fromTop < 2 ? 1 - fromTop : fromTop,
                    new Histogram(path, title, part.histogram.axes(), part.histogram.bins())));
        }
        return series;
    }

    private static List<Part> sorted(List<Part> parts) {
        Map<String, Part> sums = new LinkedHashMap<>();
        parts.forEach(part -> sums.merge(
                part.label, part, (a, b) -> new Part(a.label, a.file, a.isSignal, a.histogram.plus(b.histogram))));
        boolean empty = parts.stream().allMatch(part -> part.height() == 0);
        return sums.values().stream()
                .filter(part -> empty || part.height() > 0)
                .sorted(Comparator.comparing(Part::isSignal).thenComparingDouble(Part::height))
                .toList();
    }

    private Stream<Part> parts(int index, String path) {
        HistogramFile file = files.get(index);
        Map<String, Histogram> histograms =
                file.histograms().stream().collect(Collectors.toMap(Histogram::path, one -> one, (a, b) -> a));
        Histogram whole = histograms.get(path);
        if (whole == null || by == Report.By.FILE) {
            return Stream.ofNullable(whole).map(one -> new Part(labels.get(index), index, false, one));
        }
        Settings settings = new Settings(Card.parse(file.sample().card(), labels.get(index)));
        boolean higgs = settings.diagrams().namesHiggs()
                || settings.texts(Key.PROCESS).stream().allMatch(ProcessPattern::namesHiggs);
        List<FinalState> states = file.sample().crossSection().processes().stream()
                .filter(state -> state.sigma() > 0)
                .map(state -> new FinalState(settings.incoming(), ProcessPattern.particles(state.finalState())))
                .toList();
        Predicate<FinalState> isSignal = state -> higgs || state.has(Species.HIGGS::equals);
        Function<FinalState, String> label = state -> by == Report.By.STATE
                ? (higgs ? SIGNAL + ": " : "") + state
                : isSignal.test(state) ? SIGNAL : by == Report.By.GROUP ? Groups.label(state) : "background";
        if (states.stream().allMatch(state -> histograms.containsKey(SPLIT + state + path))) {
            return states.stream()
                    .map(state -> new Part(
                            label.apply(state),
                            index,
                            isSignal.test(state),
                            Objects.requireNonNull(histograms.get(SPLIT + state + path))));
        }
        boolean alike = states.stream().map(label).distinct().count() == 1;
        return Stream.of(new Part(
                alike ? label.apply(states.get(0)) : labels.get(index),
                index,
                states.stream().allMatch(isSignal),
                whole));
    }
}
