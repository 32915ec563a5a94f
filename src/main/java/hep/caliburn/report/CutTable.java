package hep.caliburn.report;

import hep.caliburn.io.Formats;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cut flows of some samples side by side.
 *
 * @param luminosity in 1/fb
 */
public record CutTable(List<Flow> samples, double luminosity) {
    /**
     * The cross section, in pb, that is left after a cut and all before it.
     *
     * @param sigma infinite where those cuts do not end every pole
     */
    public record Step(String cut, double sigma, double error) {}

    /** The steps of one card. */
    public record Flow(String card, String label, boolean isSignal, List<Step> steps) {}

    /** The events of all samples after a cut. A sample that lacks the cut counts as it was before. */
    public record Totals(String cut, double signal, double background) {
        public double significance() {
            return signal == 0 ? 0 : signal / Math.sqrt(signal + background);
        }
    }

    public double events(double sigma) {
        return 1e3 * luminosity * sigma;
    }

    public boolean hasSignal() {
        return samples.stream().anyMatch(Flow::isSignal);
    }

    /** For each cut of any sample, in an order that fits them all. The last has every sample's last step. */
    public List<Totals> totals() {
        int[] done = new int[samples.size()];
        List<Totals> totals = new ArrayList<>();
        for (Optional<String> cut = next(done); cut.isPresent(); cut = next(done)) {
            double[] sums = new double[2];
            for (int i = 0; i < done.length; i++) {
                List<Step> steps = samples.get(i).steps;
                done[i] += done[i] < steps.size() && steps.get(done[i]).cut.equals(cut.get()) ? 1 : 0;
                sums[samples.get(i).isSignal ? 0 : 1] +=
                        done[i] == 0 ? Double.NaN : events(steps.get(done[i] - 1).sigma);
            }
            totals.add(new Totals(cut.get(), sums[0], sums[1]));
        }
        return totals;
    }

    /** A cut that is next in one sample, and if possible comes later in none. */
    private Optional<String> next(int[] done) {
        List<List<String>> left = IntStream.range(0, done.length)
                .mapToObj(i -> samples.get(i).steps.stream()
                        .skip(done[i])
                        .map(Step::cut)
                        .toList())
                .filter(cuts -> !cuts.isEmpty())
                .toList();
        return left.stream()
                .map(cuts -> cuts.get(0))
                .min(Comparator.comparing(cut -> left.stream().anyMatch(cuts -> cuts.indexOf(cut) > 0)));
    }

    /** The rows of one sample, the heading first. */
    public List<List<String>> rows(Flow sample) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("cross section [pb]", "events", "of the last", "of the first", "cut")));
        for (int i = 0; i < sample.steps.size(); i++) {
            Step step = sample.steps.get(i);
            rows.add(List.of(
                    Double.isFinite(step.sigma) ? Words.measurement(step.sigma, step.error) : "infinite",
                    shown(events(step.sigma)),
                    percent(efficiency(sample, i)),
                    percent(step.sigma / first(sample)),
                    step.cut));
        }
        return rows;
    }

    /** The rows of the totals, the heading first. */
    public List<List<String>> summary() {
        return Stream.concat(
                        Stream.of(List.of("S", "B", "S/B", "S/sqrt(S+B)", "cut")),
                        totals().stream()
                                .map(row -> List.of(
                                        shown(row.signal),
                                        shown(row.background),
                                        shown(row.signal / row.background),
                                        shown(row.significance()),
                                        row.cut)))
                .toList();
    }

    /** The share of the step before that a step keeps. */
    public static double efficiency(Flow sample, int step) {
        double before = sample.steps.get(Math.max(0, step - 1)).sigma;
        return Double.isFinite(before) ? sample.steps.get(step).sigma / before : Double.NaN;
    }

    /** The file of a name that ends in .csv or .html. */
    public byte[] render(Path name) {
        return Formats.endsWith(name, ".csv") ? csv() : page();
    }

    private byte[] csv() {
        Csv csv = new Csv(
                "sample",
                "signal",
                "step",
                "cut",
                "sigma_pb",
                "error_pb",
                "events",
                "efficiency",
                "s_over_b",
                "significance");
        for (Flow sample : samples) {
            for (int i = 0; i < sample.steps.size(); i++) {
                Step step = sample.steps.get(i);
                csv.add(
                        sample.card,
                        sample.isSignal,
                        i + 1,
                        step.cut,
                        step.sigma,
                        step.error,
                        events(step.sigma),
                        efficiency(sample, i),
                        "",
                        "");
            }
        }
        List<Totals> totals = hasSignal() ? totals() : List.of();
        for (int i = 0; i < totals.size(); i++) {
            Totals row = totals.get(i);
            csv.add(
                    "all",
                    "",
                    i + 1,
                    row.cut,
                    (row.signal + row.background) / events(1),
                    "",
                    row.signal + row.background,
                    "",
                    row.signal / row.background,
                    row.significance());
        }
        return csv.bytes();
    }

    private byte[] page() {
        String title = "Cut flow for " + Words.number(luminosity) + " fb\u207b\u00b9";
        StringBuilder body = new StringBuilder(Html.element("h1", title))
                .append(Html.element("p", "At parton level, with no shower and no resolution."));
        if (hasSignal()) {
            body.append(Html.element("h2", "Signal and background")).append(Html.table(summary()));
        }
        samples.forEach(sample -> body.append(Html.element("h2", sample.label + (sample.isSignal ? " (signal)" : "")))
                .append(Html.table(rows(sample))));
        return Html.page(title, body.toString());
    }

    private static double first(Flow sample) {
        return sample.steps.stream()
                .mapToDouble(Step::sigma)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static String shown(double value) {
        return Double.isFinite(value) ? Words.rounded(value, 4) : "";
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Words.rounded(100 * share, 3) + "%" : "";
    }
}
