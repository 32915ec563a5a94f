package hep.caliburn.event;

import hep.caliburn.process.Catalogue;
import java.util.List;

/**
 * One collision. Its lines are the two beam particles as they collide, then any resonances, each after its mother, the
 * outgoing particles in the order of their final state, and any photons from the beams.
 *
 * @param process the number of the final state, as {@code caliburn processes} lists it
 * @param weight in pb; the mean over a sample is its cross section
 * @param variations the weights for the card's parameter points, in the same unit
 * @param scale the mass of the final state, in GeV
 */
public record Event(int process, double weight, List<Double> variations, double scale, List<Particle> particles) {
    /** Keeps copies of the lists. */
    public Event {
        variations = List.copyOf(variations);
        particles = particles instanceof ParticleView ? particles : List.copyOf(particles);
    }

    /** The outgoing particles of the final state, in its order, without the photons of the beams. */
    public List<Particle> outgoing() {
        return particles.stream()
                .filter(particle -> particle.status() == Particle.Status.FINAL)
                .limit(Catalogue.size(process))
                .toList();
    }

    /** The same, by their numbers in the cut language. */
    public Fermions fermions() {
        return new Fermions(outgoing());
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
