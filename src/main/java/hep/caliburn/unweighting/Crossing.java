package hep.caliburn.unweighting;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;

/**
 * The boost along +x that takes a head-on collision to one whose beams cross.
 *
 * @param angle the full angle between the beams, in radians
 */
public record Crossing(double angle) {
    /** The boost back. */
    public Crossing undone() {
        return new Crossing(-angle);
    }

    public Event of(Event event) {
        return angle == 0
                ? event
                : new Event(
                        event.process(),
                        event.weight(),
                        event.variations(),
                        event.scale(),
                        event.particles().stream().map(this::of).toList());
    }

    public Particle of(Particle p) {
        double sinh = StrictMath.tan(angle / 2);
        double cosh = Math.sqrt(1 + sinh * sinh);
        return angle == 0
                ? p
                : new Particle(
                        p.pdg(),
                        p.status(),
                        p.mother(),
                        p.colour(),
                        p.anticolour(),
                        cosh * p.px() + sinh * p.energy(),
                        p.py(),
                        p.pz(),
                        cosh * p.energy() + sinh * p.px(),
                        p.mass(),
                        p.helicity());
    }
}
