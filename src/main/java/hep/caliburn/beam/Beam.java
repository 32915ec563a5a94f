package hep.caliburn.beam;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One beam in one collision.
 *
 * @param energy its energy before radiation
 * @param loss -ln x, for the energy fraction x that it keeps. It is the variable because x itself often rounds to 1
 */
public record Beam(Real energy, Real loss) {
    public static Beam read(Beams beams, Supplier<Real> columns) {
        return new Beam(
                beams.spread() > 0 ? columns.get() : Real.of(beams.sqrtS() / 2),
                beams.radiation() ? columns.get() : Real.ZERO);
    }

    public List<Real> columns() {
        return Stream.of(energy, loss).filter(value -> !value.isConstant()).toList();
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
