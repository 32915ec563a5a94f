package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;

/** A line of fermion number or of colour, by the legs at its ends with every leg taken as outgoing. */
public record Line(int fermion, int antifermion) {
    public int legs() {
        return Legs.set(fermion, antifermion);
    }

    public boolean isOutgoing() {
        return (legs() & Legs.BEAMS) == 0;
    }

    public boolean isBeams() {
        return legs() == Legs.BEAMS;
    }
}
