package hep.caliburn.integration;

import java.util.List;
import java.util.Comparator;
import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.stream.IntStream;
import hep.caliburn.lanes.Machine;
import java.util.function.IntToDoubleFunction;
import hep.caliburn.lanes.Program;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.phasespace.Measure;
import java.util.Arrays;
import hep.caliburn.lanes.Graph;
import java.util.Set;
import java.util.HashSet;
import hep.caliburn.kinematics.Point;
/**
 * Shortens the tail of a tuned mixture's weights. A round of tuning seldom meets a rare peak, and soon forgets it. So
 * the heaviest points of all rounds are weighed once more, and each mapping that follows their peaks gets an untuned
 * channel of the weight that lowers them most, even if it had been dropped.
 */
final class Tail {
    /** A dropped mapping takes as long to look at as this many points, if that is to be a small part of tuning. */
    private static final double POINTS_PER_MAPPING = 100;

    /** So many mappings share one program. */
    private static final int GROUP = 200;

    private static final int STEPS = 120;

    /** A dropped mapping costs time at every point, so it comes back only with this share of them. */
    private static final double LEAST_WEIGHT = 0.002;

    /** One huge weight must not take the points of all others. */
    private static final double MOST_WEIGHT = 0.04;

    /** A smaller fall of the largest weights would be a fit to these very points. */
    private static final double LEAST_GAIN = 1.5;

    private final Sampler sampler;
    private final Workspace workspace;
    private final List<Heaviest.Row> rows;
    private final List<Integer> mappings;

    /** By point: the density of each mapping over that of the tuned mixture, and that mixture's own 1. */
    private final double[][] densities;

    /** By point: its part of the fourth moment of the cross section over the weights. */
    private final double[] moments;

    private Tail(Sampler sampler, List<Heaviest.Row> all, long points, Workspace workspace) {
        this.sampler = sampler;
        this.workspace = workspace;
        double[] tuned = new double[all.size()];
        for (int from = 0; from < all.size(); from += Machine.BATCH) {
            Batch batch = sampler.measure(all.subList(from, Math.min(all.size(), from + Machine.BATCH)), workspace);
            System.arraycopy(batch.density, 0, tuned, from, batch.size);
        }
        double scale = all.get(all.size() - 1).weight();
        IntToDoubleFunction moment = i -> {
            double weight = all.get(i).weight() * all.get(i).density() / tuned[i] / scale;
            return all.get(i).weight() / scale * fourth(weight);
        };
        int[] heaviest = IntStream.range(0, all.size())
                .filter(i -> Double.isFinite(moment.applyAsDouble(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -moment.applyAsDouble(i)))
                .limit(Machine.BATCH)
                .mapToInt(i -> i)
                .toArray();
        rows = Arrays.stream(heaviest).mapToObj(all::get).toList();
        moments = Arrays.stream(heaviest).mapToDouble(moment).toArray();
        mappings = new ArrayList<>(sampler.mixtures().stream().map(Mixture::mapping).toList());
        List<Integer> dropped = IntStream.range(0, sampler.integrand().mappings().size())
                .filter(mapping -> !mappings.contains(mapping))
                .boxed()
                .toList();
        if (points > POINTS_PER_MAPPING * dropped.size()) {
            mappings.addAll(dropped);
        }
        densities = new double[rows.size()][mappings.size() + 1];
        measure(Arrays.stream(heaviest).mapToDouble(i -> tuned[i]).toArray());
    }

    /** The better channels, after a tuning with so many points. */
    static Sampler shortened(Sampler sampler, List<Heaviest.Row> rows, long points, Workspace workspace) {
        return rows.isEmpty() ? sampler : new Tail(sampler, rows, points, workspace).shortened();
    }

    private void measure(double[] tuned) {
        int kept = sampler.mixtures().size();
        double[] memory = sampler.measure(rows, workspace).memory;
        for (int m = 0; m < kept; m++) {
            keep(m, memory, sampler.density(mappings.get(m)), tuned);
        }
        Integrand integrand = sampler.integrand();
        for (int from = kept; from < mappings.size(); from += GROUP) {
            Graph graph = new Graph();
            Point point = integrand.acceptance().read(graph::input);
            Kinematics kinematics = new Kinematics(point);
            List<Integer> group = mappings.subList(from, Math.min(mappings.size(), from + GROUP));
            Program program = graph.compile(group.stream()
                    .map(m -> new Measure(integrand.mappings().get(m), integrand.region(), point, kinematics).density())
                    .toList());
            memory = workspace.sampling.memoryFor(program);
            Heaviest.load(rows, memory);
            workspace.sampling.run(program, rows.size());
            for (int m = 0; m < group.size(); m++) {
                keep(from + m, memory, program.output(m), tuned);
            }
        }
        Arrays.stream(densities).forEach(point -> point[mappings.size()] = 1);
    }

    private void keep(int m, double[] memory, int offset, double[] tuned) {
        for (int i = 0; i < rows.size(); i++) {
            double ratio = memory[offset + i] / tuned[i];
            densities[i][m] = ratio > 0 && Double.isFinite(ratio) ? ratio : 0;
        }
    }

    private Sampler shortened() {
        int tuned = mappings.size();
        double[] weights = new double[tuned + 1];
        Arrays.fill(weights, 0.2 / tuned);
        weights[tuned] = 0.8;
        double moment = 0;
        for (int step = 0; step < STEPS; step++) {
            // The bar rises slowly, so that one of several like mappings can take over from the others.
            double bar = LEAST_WEIGHT * fourth(Math.min(1, 1.2 * step / STEPS));
            for (int m = sampler.mixtures().size(); m < tuned; m++) {
                weights[m] = weights[m] < bar ? 0 : weights[m];
            }
            moment = improve(weights);
        }
        if (!(moment * fourth(LEAST_GAIN) < Arrays.stream(moments).sum())) {
            return sampler;
        }
        List<Channel> channels = new ArrayList<>();
        Set<Integer> served = new HashSet<>();
        for (Channel channel : sampler.channels()) {
            double more = channel.isUntuned() && served.add(channel.mapping())
                    ? weights[mappings.indexOf(channel.mapping())]
                    : 0;
            channels.add(new Channel(channel.mapping(), channel.weight() * weights[tuned] + more, channel.grid()));
        }
        for (int m = 0; m < tuned; m++) {
            if (weights[m] > 0 && !served.contains(mappings.get(m))) {
                channels.add(Channel.untuned(mappings.get(m), channels.get(0).dimensions(), weights[m]));
            }
        }
        channels.sort(Comparator.comparingInt(Channel::mapping));
        return sampler.with(channels);
    }

    /** One step towards the least moment, which it returns as it was before. */
    private double improve(double[] weights) {
        double[] need = new double[weights.length];
        double moment = 0;
        for (int i = 0; i < densities.length; i++) {
            double density = 0;
            for (int m = 0; m < weights.length; m++) {
                density += weights[m] * densities[i][m];
            }
            double term = moments[i] / fourth(density);
            moment += term;
            for (int m = 0; m < weights.length; m++) {
                need[m] += term / density * densities[i][m];
            }
        }
        double total = 0;
        for (int m = 0; m < weights.length; m++) {
            weights[m] *= Math.sqrt(Math.sqrt(need[m] / moment));
            weights[m] = m < mappings.size() ? Math.min(MOST_WEIGHT, weights[m]) : weights[m];
            total += weights[m];
        }
        for (int m = 0; m < weights.length; m++) {
            weights[m] /= total;
        }
        return moment;
    }

    private static double fourth(double x) {
        return x * x * x * x;
    }
}
