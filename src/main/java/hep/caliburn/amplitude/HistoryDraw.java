package hep.caliburn.amplitude;

import hep.caliburn.corrections.DecayFactors;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Flow;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Route;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the helicities of an event with their exact probabilities. For those helicities it then draws a flow, and
 * within it a set of resonances, in proportion to the partial amplitudes squared.
 */
public final class HistoryDraw {
    /** Parts that add up to more than this many times the square of their sum are mostly gauge terms. */
    private static final double MOST_CANCELLATION = 2;

    /** Among such parts a line is a resonance only within this many widths of its peak. */
    private static final double WINDOW = 15;

    private final Subprocess process;
    private final Model model;
    private final Kinematics kinematics;
    private final Map<History, Integer> histories = new LinkedHashMap<>();

    /** The legs of the lines that a chain names, which every event has. */
    private final Set<Integer> demanded;

    private final Real helicities;
    private final Real history;

    /**
     * Draws for a point.
     *
     * @param random three numbers between 0 and 1
     * @param firstPairing if the pairing has been drawn already, a value that is positive where it is the first
     */
    public HistoryDraw(
            Subprocess process,
            Model model,
            Kinematics kinematics,
            MatrixElement element,
            List<Real> random,
            @Nullable Real firstPairing) {
        this.process = process;
        this.model = model;
        this.kinematics = kinematics;
        demanded = process.diagrams().stream()
                .filter(unused -> process.isChain())
                .flatMap(diagram -> diagram.route().demands().stream())
                .map(Route.Demand::legs)
                .collect(Collectors.toSet());
        Map<Integer, Real> weights = element.weights();
        double lightest = element.terms.lightest(process.state(), model);
        if (element.terms != MassTerms.OMITTED) {
            // Sampled mass terms can outweigh a helicity whose amplitude is near a zero.
            weights.replaceAll((set, weight) -> weight.max(Real.ZERO));
        }
        if (firstPairing != null) {
            weights.replaceAll((set, weight) ->
                    weight.times(firstPairing.ifPositive(element.pairingShare(set, 0), element.pairingShare(set, 1))));
        }
        helicities = draw(
                weights.keySet().stream().map(set -> Real.of(set)).toList(),
                List.copyOf(weights.values()),
                random.get(0));
        Currents currents = new Currents(
                process.state(),
                new FeynmanRules(process, model, kinematics, lightest),
                drawnWaves(weights.keySet(), lightest)::get,
                MatrixElement.gaugeFreePhotons(process, model));
        Map<List<Propagator>, List<Diagram>> groups = new LinkedHashMap<>();
        element.terms
                .diagrams(process, model)
                .forEach(diagram -> groups.computeIfAbsent(diagram.resonances(), unused -> new ArrayList<>())
                        .add(diagram));
        Map<List<Propagator>, PartialAmplitudes> parts = new LinkedHashMap<>();
        DecayFactors decays = new DecayFactors(model);
        groups.forEach((lines, diagrams) ->
                parts.put(lines, new PartialAmplitudes(process, currents, decays, diagrams, true)));
        List<Real> choices = new ArrayList<>();
        List<Real> squares = new ArrayList<>();
        for (Flow flow : process.flows()) {
            Map<List<Propagator>, Complex> own = new LinkedHashMap<>();
            parts.forEach((lines, part) -> own.put(lines, part.get(0, flow)));
            own.values().removeIf(Complex::isZero);
            Real whole =
                    own.values().stream().reduce(Complex.ZERO, Complex::plus).absSquared();
            squares.add(whole);
            choices.add(drawResonances(flow, own, whole, random.get(2)));
        }
        history = firstPairing == null
                ? draw(choices, squares, random.get(1))
                : firstPairing.ifPositive(choices.get(0), choices.get(1));
    }

    /** The drawn {@link Helicities}. */
    public Real helicities() {
        return helicities;
    }

    /** The index of the drawn one among {@link #histories}. */
    public Real history() {
        return history;
    }

    public List<History> histories() {
        return List.copyOf(histories.keySet());
    }

    /** For each leg, the wave function of its drawn helicity, as its only one. */
    private List<Map<Integer, Wave>> drawnWaves(Set<Integer> possible, double lightest) {
        Map<Integer, Real> tests = new HashMap<>();
        Real rest = helicities;
        for (int bit = Integer.highestOneBit(possible.stream().reduce(0, (a, b) -> a | b)); bit > 0; bit >>= 1) {
            int mask = bit;
            long set = possible.stream().filter(one -> (one & mask) != 0).count();
            Real test = set == 0 || set == possible.size() ? Real.of((double) set) : rest.minus(bit - 0.5);
            rest = rest.minus(test.ifPositive(Real.of(bit), Real.ZERO));
            tests.put(bit, test);
        }
        List<Map<Integer, Wave>> waves = new ArrayList<>();
        for (int leg = 0; leg < process.state().legCount(); leg++) {
            Wave drawn = null;
            for (Map.Entry<Integer, Wave> wave :
                    ExternalWaves.of(kinematics, process.state(), leg, lightest).entrySet()) {
                drawn = drawn == null
                        ? wave.getValue()
                        : ExternalWaves.choose(tests.getOrDefault(wave.getKey(), Real.ZERO), drawn, wave.getValue());
            }
            waves.add(Map.of(0, Objects.requireNonNull(drawn)));
        }
        return waves;
    }

    private Real drawResonances(Flow flow, Map<List<Propagator>, Complex> parts, Real whole, Real random) {
        if (parts.isEmpty()) {
            return index(new History(flow, List.of()));
        }
        List<Real> squares = parts.values().stream().map(Complex::absSquared).toList();
        Real excess =
                parts.size() == 1 ? Real.ZERO : squares.stream().reduce(whole.times(-MOST_CANCELLATION), Real::plus);
        return draw(
                parts.keySet().stream()
                        .map(lines -> kept(flow, lines, 0, List.of(), excess))
                        .toList(),
                squares,
                random);
    }

    /** The history with some lines, and with those of the undecided ones that stand for a boson. */
    private Real kept(Flow flow, List<Propagator> all, int decided, List<Propagator> lines, Real excess) {
        if (decided == all.size()) {
            return index(new History(flow, lines));
        }
        Propagator line = all.get(decided);
        Model.Resonance boson = model.pole(line.species());
        Real above = kinematics.invariant(line.legs()).sqrt().minus(boson.mass());
        Real dropped = excess.min(above.abs().minus(WINDOW * boson.width()));
        if (all.stream().anyMatch(inner -> inner.legs() != line.legs() && (inner.legs() & ~line.legs()) == 0)) {
            // Far above its peak, such a line only carries the energy to those within.
            dropped = dropped.max(above.minus(WINDOW * Math.max(boson.width(), 1)));
        }
        return (demanded.contains(line.legs()) ? Real.ZERO : dropped)
                .ifPositive(
                        kept(flow, all, decided + 1, lines, excess),
                        kept(
                                flow,
                                all,
                                decided + 1,
                                Stream.concat(lines.stream(), Stream.of(line)).toList(),
                                excess));
    }

    private Real index(History one) {
        return Real.of(histories.computeIfAbsent(one, unused -> histories.size()));
    }

    /** One of some values, with probabilities in proportion to their weights. */
    private static Real draw(List<Real> values, List<Real> weights, Real random) {
        List<Real> sums = new ArrayList<>();
        Real sum = Real.ZERO;
        for (Real weight : weights) {
            sum = sum.plus(weight);
            sums.add(sum);
        }
        Real target = sum.times(random);
        Real drawn = values.isEmpty() ? Real.ZERO : values.get(0);
        for (int i = 1; i < values.size(); i++) {
            drawn = target.minus(sums.get(i - 1)).ifPositive(values.get(i), drawn);
        }
        return drawn;
    }
}
