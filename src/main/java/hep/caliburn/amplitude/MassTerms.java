package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * How a point gets the mass terms of spinors and numerators. They cost ten times the rest, and at most points they are
 * tiny. So a point gets them with a probability that follows their size, and then divided by it. That leaves the mean
 * of every weight exact, which is all that cross sections, unweighting and the drawing of helicities ask.
 */
public enum MassTerms {
    /** Light masses stay in the denominators alone. Without masses, this is all there is. */
    OMITTED,

    /** For a point that was picked with its {@link #probability}. */
    SAMPLED,

    EXACT;

    private static final double LEAST_PROBABILITY = 1.0 / 64;

    /** In GeV: a smaller mass in its coupling gives a fermion no Higgs peak that counts. */
    private static final double FEEBLE = 0.01;

    /** The probability over the estimated relative size of the terms. A weight stays positive up to that many times it.
     */
    private static final double CAUTION = 30;

    /**
     * In GeV. Beside more or fewer than four light fermions, the terms of heavier ones would be picked at every point.
     */
    private static final double ALWAYS = 1;

    /**
     * Whether a state's points get them now and then. Two particles are cheap, and so are the few graphs of a chain.
     */
    public static boolean areSampled(Subprocess process, Model model) {
        FinalState state = process.state();
        double kept = OMITTED.lightest(state, model);
        return state.particles().size() > 2
                && !process.isChain()
                && state.masses(model.masses()).stream().anyMatch(mass -> mass > 0 && mass < kept);
    }

    /** The least mass that has its terms. */
    double lightest(FinalState state, Model model) {
        if (this != OMITTED) {
            return 0;
        }
        if (state.has(Species::isHeavy)) {
            // Longitudinal bosons raise the terms of a muon beam by s over their squared mass.
            return state.beams().stream()
                    .filter(beam -> !beam.is(Species.ELECTRON) && model.mass(beam) > 0)
                    .mapToDouble(model::mass)
                    .min()
                    .orElse(ALWAYS);
        }
        int size = state.particles().size();
        return size == 4 || size == 5 ? Double.POSITIVE_INFINITY : ALWAYS;
    }

    /**
     * The diagrams that count. Without its mass terms, a fermion couples to a Higgs boson only where that can resonate.
     */
    List<Diagram> diagrams(Subprocess process, Model model) {
        double kept = lightest(process.state(), model);
        if (kept == 0 || Double.isInfinite(kept)) {
            return process.diagrams();
        }
        List<Diagram> some = process.diagrams().stream()
                .filter(diagram -> diagram.vertices()
                        .filter(vertex -> vertex.lorentz() == Vertex.Lorentz.YUKAWA && !vertex.isDecay())
                        .map(vertex -> vertex.legs().get(0))
                        .filter(fermion -> !fermion.isHeavy() && model.mass(fermion) > 0 && model.mass(fermion) < kept)
                        .allMatch(fermion -> model.yukawa().of(fermion) > FEEBLE
                                && diagram.propagators().stream()
                                        .anyMatch(line -> line.canResonate()
                                                && line.species().is(Species.HIGGS))))
                .toList();
        // Where those graphs are all there is, their square is no correction.
        return some.stream().anyMatch(diagram -> !diagram.exchanges(Species.HIGGS)) ? some : process.diagrams();
    }

    /** The probability with which a point is to get the terms; 1 or more for a certainty. */
    public static Real probability(Subprocess process, Model model, Kinematics kinematics) {
        Point point = kinematics.point();
        double kept = OMITTED.lightest(process.state(), model);
        int sampled = process.state().legs(one -> !one.isHeavy() && model.mass(one) < kept);
        IntToDoubleFunction heaviest = legs -> Arrays.stream(Legs.of(legs & (sampled | Legs.BEAMS)))
                .mapToDouble(point::massSquared)
                .filter(square -> square < kept * kept)
                .max()
                .orElse(0);
        Real size = Real.of(
                heaviest.applyAsDouble(-1) / (model.w().mass() * model.w().mass()));
        Set<Integer> seen = new HashSet<>();
        for (Propagator line : process.propagators()) {
            if (line.isLight() && seen.add(line.legs())) {
                double mass = model.mass(line.species());
                // Among six particles a light pair is frequent, and only its own masses matter to it.
                int legs = line.isSpacelike() || Double.isInfinite(kept) ? -1 : line.legs() | Legs.BEAMS;
                size = size.plus(kinematics
                        .invariant(line.legs())
                        .minus(mass * mass)
                        .abs()
                        .inverse()
                        .times(heaviest.applyAsDouble(legs)));
            }
        }
        for (int leg : Legs.of(sampled)) {
            size = size.plus(Real.of(point.massSquared(leg))
                    .over(point.momentum(leg).energy().squared()));
        }
        return size.times(CAUTION).plus(LEAST_PROBABILITY);
    }

    /** What stands for a value at a point that was picked. */
    static Real sampled(Real omitted, Real exact, Real probability) {
        return Real.ONE
                .minus(probability)
                .ifPositive(exact.minus(omitted).times(probability.inverse()).plus(omitted), exact);
    }
}
