package hep.caliburn.integration;

import hep.caliburn.event.Fermions;
import hep.caliburn.lanes.Program;
import hep.caliburn.parallel.PointBuffer;
import hep.caliburn.parallel.Workspace;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Gives the points that passed the cuts their weights, batch by batch, and hands them on.
 *
 * <p>Most of the time goes into the densities of all mappings. That of a point's own mapping is known from its drawing,
 * and bounds its weight from above. So a point that is to be tried against a cap first meets it with that bound; one
 * that goes on has its weight raised by as much as its chance was below 1.
 */
final class Weighing {
    /** Keeps a raised weight below the cap, whatever the rounding of the two densities. */
    private static final double MARGIN = 1.01;

    private final Sampler sampler;
    private final Programs programs;
    private final double cap;
    private final UniformRandomProvider random;
    private final Workspace workspace;
    private final Consumer<Batch> consumer;
    private final Batch batch = new Batch();

    /** With a cap of 0, every point gets its own weight. */
    Weighing(Sampler sampler, double cap, UniformRandomProvider random, Workspace workspace, Consumer<Batch> consumer) {
        this.sampler = sampler;
        this.cap = cap;
        this.random = random;
        this.workspace = workspace;
        this.consumer = consumer;
        programs = sampler.programs;
        batch.written = sampler.written;
        batch.record = programs.record;
        workspace.passed.forEach(buffer -> buffer.clear(programs.columns + 2));
        workspace.promising.forEach(buffer -> buffer.clear(programs.columns + 1));
    }

    /** Takes batches from each buffer for as long as it holds at least this many points. */
    void drain(int least) {
        for (batch.tier = 0; batch.tier < workspace.passed.size(); batch.tier++) {
            PointBuffer passed = workspace.passed.get(batch.tier);
            PointBuffer promising = workspace.promising.get(batch.tier);
            while (passed.size() >= least) {
                load(passed);
                if (cap > 0) {
                    thin(promising);
                } else {
                    finish(true);
                }
            }
            while (promising.size() >= least) {
                load(promising);
                finish(false);
            }
        }
    }

    private void load(PointBuffer buffer) {
        // Both programs run in one memory, which must have its full size before the points go in.
        workspace.sampling.memoryFor(value());
        batch.memory = workspace.sampling.memoryFor(programs.evaluator);
        batch.size = buffer.moveTo(batch.memory);
        System.arraycopy(batch.memory, Program.input(programs.columns), batch.weights, 0, batch.size);
    }

    /** The first trial. */
    private void thin(PointBuffer promising) {
        double[] own = batch.density;
        System.arraycopy(batch.memory, Program.input(programs.columns + 1), own, 0, batch.size);
        multiply();
        int kept = 0;
        for (int i = 0; i < batch.size; i++) {
            double chance = MARGIN * Math.abs(batch.weights[i]) / (own[i] * cap);
            // What is not a number goes on, to be counted.
            chance = chance >= 0 && chance < 1 ? chance : 1;
            batch.memory[Program.input(programs.columns) + i] = batch.weights[i] / chance;
            workspace.lanes[kept] = i;
            kept += (int) (Double.doubleToRawLongBits(random.nextDouble() - chance) >>> 63);
        }
        promising.append(
                batch.memory,
                IntStream.rangeClosed(0, programs.columns).map(Program::input).toArray(),
                workspace.lanes,
                kept);
    }

    private void finish(boolean needsValue) {
        if (needsValue && programs.apart) {
            multiply();
        }
        for (int i = 0; programs.drawsOrder && i < batch.size; i++) {
            batch.memory[Program.input(programs.columns) + i] = random.nextDouble();
        }
        if (programs.apart) {
            workspace.sampling.run(programs.evaluator, batch.size);
        } else {
            multiply();
        }
        sampler.sumDensities(batch, workspace);
        divide();
        consumer.accept(batch);
    }

    private Program value() {
        return programs.value(batch.tier > 0);
    }

    private void multiply() {
        Program value = value();
        workspace.sampling.run(value, batch.size);
        for (int i = 0; i < batch.size; i++) {
            batch.weights[i] *= batch.memory[value.output(0) + i];
        }
    }

    private void divide() {
        ToDoubleFunction<Fermions> factor = programs.integrand.factor();
        batch.nonFinite = 0;
        for (int i = 0; i < batch.size; i++) {
            double weight = batch.weights[i] / batch.density[i];
            if (factor != null && weight != 0) {
                weight *= factor.applyAsDouble(batch.fermions(i, programs.integrand.acceptance()));
            }
            if (!Double.isFinite(weight) || batch.density[i] < 0) {
                batch.nonFinite++;
                weight = 0;
            }
            batch.weights[i] = weight;
        }
    }
}
