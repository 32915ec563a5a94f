package hep.caliburn.report;

import hep.caliburn.card.Card;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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

    private static final int MOST_FILES = 10;
    private static final int MOST_PLOTS = 1000;

    private final List<HistogramFile> files;
    private final List<String> labels;
    private final List<String> paths;
    private final double luminosity;
    private final boolean stacked;
    private final boolean logarithmic;
    private final Optional<By> by;

    /** What the layers of a plot stand for. States and groups need files with {@code output.split}. */
    public enum By {
        FILE,
        STATE,
        /** Such as WW, ZZ and Z/gamma*. */
        GROUP,
        /** The Higgs boson, and all else. */
        SIGNAL
    }

    private Report(
            List<HistogramFile> files,
            List<String> labels,
            List<String> paths,
            double luminosity,
            boolean stacked,
            boolean logarithmic,
            Optional<By> by) {
        this.by = by;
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
        return new Report(files, labels, paths, 0, false, false, Optional.empty());
    }

    /** With these names for the files in legends. */
    public Report labelled(List<String> names) {
        if (names.size() != files.size()) {
            throw new RequestException(
                    "there are " + names.size() + " labels for " + files.size() + " files. Give one for each.");
        }
        return new Report(
                files, List.copyOf(names), paths, luminosity, stacked, logarithmic, by.or(() -> Optional.of(By.FILE)));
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
        return new Report(files, labels, chosen, luminosity, stacked, logarithmic, by);
    }

    /** With numbers of events for a luminosity in 1/fb, in place of cross sections. */
    public Report scaledTo(double inverseFemtobarns) {
        return new Report(files, labels, paths, inverseFemtobarns, stacked, logarithmic, by);
    }

    /**
     * With each layer on top of those before it. Files that are split by state give their groups as layers, unless they
     * have labels.
     */
    public Report stacked() {
        return new Report(files, labels, paths, luminosity, true, logarithmic, by);
    }

    /** With these layers. */
    public Report by(By layers) {
        if ((layers == By.STATE || layers == By.GROUP)
                && !isSplit()
                && files.stream()
                        .anyMatch(
                                file -> file.sample().crossSection().processes().size() > 1)) {
            throw new RequestException(
                    "no file has histograms of single final states. Make them with output.split = true.");
        }
        return new Report(files, labels, paths, luminosity, stacked, logarithmic, Optional.of(layers));
    }

    /**
     * The content of each histogram's range, layer by layer, in rows with a heading: in events if there is a
     * luminosity.
     */
    public List<List<String>> yields() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("histogram", "layer", luminosity > 0 ? "events" : "cross section [pb]")));
        for (String path : sums()) {
            List<HistogramPlot.Series> series = series(path);
            BiConsumer<String, Histogram.Bin> row = (label, sum) ->
                    rows.add(List.of(path.substring(1), label, Words.measurement(sum.height(), sum.error())));
            series.forEach(one -> row.accept(one.label(), one.histogram().inRange()));
            if (stacked && series.size() > 1) {
                row.accept(
                        "total",
                        series.stream()
                                .map(one -> one.histogram().inRange())
                                .reduce(Histogram.Bin.EMPTY, Histogram.Bin::plus));
            }
        }
        return rows;
    }

    /** With a logarithmic scale for the heights. */
    public Report logarithmic() {
        return new Report(files, labels, paths, luminosity, stacked, true, by);
    }

    /** Writes a page, a picture of all plots, or the bins as .csv, by the name's extension. */
    public void write(Path file, boolean replace) {
        PendingFile.write(file, replace, render(file));
    }

    /** What {@link #write} would write. */
    public byte[] render(Path name) {
        if (Formats.endsWith(name, ".csv")) {
            return csv();
        }
        if (paths.isEmpty() || shown().size() > MOST_PLOTS) {
            throw new RequestException("a report takes 1 to " + MOST_PLOTS + " histograms, and there are "
                    + shown().size() + ". Choose some with --histogram.");
        }
        List<Figure> plots = shown().stream().flatMap(this::plots).toList();
        return Formats.endsWith(name, ".html")
                ? page(plots)
                : Figure.grid(plots, Math.max(2, (int) Math.sqrt(plots.size()))).render(name);
    }

    private boolean isSplit() {
        return files.stream()
                .flatMap(file -> file.histograms().stream())
                .anyMatch(one -> Layers.isOfOneState(one.path()));
    }

    private By layers() {
        return by.orElse(stacked && isSplit() ? By.GROUP : By.FILE);
    }

    /** The histograms that are not of one state, unless those are all. */
    private List<String> sums() {
        return paths.stream().allMatch(Layers::isOfOneState)
                ? paths
                : paths.stream().filter(path -> !Layers.isOfOneState(path)).toList();
    }

    /** Where the states make the layers, they get no plots of their own. */
    private List<String> shown() {
        return layers() == By.FILE ? paths : sums();
    }

    private List<HistogramPlot.Series> series(String path) {
        return new Layers(files, labels, Layers.isOfOneState(path) ? By.FILE : layers())
                .of(path).stream()
                        .map(one -> luminosity > 0
                                ? new HistogramPlot.Series(
                                        one.label(),
                                        one.index(),
                                        one.histogram().scaled(1e3 * luminosity))
                                : one)
                        .toList();
    }

    private byte[] csv() {
        Csv csv = new Csv(
                "histogram",
                "layer",
                "x_low",
                "x_high",
                "y_low",
                "y_high",
                luminosity > 0 ? "events" : "sigma_pb",
                luminosity > 0 ? "error" : "error_pb");
        for (String path : shown()) {
            for (HistogramPlot.Series one : series(path)) {
                List<Axis> axes = one.histogram().axes();
                boolean plane = axes.size() == 2;
                for (int y = plane ? 1 : 0; y <= (plane ? axes.get(1).bins() : 0); y++) {
                    for (int x = 1; x <= axes.get(0).bins(); x++) {
                        Histogram.Bin bin = one.histogram().bin(x, y);
                        csv.add(
                                path.substring(1),
                                one.label(),
                                axes.get(0).edge(x - 1),
                                axes.get(0).edge(x),
                                plane ? axes.get(1).edge(y - 1) : Double.NaN,
                                plane ? axes.get(1).edge(y) : Double.NaN,
                                bin.height(),
                                bin.error());
                    }
                }
            }
        }
        return csv.bytes();
    }

    private Stream<Figure> plots(String path) {
        List<HistogramPlot.Series> series = series(path);
        Histogram first = series.get(0).histogram();
        boolean several = files.size() > 1 || layers() != By.FILE;
        String height = luminosity > 0
                ? "events per bin in " + Words.number(luminosity) + " fb\u207b\u00b9"
                : "cross section per bin [pb]";
        if (first.axes().size() == 1) {
            return Stream.of(HistogramPlot.of(series, height, stacked, logarithmic, several));
        }
        return series.stream()
                .map(one -> HeatMap.of(
                        one.histogram(),
                        first.title() + (several ? " (" + one.label() + ")" : ""),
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
        String title =
                Heading.of(new Settings(Card.parse(files.get(0).sample().card(), labels.get(0))).incoming(), states)
                        + " at " + energies + " GeV";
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
                .append(Html.element("h2", "Yields"))
                .append(Html.table(yields()))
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
        return Heading.of(FinalState.ELECTRON_BEAMS, states);
    }

    private static String plusMinus(String measurement) {
        return measurement.replace("+-", "\u00b1");
    }
}
