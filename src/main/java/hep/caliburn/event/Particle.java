package hep.caliburn.event;

import hep.caliburn.model.Species;

/**
 * One line of an event record, with momenta in GeV in the laboratory frame.
 *
 * @param pdg the Particle Data Group code
 * @param status what the particle is in the event
 * @param mother the line, counted from 1, of the resonance that it comes from; 0 if it is a beam or comes from both
 * @param colour the tag of its colour line, or 0
 * @param anticolour the tag of its anticolour line, or 0
 * @param helicity -1 or +1, or 0 for a longitudinal boson and where none is defined; see {@link #hasHelicity}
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

    /** Whether its helicity is defined. An outgoing W, Z or Higgs boson always has one, and that may be 0. */
    public boolean hasHelicity() {
        Species species = Species.find(pdg);
        return helicity != 0 || (status == Status.FINAL && species != null && species.isHeavy() && species.isBoson());
    }

    /** The transverse momentum. */
    public double pt() {
        return Math.sqrt(px * px + py * py);
    }

    /** The cosine of the angle to the first beam. */
    public double cosTheta() {
        return pz / Math.sqrt(px * px + py * py + pz * pz);
    }
}
