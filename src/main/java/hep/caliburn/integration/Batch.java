package hep.caliburn.integration;

import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.parallel.PointBuffer;
import hep.caliburn.selection.Acceptance;
import java.util.Arrays;
import java.util.List;

/** Points that passed the cuts, with their weights. It is valid only while its consumer runs. */
public final class Batch {
    /** The weights in pb; their sum over the number of points tried, failed ones included, is the cross section. */
    final double[] weights = new double[Machine.BATCH];

    /** The density of the mixture. */
    final double[] density = new double[Machine.BATCH];

    int size;
    int tier;
    int nonFinite;
    double[] memory = new double[0];
    int[] written = new int[0];
    int[] record = new int[0];

    public int size() {
        return size;
    }

    /** 1 if these points were picked for mass terms, otherwise 0. */
    public int tier() {
        return tier;
    }

    public double weight(int lane) {
        return weights[lane];
    }

    /** The light-cone components of the written momenta of one point, in the order of {@code Momentum.read}. */
    double[] momenta(int lane) {
        return Arrays.stream(written)
                .mapToDouble(offset -> memory[offset + lane])
                .toArray();
    }

    /** Copies the written momenta into the first inputs of a program, in the order of {@code Laboratory.read}. */
    public void copyMomenta(double[] inputs) {
        for (int column = 0; column < written.length; column++) {
            System.arraycopy(memory, written[column], inputs, Program.input(column), size);
        }
    }

    /** The written particles of one point. */
    public Fermions fermions(int lane, Acceptance acceptance) {
        Particle[] particles =
                new Particle[acceptance.process().state().particles().size()];
        for (int i = 0; i < particles.length; i++) {
            int leg = Legs.FIRST_OUTGOING + i;
            double plus = memory[written[4 * i] + lane];
            double minus = memory[written[4 * i + 1] + lane];
            particles[i] = new Particle(
                    acceptance.process().state().species(leg).pdg(),
                    Particle.Status.FINAL,
                    0,
                    0,
                    0,
                    memory[written[4 * i + 2] + lane],
                    memory[written[4 * i + 3] + lane],
                    (plus - minus) / 2,
                    (plus + minus) / 2,
                    acceptance.mass(leg),
                    0);
        }
        return new Fermions(List.of(particles));
    }

    /** Appends the points of some lanes to a buffer. */
    public void keep(int[] lanes, int count, PointBuffer buffer) {
        buffer.append(memory, record, lanes, count);
    }
}
