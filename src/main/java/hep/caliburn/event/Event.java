package hep.caliburn.event;

import hep.caliburn.process.Catalogue;
import java.util.List;

/**
 * One collision. Its lines are the e- and e+ as they collide, then any resonances, the outgoing particles in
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
        particles = particles instanceof ParticleView ? particles : List.copyOf(particles);
    }

    /** The outgoing particles of the final state: four, or five with its photon. */
    public Fermions fermions() {
        boolean photon = process > 0
                && process <= Catalogue.all().size()
                && Catalogue.all().get(process - 1).photon() != 0;
        return new Fermions(particles.stream()
                .filter(particle -> particle.status() == Particle.Status.FINAL)
                .limit(photon ? 5 : 4)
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
