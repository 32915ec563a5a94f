package hep.caliburn.report;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plots of the histograms of one run or several. It is immutable: each option gives a new report.
 *
 * <pre>{@code
 * Report.of(List.of(Path.of("full.aida"), Path.of("signal.aida"))).write(Path.of("both.html"), false);
 * }</pre>
 */
public final class Report {
    /** The formats that plots can have. */
    public static final List<String> EXTENSIONS = List.of(".html", ".svg", ".pdf", ".png");

    private static final int MOST_FILES = 7;
    private static final int MOST_PLOTS = 1000;

    private final List<HistogramFile> files;
    private final List<String> labels;
    private final List<String> paths;
    private final double luminosity;
    private final boolean stacked;
    private final boolean logarithmic;

    private Report(
            List<HistogramFile> files,
            List<String> labels,
            List<String> paths,
            double luminosity,
            boolean stacked,
            boolean logarithmic) {
        this.files = files;
        this.labels = labels;
        this.paths = paths;
        this.luminosity = luminosity;
        this.stacked = stacked;
        this.logarithmic = logarithmic;
    }

    /**
     * A report of AIDA files that Caliburn wrote. Histograms of one name are overlaid, above their ratios to the first.
     */
    public static Report of(List<Path> files) {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new RequestException(
                    "a report takes 1 to " + MOST_FILES + " files, not " + files.size() + ". Merge shards first.");
        }
        for (Path file : files) {
            if (Formats.of(file).isPresent()) {
                throw new RequestException(
                        file + " holds events, and a report needs histograms. Have the run write an .aida file too.");
            }
        }
        return of(
                files.stream().map(HistogramFile::read).toList(),
                files.stream()
                        .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?i)\\.aida(\\.gz)?$", ""))
                        .toList());
    }

    /** A report of one run's histograms. */
    public static Report of(Sample sample, List<Histogram> histograms) {
        return of(List.of(new HistogramFile(sample, histograms)), List.of("this run"));
    }

    private static Report of(List<HistogramFile> files, List<String> labels) {
        List<String> paths = files.stream()
                .flatMap(file -> file.histograms().stream())
                .map(Histogram::path)
                .distinct()
                .toList();
        return new Report(files, labels, paths, 0, false, false);
    }

    /** With these names for the files in legends. */
    public Report labelled(List<String> names) {
        if (names.size() != files.size()) {
            throw new RequestException(
                    "there are " + names.size() + " labels for " + files.size() + " files. Give one for each.");
        }
        return new Report(files, List.copyOf(names), paths, luminosity, stacked, logarithmic);
    }

    /** With only the histograms of these names. */
    public Report only(List<String> names) {
        List<String> chosen = names.stream()
                .map(name -> name.startsWith("/") ? name : "/" + name)
                .toList();
        for (String path : chosen) {
            if (!paths.contains(path)) {
                throw new RequestException(
                        "there is no histogram " + Words.quote(path) + ". " + Words.suggest(path, paths));
            }
        }
        return new Report(files, labels, chosen, luminosity, stacked, logarithmic);
    }

    /** With numbers of events for a luminosity in 1/fb, in place of cross sections. */
    public Report scaledTo(double inverseFemtobarns) {
        return new Report(files, labels, paths, inverseFemtobarns, stacked, logarithmic);
    }

    /** With each file on top of those before it, as a signal stands on its background. */
    public Report stacked() {
        return new Report(files, labels, paths, luminosity, true, logarithmic);
    }

    /** With a logarithmic scale for the heights. */
    public Report logarithmic() {
        return new Report(files, labels, paths, luminosity, stacked, true);
    }

    /** Writes a page, or a picture of all plots, by the name's extension. */
    public void write(Path file, boolean replace) {
        PendingFile.write(file, replace, render(file));
    }

    /** What {@link #write} would write. */
    public byte[] render(Path name) {
        if (paths.isEmpty() || paths.size() > MOST_PLOTS) {
            throw new RequestException("a report takes 1 to " + MOST_PLOTS + " histograms, and there are "
                    + paths.size() + ". Choose some with --histogram.");
        }
        List<Figure> plots = paths.stream().flatMap(this::plots).toList();
        return Formats.endsWith(name, ".html")
                ? page(plots)
                : Figure.grid(plots, Math.max(2, (int) Math.sqrt(plots.size()))).render(name);
    }

    private Stream<Figure> plots(String path) {
        List<HistogramPlot.Series> series = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            for (Histogram histogram : files.get(i).histograms()) {
                if (histogram.path().equals(path)) {
                    series.add(new HistogramPlot.Series(
                            labels.get(i), i, luminosity > 0 ? histogram.scaled(1e3 * luminosity) : histogram));
                }
            }
        }
        Histogram first = series.get(0).histogram();
        for (HistogramPlot.Series other : series) {
            if (!other.histogram().hasSameBins(first)) {
                throw new RequestException("the histogram " + path + " has other bins in " + other.label() + " than in "
                        + series.get(0).label() + ". Book it alike, or choose others with --histogram.");
            }
        }
        String height = luminosity > 0
                ? "events per bin in " + Words.number(luminosity) + " fb\u207b\u00b9"
                : "cross section per bin [pb]";
        if (first.axes().size() == 1) {
            return Stream.of(HistogramPlot.of(series, height, stacked, logarithmic, files.size() > 1));
        }
        return series.stream()
                .map(one -> HeatMap.of(
                        one.histogram(),
                        first.title() + (files.size() > 1 ? " (" + one.label() + ")" : ""),
                        height,
                        logarithmic));
    }

    private byte[] page(List<Figure> plots) {
        List<CrossSection> results =
                files.stream().map(file -> file.sample().crossSection()).toList();
        List<String> states = results.stream()
                .flatMap(result -> result.processes().stream())
                .map(CrossSection.State::finalState)
                .distinct()
                .toList();
        String energies = files.stream()
                .map(file -> Words.number(file.sample().sqrtS()))
                .distinct()
                .collect(Collectors.joining(", "));
        String title = reaction(states) + " at " + energies + " GeV";
        StringBuilder body = new StringBuilder(Html.element("h1", title));
        body.append(Html.element(
                "p",
                IntStream.range(0, files.size())
                        .mapToObj(i -> (files.size() > 1 ? labels.get(i) + ": " : "") + "\u03c3 = "
                                + plusMinus(results.get(i).toString()))
                        .collect(Collectors.joining("; "))));
        body.append(Html.element("h2", "Histograms")).append("<div class=\"plots\">\n");
        plots.forEach(plot -> body.append(InlineSvg.of(plot)));
        body.append("</div>\n")
                .append(Html.element("h2", "Cross sections [pb]"))
                .append("<table>\n");
        body.append(Html.row("<tr>", "th", Stream.concat(Stream.of("final state"), labels.stream())));
        for (String state : states) {
            body.append(Html.row(
                    "<tr>",
                    "td",
                    Stream.concat(
                            Stream.of(state),
                            results.stream()
                                    .map(result -> result.processes().stream()
                                            .filter(process ->
                                                    process.finalState().equals(state))
                                            .map(process ->
                                                    plusMinus(Words.measurement(process.sigma(), process.error())))
                                            .findFirst()
                                            .orElse("")))));
        }
        body.append(Html.row(
                        "<tr class=\"total\">",
                        "td",
                        Stream.concat(
                                Stream.of("total"),
                                results.stream()
                                        .map(result -> plusMinus(Words.measurement(result.sigma(), result.error()))))))
                .append("</table>\n");
        for (int i = 0; i < files.size(); i++) {
            body.append(Html.element(
                    "h2",
                    "Settings of " + labels.get(i) + " (Caliburn "
                            + files.get(i).sample().version() + ")"));
            body.append(Html.element("pre", files.get(i).sample().card()));
        }
        return Html.page(title, body.toString());
    }

    /** A heading for results of these final states. */
    public static String reaction(List<String> states) {
        return "e+ e- \u2192 " + (states.size() == 1 ? states.get(0) : states.size() + " final states");
    }

    private static String plusMinus(String measurement) {
        return measurement.replace("+-", "\u00b1");
    }
}
