package hep.caliburn.integration;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.event.Fermions;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.FinalState;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Laboratory;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is integrated, and with which mappings.
 *
 * @param model the parameters of the matrix element, or null to take it as 1 GeV^-4
 * @param factor a user's function, by which the matrix element is multiplied
 */
public record Integrand(
        Acceptance acceptance,
        Region region,
        List<Mapping> mappings,
        @Nullable Model model,
        @Nullable ToDoubleFunction<Fermions> factor) {
    /** One GeV^-2 in pb. */
    public static final double PICOBARN = 0.3893793721e9;

    /**
     * The integrand at a point.
     *
     * @param firstPairing positive where the written momenta follow the first of the acceptance's pairings
     */
    record Value(Real value, Real firstPairing, Laboratory written) {}

    public FinalState state() {
        return acceptance.process().state();
    }

    public Integrand with(List<Mapping> others) {
        return new Integrand(acceptance, region, others, model, factor);
    }

    /** Whether one zone stands for others. In grids of versions 1 and 2, no mapping aims at any. */
    boolean isFolded() {
        return acceptance.folding().folds()
                && mappings.stream().anyMatch(mapping -> !mapping.zone().isEverywhere());
    }

    /** The factor that the cuts put on the weight of a point. */
    Real share(Point point) {
        return acceptance
                .margin(point)
                .ifPositive(isFolded() ? acceptance.folding().weight(written(point, Real.ONE)) : Real.ONE, Real.ZERO);
    }

    /** Whether some points are to get mass terms. */
    boolean hasMassTerms() {
        return model != null && region.isMassive() && MassTerms.areSampled(acceptance.process(), model);
    }

    /** What the other points get. */
    public MassTerms plainTerms() {
        return region.isMassive() && !hasMassTerms() ? MassTerms.EXACT : MassTerms.OMITTED;
    }

    /** The matrix element for some parameters, with what these cuts need. */
    public MatrixElement element(Model parameters, Kinematics kinematics, MassTerms terms) {
        Set<MatrixElement.Option> options = EnumSet.noneOf(MatrixElement.Option.class);
        if (acceptance.reachesBeam() && !region.isMassive()) {
            options.add(MatrixElement.Option.FORWARD);
        }
        if (acceptance.dependsOnPairing()) {
            options.add(MatrixElement.Option.PAIRINGS);
        }
        return new MatrixElement(acceptance.process(), parameters, kinematics, terms, options);
    }

    /** A random number chooses the pairing, where the written momenta depend on it. */
    Value at(Kinematics kinematics, MassTerms terms, Real random) {
        Point point = kinematics.point();
        MatrixElement element = model == null ? null : element(model, kinematics, terms);
        Real square = element == null ? Real.ONE : element.average();
        Real value = square.times(flux(kinematics));
        if (!acceptance.dependsOnPairing()) {
            return new Value(value, Real.ONE, written(point, Real.ONE));
        }
        Real first = (element == null ? Real.of(0.5) : element.pairingWeight(0)).minus(square.times(random));
        Laboratory written = written(point, first);
        return new Value(acceptance.margin(written).ifPositive(value, Real.ZERO), first, written);
    }

    public Laboratory written(Point point, Real firstPairing) {
        Laboratory first = acceptance.written(point, 0);
        return acceptance.dependsOnPairing() ? first.where(firstPairing, acceptance.written(point, 1)) : first;
    }

    private Real flux(Kinematics kinematics) {
        Point point = kinematics.point();
        if (state().isDecay()) {
            // A width in GeV. The matrix element has a quarter of the sum over the parent's states.
            Species parent = state().beams().get(Legs.FIRST_BEAM);
            int states =
                    Math.abs(parent.colour()) * (parent.spin() == Species.Spin.SCALAR ? 1 : parent.isBoson() ? 3 : 2);
            return Real.of(2
                    * state().symmetryFactor()
                    / (states
                            * acceptance.beams().sqrtS()
                            * StrictMath.pow(2 * Math.PI, 3 * point.outgoing().size() - 4)));
        }
        Real flux = Real.of(PICOBARN
                        / (2 * StrictMath.pow(2 * Math.PI, 3 * point.outgoing().size() - 4)))
                .over(point.s().times(point.beamVelocity()));
        return flux.times(acceptance.beams().density(Legs.FIRST_BEAM, point.first(), transfer(kinematics, 1)))
                .times(acceptance.beams().density(Legs.SECOND_BEAM, point.second(), transfer(kinematics, -1)))
                .times(state().symmetryFactor() * acceptance.beams().luminosity());
    }

    /** The least momentum transfer to a particle that can come from a beam by the exchange of a photon. */
    private @Nullable Real transfer(Kinematics kinematics, int direction) {
        return acceptance.process().senders().stream()
                .filter(sender -> sender.direction() == direction
                        && state().species(sender.leg()).equals(state().beams().get(sender.beam())))
                .map(sender -> kinematics.invariant(sender.legs()).abs())
                .reduce(Real::min)
                .orElse(null);
    }
}
