package hep.caliburn.integration;

import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.TableKernels;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.process.Mirror;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws weighted points from a fixed mixture of channels. It is immutable, and threads share it. */
public final class Sampler {
    private static final double SECONDS_PER_POINT = 2e-7;
    private static final double SECONDS_PER_STEP = 3e-10;
    private static final double SECONDS_PER_MAPPING = 1e-8;
    private static final double SECONDS_PER_CHANNEL = 2e-9;

    final Programs programs;
    private final List<Channel> channels;
    private final RandomInputs independent;
    private final List<Mixture> mixtures;
    private final @Nullable Mirror mirror;

    /** Where a batch has its written momenta. */
    final int[] written;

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
        mirror = null;
        written = programs.written;
    }

    /** Shares the tables of a sampler whose integrand has the same mappings. */
    public Sampler(Integrand integrand, Sampler model) {
        programs = new Programs(integrand, model.programs.mappings, false, null);
        channels = model.channels;
        independent = model.independent;
        mixtures = model.mixtures.stream().map(mixture -> mixture.in(programs)).toList();
        mirror = null;
        written = programs.written;
    }

    private Sampler(Sampler source, Mirror mirror) {
        programs = source.programs;
        channels = source.channels;
        independent = source.independent;
        mixtures = source.mixtures;
        this.mirror = mirror;
        written = programs.writtenIn(mirror);
    }

    /**
     * For the charge conjugate of its integrand. Written momenta are mirrored, but the points that are kept are not.
     */
    public Sampler seenIn(Mirror other) {
        return new Sampler(this, other);
    }

    public Optional<Mirror> mirror() {
        return Optional.ofNullable(mirror);
    }

    public Integrand integrand() {
        return programs.integrand;
    }

    /** About the CPU seconds that a point takes, from the size of its programs and tables. */
    public double secondsPerPoint() {
        return SECONDS_PER_POINT
                + SECONDS_PER_STEP * programs.length()
                + SECONDS_PER_MAPPING * mixtures.size()
                + SECONDS_PER_CHANNEL * channels.size();
    }

    public List<Channel> channels() {
        return channels;
    }

    /** Tries a number of points, and hands those that pass the cuts to the consumer. Their order is not random. */
    public void sample(UniformRandomProvider random, int points, Workspace workspace, Consumer<Batch> consumer) {
        sample(independent.block(random, points), random, workspace, consumer);
    }

    /**
     * The same for points that are to be tried against a cap. Many of small weight are left out, and others stand for
     * them.
     */
    public void sampleFor(
            double cap, UniformRandomProvider random, int points, Workspace workspace, Consumer<Batch> consumer) {
        boolean thins = programs.apart && integrand().factor() == null;
        sample(independent.block(random, points), thins ? cap : 0, random, workspace, consumer);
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
        sample(inputs, 0, random, workspace, consumer);
    }

    private void sample(
            Inputs inputs, double cap, UniformRandomProvider random, Workspace workspace, Consumer<Batch> consumer) {
        int[] counts = inputs.counts();
        workspace.built.clear(programs.columns + 2);
        Weighing weighing = new Weighing(this, cap, random, workspace, consumer);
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
                    generator.build(builder, filled, cap > 0 ? mixtureOf(mapping) : null, workspace);
                    filled = 0;
                }
                if (workspace.built.size() >= Machine.BATCH) {
                    generator.cut(random, workspace);
                    weighing.drain(Machine.BATCH);
                }
            }
        }
        generator.cut(random, workspace);
        weighing.drain(1);
    }

    private Mixture mixtureOf(int mapping) {
        return mixtures.stream()
                .filter(mixture -> mixture.mapping() == mapping)
                .findFirst()
                .orElseThrow();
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

    void sumDensities(Batch batch, Workspace workspace) {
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

    private static Set<Integer> mappingsOf(List<Channel> channels) {
        return channels.stream().map(Channel::mapping).collect(Collectors.toCollection(TreeSet::new));
    }
}
