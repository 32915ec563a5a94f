package hep.caliburn.event;

import java.util.List;

/**
 * The outgoing particles of a point or event, whether fermions or not, without the photons of the beams.
 *
 * @param list in the order in which the final state was written
 */
public record Fermions(List<Particle> list) {
    /** Keeps a copy of the list. */
    public Fermions {
        list = List.copyOf(list);
    }

    /** A particle by its number in the cut language, from 3 on. */
    public Particle get(int number) {
        return list.get(number - 3);
    }

    /** The invariant mass, in GeV, of the particles with these numbers. */
    public double mass(int... numbers) {
        double energy = 0;
        double px = 0;
        double py = 0;
        double pz = 0;
        for (int number : numbers) {
            Particle particle = get(number);
            energy += particle.energy();
            px += particle.px();
            py += particle.py();
            pz += particle.pz();
        }
        return Math.sqrt(Math.max(0, energy * energy - px * px - py * py - pz * pz));
    }
}
