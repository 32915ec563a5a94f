package hep.caliburn.io;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Undoes {@link Family#grouped}, which loses the numbers of the outgoing particles. Two of one kind with different
 * mothers may change places.
 */
public final class LegOrder {
    private final Map<Integer, List<Integer>> states;

    public LegOrder(Sample sample) {
        states = states(sample);
    }

    /** By the number of a final state: its PDG codes, in the order in which the card wrote it. */
    static Map<Integer, List<Integer>> states(Sample sample) {
        return sample.crossSection().processes().stream()
                .collect(Collectors.toMap(
                        CrossSection.State::number,
                        state -> Stream.of(state.finalState().split(" "))
                                .map(name -> Flavour.named(name).orElseThrow().pdg())
                                .toList()));
    }

    /** The event with its outgoing particles in the order of their final state, and any beam photons last. */
    public Event restore(Event event) throws IOException {
        List<Particle> lines = new ArrayList<>();
        List<Particle> outgoing = new ArrayList<>();
        for (Particle particle : event.particles()) {
            (particle.status() == Particle.Status.FINAL ? outgoing : lines).add(particle);
        }
        List<Integer> state = states.get(event.process());
        if (state == null || !arrange(outgoing, 0, state)) {
            throw new IOException("an event is damaged");
        }
        lines.addAll(outgoing);
        return new Event(event.process(), event.weight(), event.variations(), event.scale(), lines);
    }

    /** Fills the places from this one on. The sorting kept the order of sisters, and beam photons have no mother. */
    private static boolean arrange(List<Particle> outgoing, int place, List<Integer> state) {
        if (place == state.size()) {
            return outgoing.stream()
                    .skip(place)
                    .allMatch(rest -> rest.mother() == 0 && rest.pdg() == Boson.PHOTON.pdg());
        }
        BitSet mothers = new BitSet();
        for (int line = place; line < outgoing.size(); line++) {
            Particle particle = outgoing.get(line);
            if (!mothers.get(particle.mother()) && particle.pdg() == state.get(place)) {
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
