package hep.caliburn.event;

import java.util.List;

/**
 * One collision. Its lines are the e- and e+ beams at full energy, then any resonances, the four outgoing particles in
 * the order of their final state, and any photons from the beams.
 *
 * @param process the number of the final state, as {@code caliburn processes} lists it
 * @param weight in pb; the mean over a sample is its cross section
 * @param variations the weights for the card's parameter points, in the same unit
 * @param scale the mass of the four-fermion system, in GeV
 */
public record Event(int process, double weight, List<Double> variations, double scale, List<Particle> particles) {
    /** Keeps copies of the lists. */
    public Event {
        variations = List.copyOf(variations);
        particles = List.copyOf(particles);
    }

    /** The four outgoing particles. */
    public Fermions fermions() {
        return new Fermions(particles.stream()
                .filter(particle -> particle.status() == Particle.Status.FINAL)
                .limit(4)
                .toList());
    }

    /** The same event with every weight multiplied. */
    public Event scaled(double factor) {
        return factor == 1
                ? this
                : new Event(
                        process,
                        weight * factor,
                        variations.stream().map(other -> other * factor).toList(),
                        scale,
                        particles);
    }
}
