package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import org.jspecify.annotations.Nullable;

/**
 * An internal line.
 *
 * @param legs those on the side away from the e+ beam
 * @param others those on its side
 * @param pdg the particle that runs towards {@code legs}
 */
public record Propagator(int legs, int others, int pdg) {
    /** What propagates, or null for a fermion. */
    public @Nullable Boson boson() {
        return Boson.of(pdg);
    }

    /** Whether it is a photon, a gluon or a fermion, whose pole only cuts and fermion masses keep away. */
    public boolean isLight() {
        Boson boson = boson();
        return boson == null || boson.isMassless();
    }

    public boolean isSpacelike() {
        return Legs.contains(legs, Legs.ELECTRON);
    }

    /** Whether the beams annihilate into it. */
    public boolean isAnnihilation() {
        return others == Legs.BEAMS;
    }

    /** The outgoing legs on its e- side, or those that it decays to. */
    public int outgoing() {
        return legs & ~Legs.BEAMS;
    }

    public boolean isSpacelikePhoton() {
        return isSpacelike() && boson() == Boson.PHOTON;
    }

    /** For a space-like line, the outgoing legs on the side of the e- beam (direction +1) or the e+ beam (-1). */
    public int side(int direction) {
        return (direction > 0 ? legs : others) & ~Legs.BEAMS;
    }

    /** For a space-like photon, the direction of the beam whose electron sends it. */
    public int senderDirection() {
        return Legs.size(outgoing()) == 1 ? 1 : -1;
    }

    /** For a space-like photon, that beam and that electron. */
    public int sender() {
        return senderDirection() > 0 ? legs : others;
    }

    public boolean isPair() {
        return !isSpacelike() && Legs.size(legs) == 2;
    }

    /** Whether it is a W, Z or Higgs boson that decays to a pair. */
    public boolean isResonance() {
        return isPair() && !isLight();
    }
}
