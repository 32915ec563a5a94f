package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * How a point gets the mass terms of spinors and numerators. They cost ten times the rest, and at most points they are
 * tiny. So a point gets them with a probability that follows their size, and then divided by it. That leaves the mean
 * of every weight exact, which is all that cross sections, unweighting and the drawing of helicities ask.
 */
public enum MassTerms {
    /** Masses stay in the denominators alone. Without masses, this is all there is. */
    OMITTED,

    /** For a point that was picked with its {@link #probability}. */
    SAMPLED,

    EXACT;

    private static final double LEAST_PROBABILITY = 1.0 / 64;

    /**
     * The probability over the estimated relative size of the terms. A weight stays positive up to that many times it.
     */
    private static final double CAUTION = 30;

    /**
     * Whether a state's points get them now and then. Few particles are cheap, and beside heavy ones they can be large.
     */
    public static boolean areSampled(FinalState state) {
        return state.particles().size() >= 4 && !state.has(Species::isHeavy);
    }

    /** The probability with which a point is to get the terms; 1 or more for a certainty. */
    public static Real probability(Subprocess process, Model model, Kinematics kinematics) {
        Point point = kinematics.point();
        Real inverseScales = Real.of(1 / (model.w().mass() * model.w().mass()));
        Set<Integer> seen = new HashSet<>();
        for (Propagator line : process.propagators()) {
            if (line.isLight() && seen.add(line.legs())) {
                double mass = model.mass(line.species());
                inverseScales = inverseScales.plus(kinematics
                        .invariant(line.legs())
                        .minus(mass * mass)
                        .abs()
                        .inverse());
            }
        }
        double heaviest = Collections.max(point.masses());
        Real size = inverseScales.times(heaviest * heaviest);
        for (int leg : Legs.of(point.outgoingLegs())) {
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
