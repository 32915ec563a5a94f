package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The peak of what runs between a beam and the first daughter of a split, as a shape in the variable of {@link
 * Scattering}: a power of the propagator's denominator, which grows linearly from its least value.
 */
final class Exchange {
    /** Heavy bosons give between one and two powers of 1/(M^2 - t), by their polarization. */
    private static final double HEAVY_EXPONENT = 1.5;

    private final TwoBody body;
    private final Scattering scattering;
    private final Region region;
    private final Point collision;
    private final Mapping.Split split;
    private final Momentum beam;
    private final Momentum parent;
    private final double beamMassSquared;

    Exchange(TwoBody body, Scattering scattering, Region region, Point collision) {
        this.body = body;
        this.scattering = scattering;
        this.region = region;
        this.collision = collision;
        split = body.split();
        beam = scattering.oriented(collision.momentum(split.direction() > 0 ? Legs.FIRST_BEAM : Legs.SECOND_BEAM));
        parent = scattering.oriented(body.parent());
        beamMassSquared = collision.massSquared(split.direction() > 0 ? Legs.FIRST_BEAM : Legs.SECOND_BEAM);
    }

    /**
     * The shape.
     *
     * @param outside the sum of the outgoing momenta that are not in the parent
     * @param emitted what the beam has given off before, if anything
     */
    Shape shape(Momentum outside, @Nullable Momentum emitted) {
        Peak peak = split.exchange();
        if (peak.equals(Peak.FLAT)) {
            return Shape.FLAT;
        }
        double exponent =
                peak.isResonance() ? HEAVY_EXPONENT : peak.equals(Peak.MASSLESS) ? region.photonExponent() : 1;
        Real slope = beam.plus().times(parent.minus());
        if ((split.first() & ~region.photons()) == 0) {
            // The denominator is 2 p.k, which for a photon along the beam is me^2 times its share of the energy.
            Real dead = scattering.mostForward().get(0).plus().times(beam.minus());
            return power(1, (dead.isZero() ? Real.of(1e-3 * region.smallScale()) : dead).over(slope));
        }
        if (!region.isMassive()) {
            return new Shape.PowerLaw(
                    exponent, scale().minus(body.firstMass2()).over(slope).plus(scattering.least()));
        }
        if (emitted == null
                && beamMassSquared == 0
                && peak.equals(Peak.FERMION)
                && Legs.size(split.first()) == 1
                && !region.isHeavy(split.first())
                && !body.firstMass2().isZero()) {
            // A real photon makes this fermion, whose own mass ends the peak.
            return power(1, scattering.least().plus(cutScale().over(slope)));
        }
        if (emitted != null) {
            // A virtual boson splits, and its own virtuality blurs the peak.
            Real blur = emitted.ptSquared()
                    .plus(peak.isResonance() ? scale() : cutScale())
                    .plus(least(body.firstMass2()));
            return power(
                    exponent, blur.over(parent.plus().times(parent.minus())).plus(scattering.least()));
        }
        // In elastic scattering no mass bounds the transfer.
        boolean elastic = Legs.size(region.outgoing()) == 2 && peak.equals(Peak.MASSLESS);
        Real floor = beamMassSquared == 0 || peak.isResonance() || elastic ? scale() : cutScale();
        Real electron = Real.of(peak.equals(Peak.FERMION) ? beamMassSquared : 0);
        return power(exponent, leastTransfer(outside).plus(floor).plus(electron).over(slope));
    }

    private Shape power(double exponent, Real offset) {
        return new Shape.PowerLaw(exponent, offset.min(body.momentumShare().times(2 * Shape.FARTHEST)));
    }

    /** For a massless fermion that a photon makes, something below the photon's least virtuality. */
    private Real least(Real massSquared) {
        return Real.of(massSquared.isZero() ? Region.SMALL_SHARE * Region.SMALL_SHARE * region.smallScale() : 0);
    }

    /** The least -t, from the energy that the beam passes on, which is known even where it is tiny. */
    private Real leastTransfer(Momentum outside) {
        List<Momentum> daughters = scattering.mostForward();
        Momentum first = daughters.get(0);
        Real otherBeam = scattering
                .oriented(collision.momentum(split.direction() > 0 ? Legs.SECOND_BEAM : Legs.FIRST_BEAM))
                .plus();
        Real loss = daughters
                .get(1)
                .plus()
                .plus(scattering.oriented(outside).plus())
                .minus(otherBeam);
        boolean scattered = body.firstMass2().equals(Real.of(beamMassSquared));
        Real gain = scattered
                ? loss.times(beam.minus()).plus(first.ptSquared()).over(first.plus())
                : first.minus().minus(beam.minus());
        return loss.times(gain).abs().plus(first.ptSquared());
    }

    /** The -t at which the peak levels off where no fermion mass does it. */
    private Real scale() {
        Peak peak = split.exchange();
        if (peak.isResonance()) {
            double mass = peak.resonance(region.model()).mass();
            return Real.of(mass * mass);
        }
        if (Legs.size(split.first()) > 1) {
            return Real.of(region.smallScale() * Region.SMALL_SHARE);
        }
        if (peak.equals(Peak.MASSLESS) && region.isForward(split.first())) {
            return forwardTransfer();
        }
        // An almost real photon splits into a pair along the beam, at transfers down to its own virtuality.
        return cutScale().isZero()
                ? share().times(region.smallScale() * (region.hasForward() ? Region.SMALL_SHARE : 1))
                : cutScale();
    }

    private Real cutScale() {
        return share().times(
                        Legs.size(split.first()) > 1
                                ? 0
                                : region.typicalTransfer(Legs.first(split.first()), split.direction()) / 4);
    }

    /**
     * Of the nominal s, what sets the scale of transfers. Two particles are made at any energy, and theirs fall with
     * it.
     */
    private Real share() {
        return Legs.size(region.outgoing()) == 2
                ? collision.s().times(Math.pow(region.beams().sqrtS(), -2))
                : Real.ONE;
    }

    /** About the least -t of an untagged electron, me^2 x^2 for the energy fraction x that it loses. */
    private Real forwardTransfer() {
        double mass = Masses.PHYSICAL.of(Species.ELECTRON);
        Real kept = body.mass2().minus(body.secondMass2()).over(parent.minus().times(beam.plus()));
        return Real.ONE
                .minus(kept)
                .squared()
                .plus(Region.SMALL_SHARE * Region.SMALL_SHARE)
                .times(mass * mass / 4);
    }
}
