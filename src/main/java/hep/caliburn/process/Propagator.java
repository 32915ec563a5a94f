package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;

/**
 * An internal line.
 *
 * @param legs those on the side away from the second beam
 * @param others those on its side
 * @param species the particle that runs towards {@code legs}
 * @param photons the outgoing photons of the state, which do not change what kind of line it is
 * @param canResonate whether it is heavy and time-like, and light enough products allow it its mass
 */
public record Propagator(int legs, int others, Species species, int photons, boolean canResonate) {
    /** Whether it is a photon, a gluon or a light fermion, whose pole only cuts and fermion masses keep away. */
    public boolean isLight() {
        return !species.isHeavy();
    }

    public boolean isSpacelike() {
        return Legs.contains(legs, Legs.FIRST_BEAM);
    }

    /** Whether the beams annihilate into it, before or after they radiate. */
    public boolean isAnnihilation() {
        return (others & ~photons) == Legs.BEAMS;
    }

    /** The outgoing legs on the side of the first beam, or those that it decays to. */
    public int outgoing() {
        return legs & ~Legs.BEAMS;
    }

    /** The same without photons. */
    public int core() {
        return outgoing() & ~photons;
    }

    public boolean isSpacelikePhoton() {
        return isSpacelike() && species.isPhoton();
    }

    /** For a space-like line, the outgoing legs on the side of the first beam (direction +1) or the second (-1). */
    public int side(int direction) {
        return (direction > 0 ? legs : others) & ~Legs.BEAMS;
    }

    /** The same with that beam. */
    public int withBeam(int direction) {
        return direction > 0 ? legs : others;
    }

    /** Whether it is time-like and makes two particles, apart from photons. */
    public boolean isPair() {
        return !isSpacelike() && Legs.size(core()) == 2;
    }

    /** Whether events record it. What the beams annihilate into is a resonance only if it makes a pair. */
    public boolean isResonance() {
        return canResonate && (!isAnnihilation() || isPair());
    }

    /** The same line as if all photons were emitted elsewhere. */
    Propagator withoutPhotons() {
        return new Propagator(legs & ~photons, others | photons, species, photons, canResonate);
    }
}
