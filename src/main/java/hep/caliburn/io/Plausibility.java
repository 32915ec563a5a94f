package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** What every event of a sample obeys, and an event with a damaged number almost never does. */
final class Plausibility {
    /** In GeV: above the rounding of the coarsest format, summed over an event's lines. */
    private static final double TOLERANCE = 2e-4;

    private final BitSet processes = new BitSet();
    private final double tolerance;

    Plausibility(Sample sample) {
        sample.crossSection().processes().forEach(process -> processes.set(process.number()));
        tolerance = TOLERANCE + 1e-7 * sample.sqrtS();
    }

    void require(Event event) throws IOException {
        double[] balance = new double[4];
        int outgoing = 0;
        boolean ordered = true;
        List<Particle> particles = event.particles();
        for (int line = 0; line < particles.size(); line++) {
            Particle particle = particles.get(line);
            int sign =
                    particle.status() == Particle.Status.BEAM ? -1 : particle.status() == Particle.Status.FINAL ? 1 : 0;
            outgoing += Math.max(0, sign);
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
        boolean known = event.process() >= 0 && processes.get(event.process());
        if (!known || outgoing < 4 || !ordered || !weightsFit || !balanced) {
            throw new IOException("an event is damaged");
        }
    }
}
