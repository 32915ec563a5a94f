package hep.caliburn.histogram;

import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Batch;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Entry;
import hep.caliburn.selection.Laboratory;
import hep.caliburn.unweighting.Unweighter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills histograms from weighted points that are drawn for the purpose, final state by final state. */
public final class Filling {
    private static final int BLOCK = 16_384;
    private static final double FEWEST_PASSED = 200;

    private final List<Booking> bookings;
    private final Unweighter unweighter;
    private final Program program;

    /** By booking and entry: the offsets of the gate and of the values. */
    private final int[][][] offsets;

    private record Block(List<Sums> sums, Accumulator accumulator) {}

    private Filling(List<Booking> bookings, Unweighter unweighter) {
        this.bookings = bookings;
        this.unweighter = unweighter;
        Graph graph = new Graph();
        Laboratory lab = Laboratory.read(unweighter.integrand().acceptance(), graph::input);
        List<List<List<Real>>> values = bookings.stream()
                .map(booking -> booking.variables() instanceof Booking.Compiled compiled
                        ? compiled.entries().apply(lab).stream()
                                .map(Entry::columns)
                                .toList()
                        : List.<List<Real>>of())
                .toList();
        program = graph.compile(
                values.stream().flatMap(List::stream).flatMap(List::stream).toList());
        Iterator<Integer> next = Arrays.stream(program.outputOffsets()).iterator();
        offsets = values.stream()
                .map(entries -> entries.stream()
                        .map(entry ->
                                entry.stream().mapToInt(unused -> next.next()).toArray())
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    /** Refuses more bins than a file may hold, and two histograms of one name. */
    public static void check(List<Booking> bookings, int states) {
        long cells = bookings.stream()
                .mapToLong(booking -> Histogram.cells(booking.axes()) * (booking.split() ? states + 1 : 1))
                .sum();
        if (cells > Histogram.MOST_BINS) {
            throw new RequestException("the histograms have " + cells + " bins together, and the limit is "
                    + Histogram.MOST_BINS + ". Use fewer bins, or split fewer by final state.");
        }
        Set<String> names = new HashSet<>();
        for (Booking booking : bookings) {
            if (!names.add(booking.name())) {
                throw new RequestException(
                        "two histograms have the name " + Words.quote(booking.name()) + ". Rename one.");
            }
        }
    }

    /** The booked histograms, followed by those of single final states. Each state's part sums to its cross section. */
    public static List<Histogram> fill(
            List<Booking> bookings,
            List<Unweighter> unweighters,
            double points,
            Streams streams,
            Workers workers,
            Monitor monitor) {
        double total = unweighters.stream()
                .mapToDouble(unweighter -> unweighter.estimate().sigma())
                .sum();
        Map<String, Histogram> sums = new LinkedHashMap<>();
        List<Histogram> single = new ArrayList<>();
        double done = 0;
        for (Unweighter unweighter : unweighters) {
            monitor.progress("histograms", done);
            FinalState state = unweighter.integrand().state();
            double share = unweighter.estimate().sigma() / total;
            double own = Math.max(
                    points * share, FEWEST_PASSED / unweighter.estimate().passing());
            List<Histogram> histograms =
                    new Filling(bookings, unweighter).fill(own, streams.under(Catalogue.number(state)), workers);
            for (int i = 0; i < histograms.size(); i++) {
                Histogram histogram = histograms.get(i);
                sums.merge(histogram.path(), histogram, Histogram::plus);
                if (bookings.get(i).split()) {
                    single.add(new Histogram(
                            "/final states/" + state + histogram.path(),
                            histogram.title() + ", " + state,
                            histogram.axes(),
                            histogram.bins()));
                }
            }
            done += share;
        }
        monitor.progress("histograms", 1);
        return Stream.concat(sums.values().stream(), single.stream()).toList();
    }

    private List<Histogram> fill(double points, Streams streams, Workers workers) {
        long count = 1 + (long) (points / BLOCK);
        int size = (int) Math.ceil(points / count);
        Iterator<Block> blocks = workers.inOrder(count, (index, workspace) -> {
            Block block = new Block(
                    bookings.stream().map(booking -> new Sums(booking.axes())).toList(), new Accumulator(1));
            unweighter
                    .sampler()
                    .sample(
                            streams.under(index).open(),
                            size,
                            workspace,
                            batch -> fill(batch, block, workspace.analysis()));
            block.accumulator.tried(size);
            return block;
        });
        Block sum = blocks.next();
        blocks.forEachRemaining(block -> {
            sum.accumulator.add(block.accumulator);
            for (int i = 0; i < bookings.size(); i++) {
                sum.sums.get(i).add(block.sums.get(i));
            }
        });
        double factor =
                sum.accumulator.passed() == 0 ? 0 : unweighter.estimate().sigma() / sum.accumulator.mean();
        return IntStream.range(0, bookings.size())
                .mapToObj(i -> {
                    Booking booking = bookings.get(i);
                    return new Histogram(
                            "/" + booking.name(),
                            booking.title(),
                            booking.axes(),
                            sum.sums.get(i).bins(sum.accumulator.points(), factor));
                })
                .toList();
    }

    private void fill(Batch batch, Block block, Machine machine) {
        block.accumulator.add(batch);
        double[] memory = machine.memoryFor(program);
        batch.copyMomenta(memory);
        machine.run(program, batch.size());
        for (int i = 0; i < bookings.size(); i++) {
            Sums sums = block.sums.get(i);
            for (int lane = 0; lane < batch.size(); lane++) {
                double weight = batch.weight(lane);
                if (weight == 0) {
                    continue;
                }
                sums.nextPoint();
                if (bookings.get(i).variables() instanceof Booking.Custom custom) {
                    sums.fill(
                            custom.function()
                                    .applyAsDouble(batch.fermions(
                                            lane, unweighter.integrand().acceptance())),
                            0,
                            weight);
                }
                for (int[] entry : offsets[i]) {
                    if (memory[entry[0] + lane] > 0) {
                        sums.fill(memory[entry[1] + lane], entry.length == 3 ? memory[entry[2] + lane] : 0, weight);
                    }
                }
            }
        }
    }
}
