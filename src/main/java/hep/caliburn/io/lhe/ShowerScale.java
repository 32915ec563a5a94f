package hep.caliburn.io.lhe;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.model.Flavour;
import java.util.List;

/**
 * Where a shower starts: at the event's scale, or if it has gluons, at the transverse momentum of the softer one.
 * Harder gluons are the matrix element's to make.
 */
final class ShowerScale {
    private ShowerScale() {}

    static double of(Event event) {
        double scale = event.scale();
        List<Particle> lines = event.particles();
        for (int i = 2; i < lines.size(); i++) {
            if (isGluon(lines.get(i))) {
                scale = Math.min(scale, pt(lines.get(i), lines));
            }
        }
        return scale;
    }

    /** An event that was read with the shower's scale, with its own again. */
    static Event undone(Event event) {
        for (Particle line : event.particles()) {
            if (isGluon(line)) {
                return new Event(
                        event.process(),
                        event.weight(),
                        event.variations(),
                        event.fermions().mass(3, 4, 5, 6),
                        event.particles());
            }
        }
        return event;
    }

    private static boolean isGluon(Particle particle) {
        return particle.pdg() == Flavour.GLUON.pdg();
    }

    /** Relative to its two neighbours in colour, as dipole showers order their emissions. */
    private static double pt(Particle gluon, List<Particle> lines) {
        Particle before = gluon;
        Particle after = gluon;
        for (Particle line : lines) {
            before = line.colour() == gluon.anticolour() ? line : before;
            after = line.anticolour() == gluon.colour() ? line : after;
        }
        double first = twiceDot(before, gluon);
        double second = twiceDot(gluon, after);
        return Math.sqrt(Math.max(0, first * second / (first + second + twiceDot(before, after))));
    }

    private static double twiceDot(Particle a, Particle b) {
        return 2 * (a.energy() * b.energy() - a.px() * b.px() - a.py() * b.py() - a.pz() * b.pz());
    }
}
