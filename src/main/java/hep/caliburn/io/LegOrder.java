package hep.caliburn.io;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import hep.caliburn.process.ProcessPattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Undoes {@link Lineage#grouped}, which loses the numbers of the outgoing particles. Two of one kind with different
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
                        state -> ProcessPattern.particles(state.finalState()).stream()
                                .map(Species::pdg)
                                .toList()));
    }

    /** The event with its outgoing particles in the order of their final state, and any beam photons last. */
    public Event restore(Event event) throws IOException {
        List<Particle> lines = event.particles();
        List<Integer> rows = new ArrayList<>();
        List<Integer> outgoing = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            (lines.get(row).status() == Particle.Status.FINAL ? outgoing : rows).add(row);
        }
        List<Integer> state = states.get(event.process());
        if (state == null || !arrange(lines, outgoing, 0, state)) {
            throw new IOException("an event is damaged");
        }
        rows.addAll(outgoing);
        return new Event(
                event.process(), event.weight(), event.variations(), event.scale(), Lineage.reordered(lines, rows));
    }

    /** Fills the places from this one on. The sorting kept the order of sisters, and beam photons have no mother. */
    private static boolean arrange(List<Particle> lines, List<Integer> outgoing, int place, List<Integer> state) {
        if (place == state.size()) {
            return outgoing.stream().skip(place).map(lines::get).allMatch(rest -> Lineage.isRemnant(rest, lines));
        }
        BitSet mothers = new BitSet();
        for (int next = place; next < outgoing.size(); next++) {
            Particle particle = lines.get(outgoing.get(next));
            if (!mothers.get(particle.mother()) && particle.pdg() == state.get(place)) {
                outgoing.add(place, outgoing.remove(next));
                if (arrange(lines, outgoing, place + 1, state)) {
                    return true;
                }
                outgoing.add(next, outgoing.remove(place));
            }
            mothers.set(particle.mother());
        }
        return false;
    }
}
