package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.model.Species;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The mothers and daughters of an event's lines, counted from 1, as HEPEVT-like formats want them. */
public final class Lineage {
    /** No event has more lines. */
    public static final int MOST_LINES = 19;

    private static final int FEWEST_LINES = 4;

    private Lineage() {}

    public static int firstMother(Particle particle) {
        return particle.status() == Particle.Status.BEAM ? 0 : Math.max(1, particle.mother());
    }

    public static int lastMother(Particle particle) {
        return particle.status() == Particle.Status.BEAM ? 0 : Math.max(2, particle.mother());
    }

    /**
     * The event with the daughters of each line next to each other, since these formats give daughters as a range. The
     * beams' own products come first; within each group the order is kept.
     */
    public static List<Particle> grouped(Event event) {
        List<Particle> lines = List.copyOf(event.particles());
        // Resonances are in this order among themselves already.
        return reordered(
                lines,
                IntStream.range(0, lines.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(row -> lines.get(row).mother()))
                        .toList());
    }

    /** The lines of these rows, counted from 0, with their mothers renumbered. */
    static List<Particle> reordered(List<Particle> lines, List<Integer> rows) {
        List<Particle> reordered = new ArrayList<>(lines.size());
        for (int row : rows) {
            Particle line = lines.get(row);
            int mother = line.mother() == 0 ? 0 : rows.indexOf(line.mother() - 1) + 1;
            reordered.add(
                    mother == line.mother()
                            ? line
                            : new Particle(
                                    line.pdg(),
                                    line.status(),
                                    mother,
                                    line.colour(),
                                    line.anticolour(),
                                    line.px(),
                                    line.py(),
                                    line.pz(),
                                    line.energy(),
                                    line.mass(),
                                    line.helicity()));
        }
        return reordered;
    }

    /** The first and last daughter of a line of a {@link #grouped} event, or two zeros. */
    public static int[] daughters(List<Particle> lines, int line) {
        int[] range = new int[2];
        for (int i = lines.size(); i > 2; i--) {
            if (lines.get(i - 1).mother() == (line <= 2 ? 0 : line)) {
                range[0] = i;
                range[1] = Math.max(range[1], i);
            }
        }
        return range;
    }

    /** Whether a line can be what a beam gave off: a photon, or its own particle. */
    static boolean isRemnant(Particle line, List<Particle> lines) {
        return line.mother() == 0
                && (line.pdg() == Species.PHOTON.pdg()
                        || line.pdg() == lines.get(0).pdg()
                        || line.pdg() == lines.get(1).pdg());
    }

    /** The number of resonances, which follow the beams. */
    public static int resonances(List<Particle> lines) {
        int resonances = 0;
        while (lines.get(2 + resonances).status() == Particle.Status.RESONANCE) {
            resonances++;
        }
        return resonances;
    }

    /** The number of lines that a file states, if an event can have that many. */
    public static int count(int stated) throws IOException {
        if (stated < FEWEST_LINES || stated > MOST_LINES) {
            throw new IOException("an event claims to have " + stated + " particles");
        }
        return stated;
    }

    /** The status code of HepMC, which ProMC shares. */
    public static int code(Particle.Status status) {
        return switch (status) {
            case BEAM -> 4;
            case RESONANCE -> 2;
            case FINAL -> 1;
        };
    }

    /** The status of a code of any of the formats: all but 1 and 2 mark a beam. */
    public static Particle.Status status(int code) {
        return code == 1 ? Particle.Status.FINAL : code == 2 ? Particle.Status.RESONANCE : Particle.Status.BEAM;
    }

    /** The mother of a {@link Particle} whose first mother in a file is this line. */
    public static int mother(int firstMother) {
        return firstMother > 2 ? firstMother : 0;
    }

    /** The charge of a particle, in thirds of the positron's. */
    public static int thirds(int pdg) {
        Species species = Species.find(pdg);
        return species == null ? 0 : species.thirds();
    }

    /** The number of the event with this index in a file. Formats keep it in 32 bits. */
    public static int number(long firstNumber, long index) {
        return (int) ((firstNumber + index - 1) % Integer.MAX_VALUE + 1);
    }

    /** The number of lines of some events. */
    public static int lines(List<Event> events) {
        return events.stream().mapToInt(event -> event.particles().size()).sum();
    }
}
