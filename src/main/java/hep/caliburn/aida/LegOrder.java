package hep.caliburn.aida;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.model.Boson;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Undoes the sorting by mother of formats that give daughters as a range, which loses the particles' numbers. */
final class LegOrder {
    private LegOrder() {}

    /** The event with its outgoing particles in the order of their final state, or nothing if they do not fit. */
    static Optional<Event> restore(Event event, FinalState state) {
        List<Particle> lines = new ArrayList<>();
        List<Particle> outgoing = new ArrayList<>();
        for (Particle particle : event.particles()) {
            (particle.status() == Particle.Status.FINAL ? outgoing : lines).add(particle);
        }
        return arrange(outgoing, 0, state) && lines.addAll(outgoing)
                ? Optional.of(new Event(event.process(), event.weight(), event.variations(), event.scale(), lines))
                : Optional.empty();
    }

    /** Fills the places from this one on. The sorting kept the order of sisters, and beam photons have no mother. */
    private static boolean arrange(List<Particle> outgoing, int place, FinalState state) {
        if (place == state.particles().size()) {
            return outgoing.stream()
                    .skip(place)
                    .allMatch(rest -> rest.mother() == 0 && rest.pdg() == Boson.PHOTON.pdg());
        }
        BitSet mothers = new BitSet();
        for (int line = place; line < outgoing.size(); line++) {
            Particle particle = outgoing.get(line);
            if (!mothers.get(particle.mother())
                    && particle.pdg() == state.particles().get(place).pdg()) {
                outgoing.add(place, outgoing.remove(line));
                if (arrange(outgoing, place + 1, state)) {
                    return true;
                }
                outgoing.add(line, outgoing.remove(place));
            }
            mothers.set(particle.mother());
        }
        return false;
    }
}
