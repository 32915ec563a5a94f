package hep.caliburn;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Filling;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.Diagrams;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Integration;
import hep.caliburn.run.Plan;
import hep.caliburn.selection.Entry;
import hep.caliburn.selection.Laboratory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A cross section split by which pairs have a mass within two widths of the W or Z, as in Tables 9 to 13 of the paper.
 *
 * @param rows one for each combination, counting in binary with the last window as the lowest digit
 */
public record MassAnalysis(CrossSection total, List<Window> windows, List<Row> rows) {
    private static final Pattern WINDOW = Pattern.compile("([WZ])\\(([3-6]),([3-6])\\)");
    private static final int MOST_WINDOWS = 8;
    private static final double WIDTHS = 2;

    /** A range of the mass of two particles, in GeV; its name is such as "W(3,4)". */
    public record Window(String name, int first, int second, double low, double high) {}

    /** The cross section, in pb, of the events that lie inside these windows and outside the others. */
    public record Row(List<Boolean> inside, double sigma, double error) {}

    /**
     * Splits the cross section of a run with one final state.
     *
     * @param names such as "W(3,4)". With none, each fermion-antifermion pair gets the window of the boson that it can
     *     come from; where only one pairing can, the other gets that of the other boson, as in the paper
     */
    public static MassAnalysis of(Run run, List<String> names) {
        Plan plan = run.plan();
        if (plan.states().size() != 1
                || !plan.states().get(0).hasFourFermions()
                || plan.states().get(0).photons() != 0) {
            throw new RequestException("a mass analysis takes one state of four fermions. Name one.");
        }
        Model model = run.settings().model();
        List<Window> windows = (names.isEmpty()
                        ? defaults(plan.integrands().get(0).acceptance().process())
                        : names)
                .stream().map(name -> window(name, model)).toList();
        if (windows.size() > MOST_WINDOWS) {
            throw new RequestException("a mass analysis takes up to " + MOST_WINDOWS + " windows.");
        }
        int combinations = 1 << windows.size();
        Booking booking = new Booking(
                "windows",
                "",
                List.of(Axis.of("", combinations, -0.5, combinations - 0.5)),
                new Booking.Compiled(lab -> List.of(new Entry(Real.ONE, List.of(combination(windows, lab))))),
                false);
        try (Workers workers = run.workers()) {
            Integration integration = run.integrate(plan, run.target(false), workers);
            CrossSection total = integration.crossSection();
            // A part needs more points than the whole for the same relative error.
            double points =
                    4 * (1 + total.relativeVariance()) / Math.pow(run.settings().number(Key.PRECISION), 2);
            Histogram histogram = Filling.fill(
                            List.of(booking),
                            integration.unweighters(List.of()),
                            points,
                            new Streams(run.seed()).under("windows"),
                            workers,
                            run.monitor())
                    .get(0);
            return new MassAnalysis(
                    total,
                    windows,
                    IntStream.range(0, combinations)
                            .mapToObj(code -> {
                                Histogram.Bin bin = histogram.bins().get(code + 1);
                                return new Row(
                                        IntStream.range(0, windows.size())
                                                .mapToObj(i -> (code >> (windows.size() - 1 - i) & 1) == 1)
                                                .toList(),
                                        bin.height(),
                                        Math.hypot(bin.error(), bin.height() * total.error() / total.sigma()));
                            })
                            .toList());
        }
    }

    private static Real combination(List<Window> windows, Laboratory lab) {
        Real code = Real.ZERO;
        for (Window window : windows) {
            Real mass = Momentum.sum(lab.outgoing(), Legs.set(window.first - 1, window.second - 1))
                    .massSquared()
                    .sqrt();
            code = code.times(2)
                    .plus(mass.minus(window.low)
                            .min(Real.of(window.high).minus(mass))
                            .ifPositive(Real.ONE, Real.ZERO));
        }
        return code;
    }

    private static List<String> defaults(Subprocess process) {
        FinalState state = process.state();
        List<List<Line>> possible = new Subprocess(
                        state,
                        Diagrams.of(
                                state,
                                new Vertices(new Vertices.Content(false, Catalogue.needsMixing(state), Set.of()))))
                .flows().stream().map(flow -> flow.pairs(state)).toList();
        int[] fermions = Legs.of(state.legs(Species::isFermion));
        int[] antifermions = Legs.of(state.legs(Species::isAntifermion));
        if (fermions.length != 2) {
            throw new RequestException(
                    state + " has no two pairs of a fermion and an antifermion. Name the windows with --window.");
        }
        IntFunction<List<Line>> pairs = pairing ->
                List.of(new Line(fermions[0], antifermions[pairing]), new Line(fermions[1], antifermions[1 - pairing]));
        IntPredicate charged =
                pairing -> !state.species(fermions[0]).anti().equals(state.species(antifermions[pairing]));
        List<String> names = new ArrayList<>();
        for (int pairing = 0; pairing < 2; pairing++) {
            boolean w = possible.contains(pairs.apply(pairing)) ? charged.test(pairing) : !charged.test(1 - pairing);
            for (Line pair : pairs.apply(pairing)) {
                names.add((w ? "W(" : "Z(")
                        + String.join(",", Legs.name(pair.legs()).split("", 2)) + ")");
            }
        }
        Collections.sort(names);
        return names;
    }

    private static Window window(String name, Model model) {
        Matcher parts = WINDOW.matcher(name.replace(" ", "").toUpperCase(Locale.ROOT));
        if (!parts.matches() || parts.group(2).equals(parts.group(3))) {
            throw new RequestException(Words.quote(name)
                    + " is not a window. Write a boson and two particle numbers, as in \"W(3,4)\" or \"Z(5,6)\".");
        }
        Model.Resonance boson = model.pole(parts.group(1).equals("W") ? Species.W : Species.Z);
        return new Window(
                parts.group(),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                boson.mass() - WIDTHS * boson.width(),
                boson.mass() + WIDTHS * boson.width());
    }
}
