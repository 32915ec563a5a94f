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

    public boolean isSpacelikePhoton() {
        return isSpacelike() && boson == Boson.PHOTON;
    }

    /** For a space-like line, the outgoing legs on the side of the e- beam (direction +1) or the e+ beam (-1). */
    public int side(int direction) {
        return direction > 0 ? outgoing() : Legs.OUTGOING & ~legs;
    }

    /** For a space-like photon, the direction of the beam whose electron sends it. */
    public int senderDirection() {
        return Legs.size(outgoing()) == 1 ? 1 : -1;
    }

    public boolean isPair() {
        return !isSpacelike() && Legs.size(legs) == 2;
    }

    /** Whether it is a W, Z or Higgs boson that decays to a pair. */
    public boolean isResonance() {
        return isPair() && boson != null && !boson.isMassless();
    }
}
