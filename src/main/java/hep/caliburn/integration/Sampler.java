package hep.caliburn.integration;

import hep.caliburn.event.Fermions;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.TableKernels;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.selection.Acceptance;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws weighted points from a fixed mixture of channels. It is immutable, and threads share it. */
public final class Sampler {
    private static final double SECONDS_PER_POINT = 2e-7;
    private static final double SECONDS_PER_STEP = 3e-10;

    private final Programs programs;
    private final List<Channel> channels;
    private final RandomInputs independent;
    private final List<Mixture> mixtures;

    /** The channels must be sorted by mapping, and their weights must add up to 1. */
    public Sampler(Integrand integrand, List<Channel> channels) {
        this(new Programs(integrand, mappingsOf(channels), false, null), channels);
    }

    /** One that has no channel yet, and serves to make others. */
    static Sampler empty(Integrand integrand) {
        return new Sampler(new Programs(integrand, Set.of(), true, null), List.of(Channel.untuned(0, 0, 1)));
    }

    private Sampler(Programs programs, List<Channel> channels) {
        this.programs = programs;
        this.channels = channels;
        independent = new RandomInputs(channels);
        mixtures = programs.flat ? List.of() : Mixture.of(channels, programs);
    }

    /** Shares the tables of a sampler whose integrand has the same mappings. */
    public Sampler(Integrand integrand, Sampler model) {
        programs = new Programs(integrand, model.programs.mappings, false, null);
        channels = model.channels;
        independent = model.independent;
        mixtures = model.mixtures.stream().map(mixture -> mixture.in(programs)).toList();
    }

    public Integrand integrand() {
        return programs.integrand;
    }

    /** About the CPU seconds that a point takes, from the length of its programs. */
    public double secondsPerPoint() {
        return SECONDS_PER_POINT + SECONDS_PER_STEP * programs.length();
    }

    public List<Channel> channels() {
        return channels;
    }

    /** Tries a number of points, and hands those that pass the cuts to the consumer. Their order is not random. */
    public void sample(UniformRandomProvider random, int points, Workspace workspace, Consumer<Batch> consumer) {
        sample(independent.block(random, points), random, workspace, consumer);
    }

    /** Tries a number of points, and adds up their weights, which are of about the typical size. */
    public Accumulator sum(UniformRandomProvider random, int points, double typical, Workspace workspace) {
        Accumulator sums = new Accumulator(typical);
sample(random, points, workspace, sums::add);
        sums.tried(points);
        return sums;
    }

    /** The same for given inputs; the beams and all other choices take the random numbers. */
void sample(Inputs inputs, UniformRandomProvider random, Workspace workspace, Consumer<Batch> consumer) {
        int[] counts = inputs.counts();
        workspace.built.clear(programs.columns + 1);
        workspace.passed.forEach(buffer -> buffer.clear(programs.columns + 1));
        Batch batch = new Batch();
        Generator generator = programs.generator;
        int filled = 0;
        for (int index = 0; index < counts.length; index++) {
            int mapping = channels.get(index).mapping();
            boolean last = index + 1 == counts.length || channels.get(index + 1).mapping() != mapping;
            for (int left = counts[index]; left > 0 || (last && filled > 0); ) {
                int count = Math.min(left, Machine.BATCH - filled);
                Program builder = generator.builder(mapping);
                double[] memory = workspace.sampling.memoryFor(builder);
                inputs.draw(index, memory, filled, filled + count);
                generator.drawBeams(mapping, random, memory, filled, filled + count);
                left -= count;
                filled += count;
                if (filled == Machine.BATCH || last) {
                    generator.build(builder, filled, workspace);
                    filled = 0;
                }
                if (workspace.built.size() >= Machine.BATCH) {
                    generator.cut(random, workspace);
                    drain(Machine.BATCH, batch, random, workspace, consumer);
                }
            }
        }
        generator.cut(random, workspace);
        drain(1, batch, random, workspace, consumer);
    }

    Sampler with(List<Channel> others) {
    programs.generator.keep(mappingsOf(others));
    return beside(others);
}

/** The same, while this one stays in use. */
Sampler beside(List<Channel> others) {
        Set<Integer> mappings = mappingsOf(others);
        return new Sampler(
                mappings.equals(programs.mappings) && !programs.flat
                        ? programs
                        : new Programs(programs.integrand, mappings, false, programs),
                others);
    }

    /** With untuned channels, one for each mapping. It is much faster, but cannot be tuned. */
    Sampler withFlat(List<Channel> others) {
programs.generator.keep(mappingsOf(others));
        return new Sampler(new Programs(programs.integrand, mappingsOf(others), true, programs), others);
    }

    /** Where a batch has the density of one of its mappings, without any grid. */
    int density(int mapping) {
        return programs.measures[mapping][0];
    }

    List<Mixture> mixtures() {
        return mixtures;
    }

    /** The number of columns that {@link Batch#keep} appends: those of a point, then the test for its pairing. */
    public int recordColumns() {
        return programs.record.length;
    }

    /** Evaluates batches from each buffer for as long as it holds at least this many points. */
    private void drain(
            int least, Batch batch, UniformRandomProvider random, Workspace workspace, Consumer<Batch> consumer) {
        for (batch.tier = 0; batch.tier < workspace.passed.size(); batch.tier++) {
            while (workspace.passed.get(batch.tier).size() >= least) {
                consumer.accept(evaluate(batch, random, workspace));
            }
        }
    }

    private Batch evaluate(Batch batch, UniformRandomProvider random, Workspace workspace) {
        Program value = programs.value(batch.tier > 0);
        // Both programs run in one memory, which must have its full size before the points go in.
        workspace.sampling.memoryFor(value);
        batch.memory = workspace.sampling.memoryFor(programs.evaluator);
        batch.size = workspace.passed.get(batch.tier).moveTo(batch.memory);
        System.arraycopy(batch.memory, Program.input(programs.columns), batch.weights, 0, batch.size);
        batch.written = programs.written;
        batch.record = programs.record;
        if (programs.apart) {
            multiply(batch, value, workspace);
        }
        for (int i = 0; programs.drawsOrder && i < batch.size; i++) {
            batch.memory[Program.input(programs.columns) + i] = random.nextDouble();
        }
        if (programs.apart) {
            workspace.sampling.run(programs.evaluator, batch.size);
        } else {
            multiply(batch, value, workspace);
        }
        sumDensities(batch, workspace);
        weigh(batch);
        return batch;
    }

    private static void multiply(Batch batch, Program value, Workspace workspace) {
        workspace.sampling.run(value, batch.size);
        for (int i = 0; i < batch.size; i++) {
            batch.weights[i] *= batch.memory[value.output(0) + i];
        }
    }

    /** The densities of up to a batch of given points, with no weights. */
    Batch measure(List<Heaviest.Row> rows, Workspace workspace) {
        Batch batch = new Batch();
        batch.memory = workspace.sampling.memoryFor(programs.evaluator);
        batch.size = rows.size();
        Heaviest.load(rows, batch.memory);
        workspace.sampling.run(programs.evaluator, batch.size);
        sumDensities(batch, workspace);
        return batch;
    }

    /** Makes room for {@link #densities}. */
void reserve(Workspace workspace) {
    workspace.sampling.memoryFor(programs.evaluator);
}

/** Its densities at the points of another sampler's batch, of which only the inputs and weights then remain. */
double[] densities(Batch other, Workspace workspace) {
    Batch batch = new Batch();
    batch.memory = other.memory;
    batch.size = other.size;
    workspace.sampling.run(programs.evaluator, batch.size);
    sumDensities(batch, workspace);
    return batch.density;
}

private void sumDensities(Batch batch, Workspace workspace) {
        for (Mixture mixture : mixtures) {
            workspace.tables.addProducts(mixture.table(), batch.memory, batch.size, workspace.partial);
        }
        TableKernels.collect(workspace.partial, batch.size, batch.density);
        for (Channel channel : programs.flat ? channels : List.<Channel>of()) {
            int offset = density(channel.mapping());
            for (int i = 0; i < batch.size; i++) {
                batch.density[i] += channel.weight() * batch.memory[offset + i];
            }
        }
    }

    private void weigh(Batch batch) {
        ToDoubleFunction<Fermions> factor = integrand().factor();
        batch.nonFinite = 0;
        for (int i = 0; i < batch.size; i++) {
            double weight = batch.weights[i] / batch.density[i];
            if (factor != null && weight != 0) {
                weight *= factor.applyAsDouble(batch.fermions(i, integrand().acceptance()));
            }
            if (!Double.isFinite(weight) || batch.density[i] < 0) {
                batch.nonFinite++;
                weight = 0;
            }
            batch.weights[i] = weight;
        }
    }

    private static Set<Integer> mappingsOf(List<Channel> channels) {
        return channels.stream().map(Channel::mapping).collect(Collectors.toCollection(TreeSet::new));
    }
}
