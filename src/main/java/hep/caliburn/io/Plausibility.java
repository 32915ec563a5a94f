package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What every event of a sample obeys, and an event with a damaged number almost never does. */
final class Plausibility {
    /** In GeV: above the rounding of the coarsest format, summed over an event's lines. */
    private static final double TOLERANCE = 2e-4;

    private final Map<Integer, List<Integer>> states;
    private final List<Species> beams;
    private final double tolerance;

    Plausibility(Sample sample) {
        states = LegOrder.states(sample);
        beams = Setup.of(sample).beams();
        tolerance = TOLERANCE + 1e-7 * sample.sqrtS();
    }

    void require(Event event) throws IOException {
        double[] balance = new double[4];

        boolean ordered = true;
        List<Particle> particles = event.particles();
        for (int line = 0; line < particles.size(); line++) {
            Particle particle = particles.get(line);
            int sign =
                    particle.status() == Particle.Status.BEAM ? -1 : particle.status() == Particle.Status.FINAL ? 1 : 0;

            ordered &= (line < 2) == (sign < 0)
                    && Double.isFinite(particle.mass())
                    && (particle.mother() == 0 || (particle.mother() > 2 && particle.mother() <= line));
            balance[0] += sign * particle.energy();
            balance[1] += sign * particle.px();
            balance[2] += sign * particle.py();
            balance[3] += sign * particle.pz();
        }
        boolean weightsFit = event.weight() > 0 && Double.isFinite(event.weight() + event.scale());
        boolean balanced = true;
        for (double sum : balance) {
            balanced &= Math.abs(sum) < tolerance;
        }
        if (!ordered || !weightsFit || !balanced) {
            throw new IOException("an event is damaged");
        }
        if (!hasItsParticles(event)) {
            throw new IOException("the particles of an event are not those of its process");
        }
    }

    /** The beams, the final state in its order and then photons, and resonances with the charge of their products. */
    private boolean hasItsParticles(Event event) {
        List<Integer> state = states.get(event.process());
        List<Particle> lines = event.particles();
        if (state == null
                || lines.get(0).pdg() != beams.get(0).pdg()
                || lines.get(1).pdg() != beams.get(1).pdg()) {
            return false;
        }
        int outgoing = 0;
        int[] thirds = new int[lines.size() + 1];
        for (int row = lines.size(); row > 2; row--) {
            Particle line = lines.get(row - 1);
            if (line.status() == Particle.Status.RESONANCE
                    && (Optional.ofNullable(Species.find(line.pdg()))
                                    .filter(Species::isHeavy)
                                    .isEmpty()
                            || Lineage.thirds(line.pdg()) != thirds[row])) {
                return false;
            }
            thirds[line.mother()] += Lineage.thirds(line.pdg());
        }
        for (Particle line : lines) {
            if (line.status() == Particle.Status.FINAL
                    && !(outgoing++ < state.size()
                            ? line.pdg() == state.get(outgoing - 1)
                            : Lineage.isRemnant(line, lines))) {
                return false;
            }
        }
        return outgoing >= state.size();
    }
}
