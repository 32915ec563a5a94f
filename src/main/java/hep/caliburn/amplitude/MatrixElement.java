package hep.caliburn.amplitude;

import hep.caliburn.corrections.DecayFactors;
import hep.caliburn.corrections.PairCorrection;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Couplings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Sender;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The squared matrix element of a subprocess at a point, in GeV^(4 - 2n) for n particles: summed over final helicities
 * and colours, with no factor for identical particles.
 */
public final class MatrixElement {
    /** Keeps 0/0 out of the shares of partial amplitudes that all vanish at a point. */
    static final double TINY = 1e-200;

    final MassTerms terms;
    private final PartialAmplitudes amplitudes;
    private final Subprocess process;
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
        this(
                process,
                model,
                kinematics,
                terms,
                options,
                leg -> ExternalWaves.of(kinematics, process.state(), leg, terms.lightest(process.state(), model)));
    }

    private MatrixElement(
            Subprocess process,
            Model model,
            Kinematics kinematics,
            MassTerms terms,
            Set<Option> options,
            IntFunction<Map<Integer, Wave>> externals) {
        FinalState state = process.state();
        this.process = process;
        point = kinematics.point();
        this.terms = terms;
        Currents currents = new Currents(
                state,
                new FeynmanRules(process, model, kinematics, terms.lightest(state, model)),
                externals,
                terms != MassTerms.OMITTED || options.contains(Option.FORWARD)
                        ? gaugeFreePhotons(process, model)
                        : Set.of());
        DecayFactors decays = new DecayFactors(model);
        amplitudes = new PartialAmplitudes(
                process, currents, decays, terms.diagrams(process, model), options.contains(Option.PAIRINGS));
        for (int helicities : amplitudes.helicities()) {
            squares.put(helicities, amplitudes.colourSum(helicities));
        }
        List<Diagram> pairs = process.diagrams().stream()
                .filter(diagram -> model.corrections().coulomb() && PairCorrection.concerns(state, diagram))
                .toList();
        if (!pairs.isEmpty()) {
            PairCorrection correction = new PairCorrection(model, kinematics, state, pairs.get(0));
            PartialAmplitudes signal = new PartialAmplitudes(process, currents, decays, pairs, false);
            for (int helicities : signal.helicities()) {
                squares.put(
                        helicities,
                        correction.applied(
                                Helicities.of(helicities, Legs.FIRST_BEAM) < 0,
                                squares.getOrDefault(helicities, Real.ZERO),
                                signal.colourSum(helicities)));
            }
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
     * The average with a photon's or gluon's momentum, over its energy, in place of its polarization. It should vanish.
     */
    public static Real wardRemainder(Subprocess process, Model model, Kinematics kinematics, int boson) {
        Momentum k = kinematics.point().momentum(boson);
        Map<Integer, Wave> gauge =
                Map.of(0, Vector.of(k).times(Complex.of(k.energy().inverse())));
        return new MatrixElement(
                        process,
                        model,
                        kinematics,
                        MassTerms.EXACT,
                        Set.of(),
                        leg -> leg == boson ? gauge : ExternalWaves.of(kinematics, process.state(), leg, 0))
                .average();
    }

    /**
     * Whether the gauge cancellations hold for a sender's photon. A running width breaks them wherever it meets a
     * charged line, and so does a particle that is stable in one place and has its width in another.
     */
    public static boolean isGaugeInvariant(Subprocess process, Model model, Sender sender) {
        Poles poles = new Poles(process, model);
        return process.isGaugeInvariant(sender)
                && process.diagrams().stream()
                        .filter(diagram -> diagram.propagators().contains(sender.photon()))
                        .noneMatch(diagram -> poles.mixesWidths(diagram)
                                || (model.widths() == Model.Widths.RUNNING && hasChargedHeavyLine(diagram)));
    }

    public static boolean hasChargedHeavyLine(Diagram diagram) {
        return diagram.propagators().stream()
                .anyMatch(line -> !line.isLight() && line.species().thirds() != 0);
    }

    /** A value that is equal for two subprocesses with the same matrix element, leg by leg. */
    public static Object key(Subprocess process, Model model) {
        Couplings couplings = new Couplings(model);
        DecayFactors decays = new DecayFactors(model);
        Map<Branch, Object> known = new HashMap<>();
        List<Object> key = new ArrayList<>();
        for (Diagram diagram : process.diagrams()) {
            key.add(decays.factor(process.state(), diagram));
            key.add(diagram.narrowLegs());
            for (Branch branch : diagram.tree().all()) {
                Species species = branch.species();
                key.add(known.computeIfAbsent(
                        branch,
                        unused -> List.of(
                                branch.legs(),
                                species.isLightFermion()
                                        ? 100 * species.colour() * Integer.signum(species.pdg())
                                                + Integer.signum(species.pdg())
                                        : species.pdg(),
                                species.thirds(),
                                model.pole(species),
                                branch.isExternal() ? List.of() : couplings.of(branch.vertex()))));
            }
        }
        return key;
    }

    /** The sides of the space-like photons whose gauge may be chosen freely: a sender, with any outgoing photons. */
    static Set<Integer> gaugeFreePhotons(Subprocess process, Model model) {
        int photons = process.photons();
        return process.senders().stream()
                .filter(sender -> isGaugeInvariant(process, model, sender))
                .flatMap(sender -> IntStream.rangeClosed(0, photons).mapToObj(some -> sender.legs() | (some & photons)))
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

    /** The part of {@link #average} that goes to one of two flows, in proportion to its partial amplitudes squared. */
    public Real pairingWeight(int pairing) {
        Real sum = Real.ZERO;
        for (Map.Entry<Integer, Real> weight : weights().entrySet()) {
            sum = sum.plus(weight.getValue().times(pairingShare(weight.getKey(), pairing)));
        }
        return sum;
    }

    /** The terms of {@link #average}, by their {@link Helicities}. */
    Map<Integer, Real> weights() {
        return weights(point.first().helicity(), point.second().helicity());
    }

    private Map<Integer, Real> weights(Real electron, Real positron) {
        Map<Integer, Real> weights = new TreeMap<>();
        squares.forEach((helicities, square) -> weights.put(
                helicities,
                square.times(electron.times(Helicities.of(helicities, Legs.FIRST_BEAM))
                        .plus(1)
                        .times(positron.times(Helicities.of(helicities, Legs.SECOND_BEAM))
                                .plus(1))
                        .times(0.25))));
        weights.values().removeIf(Real::isZero);
        return weights;
    }

    Real pairingShare(int helicities, int pairing) {
        Real own = amplitudes.get(helicities, process.flows().get(pairing)).absSquared();
        Real other =
                amplitudes.get(helicities, process.flows().get(1 - pairing)).absSquared();
        if (own.isZero() || other.isZero()) {
            return own.isZero() ? Real.ZERO : Real.ONE;
        }
        return own.over(own.plus(other).plus(TINY));
    }
}
