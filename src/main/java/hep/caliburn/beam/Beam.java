package hep.caliburn.beam;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.stream.Stream;

/**
 * One beam in one collision.
 *
 * @param energy its energy before radiation, after spread and spectrum
 * @param loss -ln x, for the energy fraction x that it keeps. It is the variable because x itself often rounds to 1
 * @param polarization its mean helicity
 * @param tail for the e- beam, how much more often {@link Spectrum#draw} gives both energies when asked for its tail
 * @param tilt the direction of its photon, as (px + i py) / (E + |pz|) if that goes forward
 * @param isEquivalent whether the fraction x is a photon's, which enters the process while the lepton goes on
 */
public record Beam(Real energy, Real loss, Real polarization, Real tail, Complex tilt, boolean isEquivalent) {
    /** Unpolarized, and with no radiation. */
    public static Beam of(Real energy) {
        return new Beam(energy, Real.ZERO, Real.ZERO, Real.ONE, Complex.ZERO, false);
    }

    /** The numbers that differ from point to point. */
    public List<Real> columns() {
        return Stream.of(energy, polarization, tail, loss, tilt.re(), tilt.im())
                .filter(value -> !value.isConstant())
                .toList();
    }

    public Beam withLoss(Real radiated) {
        return new Beam(energy, radiated, polarization, tail, tilt, isEquivalent);
    }

    public Beam withTilt(Complex direction) {
        return new Beam(energy, loss, polarization, tail, direction, isEquivalent);
    }

    /**
     * The mean helicity of what enters the process. A hard photon takes that of its lepton, and a soft one has none.
     */
    public Real helicity() {
        Real kept = radiatedFraction().squared();
        return isEquivalent ? polarization.times(Real.ONE.minus(kept)).over(kept.plus(1)) : polarization;
    }

    public Real fraction() {
        return Elementary.exp(loss.negate());
    }

    /** 1 - x, the energy fraction of the photon. */
    public Real radiatedFraction() {
        return loss.isZero() ? Real.ZERO : loss.times(Elementary.decayedFraction(loss));
    }

    /** The large light-cone component after radiation, twice the energy. */
    public Real lightCone() {
        return energy.times(fraction()).times(2);
    }
}
