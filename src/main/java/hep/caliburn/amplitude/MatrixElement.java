package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The squared matrix element of a subprocess at a point, in GeV^-4: summed over final helicities and colours, with no
 * factor for identical particles.
 */
public final class MatrixElement {
    /** Keeps 0/0 out of the shares of partial amplitudes that all vanish at a point. */
    static final double TINY = 1e-200;

    final boolean flips;
    private final PartialAmplitudes amplitudes;
    private final Point point;
    private final Map<Integer, Real> squares = new TreeMap<>();

    /** What a calculation does beyond the least. */
    public enum Option {

        /**
         * Cancels the gauge terms of forward electrons before they are computed, where that is allowed. Mass terms
         * imply it.
         */
        FORWARD,

        /** Keeps the pairings apart, for {@link #pairingWeight}. */
        PAIRINGS
    }

    public MatrixElement(Subprocess process, Model model, Kinematics kinematics, MassTerms terms, Set<Option> options) {
        FinalState state = process.state();
        point = kinematics.point();
        flips = terms != MassTerms.OMITTED;
        Currents currents = new Currents(
                state,
                new FeynmanRules(model, kinematics, flips),
                leg -> ExternalWaves.of(kinematics, state, leg, flips),
                flips || options.contains(Option.FORWARD) ? gaugeFreePhotons(process, model) : Set.of());
        WDecays decays = new WDecays(model);
        amplitudes =
                new PartialAmplitudes(state, currents, decays, process.diagrams(), options.contains(Option.PAIRINGS));
        for (int helicities : amplitudes.helicities()) {
            squares.put(helicities, amplitudes.colourSum(helicities, state));
        }
        List<Diagram> pairs = process.diagrams().stream()
                .filter(diagram -> model.coulomb() && DiagramSet.containing(state, diagram) == DiagramSet.WW)
                .toList();
        if (!pairs.isEmpty()) {
            PairCorrection correction = new PairCorrection(model, kinematics, state, pairs.get(0));
            PartialAmplitudes signal = new PartialAmplitudes(state, currents, decays, pairs, false);
            for (int helicities : signal.helicities()) {
                squares.put(
                        helicities,
                        correction.applied(
                                helicities,
                                squares.getOrDefault(helicities, Real.ZERO),
                                signal.colourSum(helicities, state)));
            }
        }
        if (state.photon() != 0 && model.runningAlpha()) {
            squares.replaceAll((helicities, square) -> square.times(RunningAlpha.ratio(model.alpha(), Real.ZERO)));
        }
        if (terms == MassTerms.SAMPLED) {
            Map<Integer, Real> omitted =
                    new MatrixElement(process, model, kinematics, MassTerms.OMITTED, options).squares;
            Real probability = MassTerms.probability(process, model, kinematics);
            squares.replaceAll((helicities, exact) ->
                    MassTerms.sampled(omitted.getOrDefault(helicities, Real.ZERO), exact, probability));
        }
    }

    /**
     * Whether the gauge cancellations hold for a space-like photon. A running width breaks them wherever it meets a W.
     */
    public static boolean isGaugeInvariant(Subprocess process, Model model, Propagator photon) {
        return process.isGaugeInvariant(photon)
                && (model.widths() != Model.Widths.RUNNING
                        || process.diagrams().stream()
                                .noneMatch(diagram ->
                                        diagram.propagators().contains(photon) && diagram.exchanges(Boson.W)));
    }

    /** A value that is equal for two subprocesses with the same matrix element, leg by leg. */
    public static Object key(Subprocess process, Model model) {
        List<Object> key = new ArrayList<>();
        for (Diagram diagram : process.diagrams()) {
            for (Branch branch : diagram.tree().all()) {
                key.add(List.of(branch.legs(), properties(branch, model)));
            }
        }
        return key;
    }

    private static Object properties(Branch branch, Model model) {
        List<Flavour> fermions = Stream.concat(Stream.of(branch), branch.parts().stream())
                .filter(line -> line.boson() == null)
                .map(line -> new Flavour(line.pdg()))
                .toList();
        List<Object> properties =
                new ArrayList<>(List.of(branch.boson() == null ? Integer.signum(branch.pdg()) : branch.pdg()));
        boolean higgs =
                branch.boson() == Boson.HIGGS || branch.parts().stream().anyMatch(part -> part.boson() == Boson.HIGGS);
        for (Flavour fermion : fermions) {
            properties.add(List.of(
                    fermion.thirds(),
                    model.masses().of(fermion),
                    higgs ? model.yukawa().of(fermion) : 0));
        }
        if (fermions.size() == 2
                && fermions.get(0).isUpType() != fermions.get(1).isUpType()) {
            properties.add(model.mixing().between(fermions.get(0), fermions.get(1)));
        }
        return properties;
    }

    /** The senders of the space-like photons whose gauge may be chosen freely. */
    static Set<Integer> gaugeFreePhotons(Subprocess process, Model model) {
        Subprocess core = process.core();
        return core.propagators().stream()
                .filter(line -> line.isSpacelikePhoton() && isGaugeInvariant(core, model, line))
                .flatMap(line ->
                        Stream.of(line.sender(), line.sender() | process.state().photon()))
                .collect(Collectors.toSet());
    }

    /** The value for beams of given helicities, each -1 or +1. */
    public Real forHelicities(int electron, int positron) {
        return sum(weights(Real.of(electron), Real.of(positron)));
    }

    /** The average over the helicities of the point's beams. */
    public Real average() {
        return sum(weights());
    }

    private static Real sum(Map<Integer, Real> weights) {
        return weights.values().stream().reduce(Real.ZERO, Real::plus);
    }

    /** The part of {@link #average} that goes to one pairing, in proportion to its partial amplitudes squared. */
    public Real pairingWeight(int pairing) {
        Real sum = Real.ZERO;
        for (Map.Entry<Integer, Real> weight : weights().entrySet()) {
            sum = sum.plus(weight.getValue().times(pairingShare(weight.getKey(), pairing)));
        }
        return sum;
    }

    /** The terms of {@link #average}, by the set of legs with outgoing helicity +. */
    Map<Integer, Real> weights() {
        return weights(point.electron().polarization(), point.positron().polarization());
    }

    private Map<Integer, Real> weights(Real electron, Real positron) {
        Map<Integer, Real> weights = new TreeMap<>();
        squares.forEach((helicities, square) -> weights.put(
                helicities,
                square.times(electron.times(History.helicity(helicities, Legs.ELECTRON))
                        .plus(1)
                        .times(positron.times(History.helicity(helicities, Legs.POSITRON))
                                .plus(1))
                        .times(0.25))));
        weights.values().removeIf(Real::isZero);
        return weights;
    }

    Real pairingShare(int helicities, int pairing) {
        Real own = amplitudes.get(helicities, pairing).absSquared();
        Real other = amplitudes.get(helicities, 1 - pairing).absSquared();
        if (own.isZero() || other.isZero()) {
            return own.isZero() ? Real.ZERO : Real.ONE;
        }
        return own.over(own.plus(other).plus(TINY));
    }
}
