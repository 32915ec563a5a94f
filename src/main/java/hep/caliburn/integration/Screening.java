package hep.caliburn.integration;

import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.request.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses among more mappings than could be tuned. They enter in groups, the most resonant first, and meet those that
 * were kept so far on one set of points. A mapping stays if the weights would scatter more without it, so each gets
 * its chance to explain the largest ones.
 */
final class Screening {
    /** Up to this many are all tuned. */
    private static final int FEW = 200;

    /** Only narrow cuts give four particles that many, and untuned points then say too little about which to keep. */
    private static final int FEW_OF_FOUR = 1000;

    private static final int GROUP = 200;
    private static final int MOST_KEPT = 300;
    private static final int FEWEST_KEPT = 24;
    private static final int BLOCKS = 2;
    private static final int BLOCK = 4096;

    /** Cuts that pass few points get up to this many times as many. */
    private static final int MOST_ROUNDS = 32;

    /** Below the most that may stay, a mapping goes if the mean squared weight would rise by less than this share. */
    private static final double TOLERATED_RISE = 1e-3;

    /** The share of the cross section that a mapping makes alone counts this much, beside the rise. */
    private static final double PLAIN_WORTH = 0.5;

    private static final double LEAST_CHANCE = 0.1;

    private final List<Integer> mappings;

    /** For each point: its weight, then the density of each mapping over that with which it was drawn. */
    private final List<float[]> points = new ArrayList<>();

    private final double[] weights;

    private Screening(List<Channel> channels) {
        mappings = channels.stream().map(Channel::mapping).toList();
        weights = channels.stream().mapToDouble(Channel::weight).toArray();
    }

    static boolean isNeeded(Integrand integrand) {
        return integrand.mappings().size() > (integrand.state().particles().size() > 4 ? FEW : FEW_OF_FOUR)
                && !integrand.region().isEmpty();
    }

    /** Leaves each integral with few enough mappings. */
    static void run(List<Integral> integrals, Workers workers, Monitor monitor) {
        List<Integral> many = integrals.stream()
                .filter(integral -> isNeeded(integral.sampler.integrand()))
                .toList();
        Map<Integral, Map<Integer, Double>> kept = new ConcurrentHashMap<>();
        double total = many.stream().mapToInt(integral -> all(integral).size()).sum();
        for (int from = 0; !many.isEmpty(); from += GROUP) {
            int group = from;
            monitor.progress(
                    "choosing channels",
                    1
                            - many.stream()
                                            .mapToInt(integral -> all(integral).size() - group)
                                            .sum()
                                    / total);
            // Each integral takes its turn alone, since the points of all would fill the heap.
            Iterator<Map<Integer, Double>> chosen = workers.inOrder(many.stream()
                    .<Function<Workspace, Map<Integer, Double>>>map(integral ->
                            workspace -> meet(integral, kept.getOrDefault(integral, Map.of()), group, workspace))
                    .iterator());
            many.forEach(integral -> kept.put(integral, chosen.next()));
            many = many.stream()
                    .filter(integral -> all(integral).size() > group + GROUP)
                    .toList();
        }
        List<Integral> screened = integrals.stream().filter(kept::containsKey).toList();
        List<Sampler> samplers = workers.map(
                screened,
                integral -> integral.sampler.with(
                        channels(all(integral), kept.getOrDefault(integral, Map.of()), List.of())));
        for (int i = 0; i < screened.size(); i++) {
            screened.get(i).sampler = samplers.get(i);
        }
    }

    private static Map<Integer, Double> meet(
            Integral integral, Map<Integer, Double> kept, int from, Workspace workspace) {
        List<Mapping> all = all(integral);
        Sampler sampler = integral.sampler.withFlat(channels(
                all, kept, ranked(all).subList(from, Math.min(from + GROUP, all.size()))));
        Screening screening = new Screening(sampler.channels());
        UniformRandomProvider random =
                integral.streams.under("screening").under(from).open();
        for (int block = 0;
                block < BLOCKS || (block < MOST_ROUNDS * BLOCKS && screening.points.size() < BLOCK);
                block++) {
            sampler.sample(random, BLOCK, workspace, batch -> screening.add(batch, sampler));
        }
        screening.thin(random);
        Map<Integer, Double> chosen = screening.choose();
        // A zone that no point has reached so far may still have a cross section.
        for (int index : screening.mappings) {
            if (chosen.keySet().stream()
                    .noneMatch(other ->
                            all.get(other).zone().contains(all.get(index).zone()))) {
                chosen.put(index, 0.0);
            }
        }
        return chosen;
    }

    private static List<Mapping> all(Integral integral) {
        return integral.sampler.integrand().mappings();
    }

    private static List<Integer> ranked(List<Mapping> all) {
        long[] resonances = all.stream()
                .mapToLong(mapping -> mapping.masses().stream()
                        .filter(mass -> mass.peak().isResonance())
                        .count())
                .toArray();
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -resonances[index]))
                .toList();
    }

    /** Half of the weight goes by merit, and half to all alike. */
    private static List<Channel> channels(List<Mapping> all, Map<Integer, Double> kept, List<Integer> entering) {
        Map<Integer, Double> weights = new TreeMap<>();
        Stream.concat(kept.keySet().stream(), entering.stream())
                .forEach(index ->
                        weights.put(index, kept.getOrDefault(index, 0.0) + 1.0 / (kept.size() + entering.size())));
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        return weights.entrySet().stream()
                .map(one -> Channel.untuned(one.getKey(), all.get(one.getKey()).dimensions(), one.getValue() / total))
                .toList();
    }

    private void add(Batch batch, Sampler sampler) {
        int[] offsets = mappings.stream().mapToInt(sampler::density).toArray();
        for (int lane = 0; lane < batch.size; lane++) {
            if (batch.weights[lane] != 0) {
                float[] point = new float[1 + offsets.length];
                // In attobarn, so that a square stays within single precision.
                point[0] = (float) Math.min(1e18, Math.abs(batch.weights[lane]) * 1e6);
                for (int m = 0; m < offsets.length; m++) {
                    point[1 + m] = (float) (batch.memory[offsets[m] + lane] / batch.density[lane]);
                }
                points.add(point);
            }
        }
    }

    /** Most points weigh too little to matter one by one, so a few of them stand for the rest. */
    private void thin(UniformRandomProvider random) {
        double typical =
                4 * points.stream().mapToDouble(point -> point[0]).average().orElse(0);
        points.removeIf(point -> {
            double chance = Math.min(1, Math.max(LEAST_CHANCE, point[0] / typical));
            point[0] /= (float) Math.sqrt(chance);
            return random.nextDouble() >= chance;
        });
    }

    private Map<Integer, Double> choose() {
        int[] left = IntStream.range(0, weights.length).toArray();
        while (left.length > FEWEST_KEPT) {
            improve(left);
            double[] rise = improve(left);
            int[] order = Arrays.stream(left)
                    .boxed()
                    .sorted(Comparator.comparingDouble((Integer m) -> rise[m]).thenComparingInt(m -> -m))
                    .mapToInt(m -> m)
                    .toArray();
            // Few go at a time, since each may be standing in for another.
            int gone = 0;
            while (gone < order.length / 8
                    && (order.length - gone > MOST_KEPT || (!points.isEmpty() && rise[order[gone]] < TOLERATED_RISE))) {
                gone++;
            }
            if (gone == 0) {
                break;
            }
            left = Arrays.stream(order).skip(gone).sorted().toArray();
        }
        double total = Arrays.stream(left).mapToDouble(m -> weights[m]).sum();
        Map<Integer, Double> kept = new TreeMap<>();
        Arrays.stream(left).forEach(m -> kept.put(mappings.get(m), weights[m] / total));
        return kept;
    }

    /**
     * One step of Kleiss and Pittau's search for the best weights. It tells by what share each mapping lowers the
     * moment.
     */
    private double[] improve(int[] left) {
        double[] need = new double[weights.length];
        double[] rise = new double[weights.length];
        double[] plain = new double[weights.length];
        double sum = 0;
        double moment = 0;
        for (float[] point : points) {
            double density = Double.MIN_NORMAL;
            for (int m : left) {
                density += weights[m] * point[1 + m];
            }
            double term = (double) point[0] * point[0] / density;
            moment += term;
            sum += point[0];
            for (int m : left) {
                double share = weights[m] * point[1 + m] / density;
                need[m] += term * share;
                rise[m] += term * share / (1 + 1e-9 - share);
                plain[m] += point[0] * share * share;
            }
        }
        if (!(moment > 0 && Double.isFinite(moment))) {
            return new double[weights.length];
        }
        double total = Arrays.stream(left).mapToDouble(m -> weights[m]).sum();
        for (int m : left) {
            // The others would share out its weight.
            rise[m] = (1 + rise[m] / moment) * (1 - weights[m] / total) - 1;
            // A few huge weights, whose mappings are still to enter, must not drive out one that makes much of the
            // rate.
            rise[m] = Math.max(rise[m], PLAIN_WORTH * plain[m] / sum);
            weights[m] = Math.sqrt(weights[m] / total * need[m] / moment) + 0.02 / left.length;
        }
        return rise;
    }
}
