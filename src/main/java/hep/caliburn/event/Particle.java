package hep.caliburn.event;

/**
 * One line of an event record, with momenta in GeV in the laboratory frame.
 *
 * @param pdg the Particle Data Group code
 * @param status what the particle is in the event
 * @param mother the line, counted from 1, of the resonance that it comes from; 0 if it is a beam or comes from both
 * @param colour the tag of its colour line, or 0
 * @param anticolour the tag of its anticolour line, or 0
 * @param helicity -1 or +1, or 0 where none is defined
 */
public record Particle(
        int pdg,
        Status status,
        int mother,
        int colour,
        int anticolour,
        double px,
        double py,
        double pz,
        double energy,
        double mass,
        int helicity) {

    /** The role of a line. */
    public enum Status {
        BEAM,
        RESONANCE,
        FINAL
    }

    /** The transverse momentum. */
    public double pt() {
        return Math.sqrt(px * px + py * py);
    }

    /** The cosine of the angle to the e- beam. */
    public double cosTheta() {
        return pz / Math.sqrt(px * px + py * py + pz * pz);
    }
}
