package hep.caliburn.amplitude;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The squared matrix element of a subprocess at a point, in GeV^-4: summed over final helicities and colours, with no
 * factor for identical particles.
 */
public final class MatrixElement {
    /** Keeps 0/0 out of the shares of partial amplitudes that all vanish at a point. */
    private static final double TINY = 1e-200;

    private static final double MOST_CANCELLATION = 2;

    private final Subprocess process;
    private final Model model;
    private final Spinors spinors;
    private final FeynmanRules rules;
    private final PartialAmplitudes amplitudes;
    private final Map<Integer, Real> squares = new TreeMap<>();

    public MatrixElement(Subprocess process, Model model, Spinors spinors) {
        FinalState state = process.state();
        this.process = process;
        this.model = model;
        this.spinors = spinors;
        rules = new FeynmanRules(state, model, spinors);
        amplitudes = rules.sum(process.diagrams());
        for (int helicities : amplitudes.helicities()) {
            squares.put(helicities, amplitudes.colourSum(helicities, state));
        }
        List<Diagram> pairs = process.diagrams().stream()
                .filter(diagram -> DiagramSet.containing(state, diagram) == DiagramSet.WW)
                .toList();
        if (model.coulomb() && !pairs.isEmpty()) {
            int first = pairs.get(0).resonances().get(0).legs();
            Real correction = Coulomb.correction(
                    model.w(),
                    spinors.invariant(Legs.BEAMS),
                    spinors.invariant(first),
                    spinors.invariant(Legs.OUTGOING & ~first));
            PartialAmplitudes signal = rules.sum(pairs);
            for (int helicities : signal.helicities()) {
                squares.merge(helicities, signal.colourSum(helicities, state).times(correction), Real::plus);
            }
        }
    }

    /** The value for beams of given helicities, each -1 or +1. */
    public Real forHelicities(int electron, int positron) {
        return average(new Beams(0, false, electron, positron, 0));
    }

    /** The average over the beams' helicities. */
    public Real average(Beams beams) {
        Real sum = Real.ZERO;
        for (int helicities : squares.keySet()) {
            sum = sum.plus(weight(helicities, beams));
        }
        return sum;
    }

    /** The part of {@link #average} that goes to one pairing. */
    public Real pairingWeight(int pairing, Beams beams) {
        Real sum = Real.ZERO;
        for (int helicities : squares.keySet()) {
            sum = sum.plus(weight(helicities, beams).times(pairingShare(helicities, pairing)));
        }
        return sum;
    }

    /**
     * Divides {@link #average} among the histories. Helicities get their exact shares; within them, pairings and then
     * sets of resonances get shares in proportion to their partial amplitudes squared.
     */
    public Map<History, Real> histories(Beams beams) {
        Map<List<Propagator>, List<Diagram>> groups = new LinkedHashMap<>();
        process.diagrams()
                .forEach(diagram -> groups.computeIfAbsent(diagram.resonances(), unused -> new ArrayList<>())
                        .add(diagram));
        Map<List<Propagator>, PartialAmplitudes> partial = new LinkedHashMap<>();
        groups.forEach((resonances, diagrams) -> partial.put(resonances, rules.sum(diagrams)));
        Map<History, Real> weights = new LinkedHashMap<>();
        for (int helicities : squares.keySet()) {
            for (int pairing : process.pairings()) {
                Map<History, Real> parts = new LinkedHashMap<>();
                partial.forEach((resonances, sums) -> parts.put(
                        new History(helicities, pairing, resonances),
                        sums.get(helicities, pairing).absSquared()));
                parts.values().removeIf(Real::isZero);
                if (parts.size() > 1) {
                    discountCancellations(
                            parts, amplitudes.get(helicities, pairing).absSquared());
                }
                Real weight = weight(helicities, beams).times(pairingShare(helicities, pairing));
                Real scale = weight.over(parts.values().stream().reduce(Real.of(TINY), (a, b) -> b.plus(a)));
                parts.forEach((history, part) -> weights.put(history, parts.size() == 1 ? weight : part.times(scale)));
            }
        }
        weights.values().removeIf(Real::isZero);
        return weights;
    }

    /**
     * Where the parts are far larger than their sum, as for an electron near the beam, they are mostly gauge terms that
     * say nothing of resonances. Then each resonance counts by how much its propagator exceeds a massless one.
     */
    private void discountCancellations(Map<History, Real> parts, Real whole) {
        Real excess = parts.values().stream().reduce(whole.times(-MOST_CANCELLATION), Real::plus);
        parts.replaceAll((history, part) -> excess.ifPositive(
                history.resonances().stream().map(this::enhancement).reduce(Real.ONE, Real::times), part));
    }

    private Real enhancement(Propagator line) {
        Model.Resonance boson = model.resonance(Objects.requireNonNull(line.boson()));
        Real virtuality = spinors.invariant(line.legs());
        return virtuality
                .squared()
                .over(new Complex(virtuality.minus(boson.mass() * boson.mass()), Real.of(boson.mass() * boson.width()))
                        .absSquared());
    }

    private Real pairingShare(int helicities, int pairing) {
        Real own = amplitudes.get(helicities, pairing).absSquared();
        Real other = amplitudes.get(helicities, 1 - pairing).absSquared();
        if (own.isZero() || other.isZero()) {
            return own.isZero() ? Real.ZERO : Real.ONE;
        }
        return own.over(own.plus(other).plus(TINY));
    }

    private Real weight(int helicities, Beams beams) {
        double share =
                beams.share(History.helicity(helicities, Legs.ELECTRON), History.helicity(helicities, Legs.POSITRON));
        return squares.getOrDefault(helicities, Real.ZERO).times(share);
    }
}
