package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import org.jspecify.annotations.Nullable;

/**
 * An internal line, named by the legs on the side away from the e+ beam.
 *
 * @param boson what propagates, or null for a fermion
 */
public record Propagator(int legs, @Nullable Boson boson) {
    public Propagator {
        legs = Legs.contains(legs, Legs.POSITRON) ? Legs.ALL & ~legs : legs;
    }

    public boolean isSpacelike() {
        return Legs.contains(legs, Legs.ELECTRON);
    }

    /** The outgoing legs on its e- side, or those that it decays to. */
    public int outgoing() {
        return legs & Legs.OUTGOING;
    }

    public boolean isPair() {
        return !isSpacelike() && Legs.size(legs) == 2;
    }

    /** Whether it is a W, Z or Higgs boson that decays to a pair. */
    public boolean isResonance() {
        return isPair() && boson != null && !boson.isMassless();
    }
}
