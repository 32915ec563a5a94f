package hep.caliburn.integration;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The points of large weight that tuning and later searches have met, each with the cross section that it stands for.
 */
final class HeavyPoints {
    /** So many mappings share one program. */
    private static final int GROUP = 200;

    /** The share of the cross section that may lie above a cap. */
    private static final double OVERWEIGHT = 2e-5;

    final List<HeavyPoint> points = new ArrayList<>();

    /** Those of the integrand by which the points are known. Channels here number them as this list does. */
    final List<Integer> mappings;

    final int dimensions;

    private final Sampler tuned;
    private final UniformRandomProvider random;
    private final Workspace workspace;

    /** The number of points that the first ones were the heaviest of. */
    private final double seen;

    /** For each group of mappings. Inputs: a point. Outputs: the density and the variables of each. */
    private final List<Program> programs = new ArrayList<>();

    /** The channels of all searches, with their numbers of points as weights. */
    private final List<Channel> searched = new ArrayList<>();

    /** The least weight of a heavy point. */
    final double threshold;

    /**
     * A point on its way in.
     *
     * @param tuned the density of the tuned channels
     * @param worth about how hard it will pull
     */
    private record Met(Heaviest.Row row, double tuned, double worth) {
        double weight() {
            return row.value() / tuned;
        }
    }

    /** Starts from the heaviest of so many points, which some earlier form of the tuned channels drew. */
    HeavyPoints(
            Sampler tuned,
            List<Integer> mappings,
            List<Heaviest.Row> rows,
            double seen,
            UniformRandomProvider random,
            Workspace workspace) {
        this.random = random;
        this.tuned = tuned;
        this.mappings = mappings;
        this.seen = seen;
        this.workspace = workspace;
        dimensions = tuned.channels().get(0).dimensions();
        for (int from = 0; from < mappings.size(); from += GROUP) {
            programs.add(record(tuned.integrand(), mappings.subList(from, Math.min(mappings.size(), from + GROUP))));
        }
        List<Met> met = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += Machine.BATCH) {
            Batch batch = tuned.measure(rows.subList(from, Math.min(rows.size(), from + Machine.BATCH)), workspace);
            for (int i = 0; i < batch.size; i++) {
                if (batch.density[i] > 0) {
                    double weight = rows.get(from + i).value() / batch.density[i];
                    met.add(new Met(rows.get(from + i), batch.density[i], weight * weight * weight));
                }
            }
        }
        met.sort(Comparator.comparingDouble(one -> -one.weight()));
        // Of the lighter half, many were not among the heaviest of their blocks.
        List<Met> heavier = met.subList(0, (met.size() + 1) / 2);
        threshold = heavier.isEmpty() ? 0 : heavier.get(heavier.size() - 1).weight();
        List<Met> heaviest = addSome(heavier, Heaviest.OF_ALL);
        for (int i = 0; i < points.size(); i++) {
            // Early rounds, with about a tenth of the points, reach what the tuned channels hardly do.
            points.get(i).drawn += seen / 10 * Math.max(0, heaviest.get(i).row.density() - points.get(i).tuned);
        }
    }

    private static Program record(Integrand integrand, List<Integer> mappings) {
        Graph graph = new Graph();
        Point point = integrand.acceptance().read(graph::input);
        Kinematics kinematics = new Kinematics(point);
        List<Real> outputs = new ArrayList<>();
        for (int mapping : mappings) {
            Measure measure = new Measure(integrand.mappings().get(mapping), integrand.region(), point, kinematics);
            outputs.add(measure.density());
            outputs.addAll(measure.coordinates());
        }
        return graph.compile(outputs);
    }

    /** Channels with their mappings numbered as the integrand has them. */
    List<Channel> numbered(List<Channel> channels) {
        return channels.stream()
                .map(channel -> new Channel(mappings.get(channel.mapping()), channel.weight(), channel.grid()))
                .toList();
    }

    /** Draws points from some channels, and keeps at most so many of the heavy ones. */
    void search(List<Channel> channels, int size, int kept) {
        List<Channel> counted =
                channels.stream().map(channel -> channel.times(size)).toList();
        searched.addAll(counted);
        points.forEach(point -> point.drawn += point.tuned * point.density(counted));
        double draws = searched.stream().mapToDouble(Channel::weight).sum();
        List<Met> met = new ArrayList<>();
        tuned.reserve(workspace);
        tuned.beside(numbered(channels)).sample(random, size, workspace, batch -> {
            double[] densities = tuned.densities(batch, workspace);
            for (int i = 0; i < batch.size; i++) {
                double value = batch.weights[i] * batch.density[i];
                if (value > threshold * densities[i] && densities[i] > 0) {
                    double sigma = value / (seen * densities[i] + draws * batch.density[i]);
                    met.add(new Met(
                            Heaviest.Row.of(batch, i),
                            densities[i],
                            sigma * value / (densities[i] + batch.density[i] / 2)));
                }
            }
        });
        addSome(met, kept);
    }

    /** Priority sampling: the points that matter most all stay, and some of the others stand for the rest. */
    private List<Met> addSome(List<Met> met, int most) {
        double[] priorities = met.stream()
                .mapToDouble(one -> one.worth / (1 - random.nextDouble()))
                .toArray();
        double bar = priorities.length <= most
                ? 0
                : Arrays.stream(priorities).sorted().toArray()[priorities.length - most - 1];
        List<Met> kept = IntStream.range(0, priorities.length)
                .filter(i -> priorities[i] > bar)
                .mapToObj(met::get)
                .toList();
        add(kept, bar);
        return kept;
    }

    private void add(List<Met> met, double bar) {
        for (int from = 0; from < met.size(); from += Machine.BATCH) {
            List<Met> some = met.subList(from, Math.min(met.size(), from + Machine.BATCH));
            List<HeavyPoint> fresh = some.stream()
                    .map(one -> new HeavyPoint(
                            one.row.value(), one.tuned, Math.max(1, bar / one.worth), mappings.size(), dimensions))
                    .toList();
            for (int group = 0; group < programs.size(); group++) {
                double[] memory = workspace.sampling.memoryFor(programs.get(group));
                Heaviest.load(some.stream().map(Met::row).toList(), memory);
                workspace.sampling.run(programs.get(group), some.size());
                int[] offsets = programs.get(group).outputOffsets();
                for (int lane = 0; lane < some.size(); lane++) {
                    fresh.get(lane).set(group * GROUP, memory, offsets, lane);
                }
            }
            fresh.forEach(point -> point.drawn = point.tuned * (seen + point.density(searched)));
            points.addAll(fresh);
        }
    }

    /**
     * The cap that these points ask for, if other channels get a share of all points.
     *
     * @param densities of those channels, by point
     */
    double cap(double share, double[] densities, double sigma) {
        double low = threshold / (1 - share);
        double high = 1e4 * low;
        for (int step = 0; step < 12; step++) {
            double cap = Math.sqrt(low * high);
            double above = 0;
            for (int i = 0; i < densities.length; i++) {
                above += points.get(i).sigma()
                        * Math.max(0, 1 - cap / points.get(i).weight(share, densities[i]));
            }
            low = above > OVERWEIGHT * sigma ? cap : low;
            high = above > OVERWEIGHT * sigma ? high : cap;
        }
        return high;
    }

    /** The parts of some amounts, one for each point, that the mappings take in the best mixture of flat channels. */
    double[] flatShares(double[] amounts) {
        double[] weights = new double[mappings.size()];
        Arrays.fill(weights, 1);
        for (int step = 0; step < 4; step++) {
            double[] next = new double[weights.length];
            for (int i = 0; i < amounts.length; i++) {
                points.get(i).share(amounts[i], weights, next);
            }
            weights = next;
        }
        return weights;
    }
}
