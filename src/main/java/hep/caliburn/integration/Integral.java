package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.request.Monitor;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** One integrand on its way through tuning and integration. Only the thread that leads the run changes it. */
final class Integral {
    static final int LARGEST_BLOCK = 8192;
    /** The few points that a state has shown may miss its size by this factor. */
    private static final double SAFETY = 30;

    /** This much of a round's scatter and largest weight is remembered in the next. */
    private static final double MEMORY = 0.9;

    /** A thorough tuning is worth as much as for a job of this size. */
    private static final double MANY_EVENTS = 1e7;

    /** Tuning does little about weights beyond this many times the mean of those that pass. */
    private static final double SHORT_TAIL = 30;

    /** Beyond this relative variance among the points that pass, a few large weights make the error. */
    private static final double HEAVY_TAIL = 6;

    final int multiplicity;
    Streams streams;

    Sampler sampler;

    /** The last round of tuning; later, all points of the integration. */
    Accumulator accumulator = new Accumulator(1);

    /** The scale of the weights. */
    double typical = 1;

    long tuningPoints;
    long passedInTuning;
    long blocks;
    /** How often it was to be mended, and the points that fresh starts have lost. */
    int restarts;

    long lostPoints;

    private Accumulator lastRound = accumulator;

    /** Of the integration. */
    Heaviest heaviest = new Heaviest(Heaviest.OF_ALL);

    /** The standard deviation and the largest of the weights in tuning, over their mean. */
    private double scatter;

    private double peak;
    /** The points in each block of its integration. */
    int blockSize = LARGEST_BLOCK;
    /** Whether it is so rare that one round of tuning was all. */
    boolean isMinor;

    /** Where so many points are needed that quasi-random ones pay. */
    @Nullable
    Replicas replicas;

    Integral(Integrand integrand, int multiplicity, Streams streams) {
        this(
                Screening.isNeeded(integrand)
                        ? Sampler.empty(integrand)
                        : new Sampler(integrand, Channel.untuned(integrand.mappings())),
                multiplicity,
                streams);
    }

    private Integral(Sampler sampler, int multiplicity, Streams streams) {
        this.multiplicity = multiplicity;
        this.streams = streams;
        this.sampler = sampler;
    }

    /** An integral with this one's channels and figures. */
    @SuppressWarnings("ReferenceEquality") // only spares recording the same programs again
    Integral passedOn(Integrator.Request request) {
        Integral heir = new Integral(
                request.integrand() == sampler.integrand() ? sampler : new Sampler(request.integrand(), sampler),
                request.multiplicity(),
                request.streams());
        heir.accumulator = accumulator;
        heir.typical = typical;
        heir.tuningPoints = tuningPoints;
        heir.passedInTuning = passedInTuning;
        return heir;
    }

    /** Tries one block of the integration. */
    Block sample(long block, Workspace workspace) {
        UniformRandomProvider random = streams.under("integration").under(block).open();
        Block result = new Block(new Accumulator(typical), new Heaviest(Heaviest.OF_BLOCK));
        Consumer<Batch> consumer = batch -> {
            result.sums.add(batch);
            result.heaviest.add(batch);
        };
        if (replicas == null) {
            sampler.sample(random, blockSize, workspace, consumer);
        } else {
            sampler.sample(replicas.inputs(block, blockSize, random), random, workspace, consumer);
        }
        result.sums.tried(blockSize);
        return result;
    }

    record Block(Accumulator sums, Heaviest heaviest) {}

    /** Goes back to before the integration, with the channels of a sampler. */
    @SuppressWarnings("ReferenceEquality") // only spares recording the same programs again
    void restart(Sampler mended) {
        sampler = mended.integrand() == sampler.integrand() ? mended : new Sampler(sampler.integrand(), mended);
        streams = streams.under("again");
        heaviest = new Heaviest(Heaviest.OF_ALL);
        replicas = replicas == null ? null : new Replicas(sampler.channels(), streams.under("replicas"));
        lostPoints += accumulator.points();
        // The mended weights will scatter no more than those of the tuning did.
        accumulator = lastRound;
        blocks = 0;
        restarts++;
    }

    /**
     * Takes the figures of a round of tuning. One round seldom meets the largest weights, so what earlier ones met
     * fades only slowly, once the grids have had their first rounds.
     */
    void add(Accumulator round, boolean settling) {
        accumulator = round;
        typical = round.mean() == 0 ? typical : Math.abs(round.mean());
        tuningPoints += round.points();
        passedInTuning += round.passed();
        double memory = settling ? 0 : MEMORY;
        scatter = Math.max(memory * scatter, round.error() * Math.sqrt((double) round.points()) / typical);
        peak = Math.max(memory * peak, round.largest() / typical);
    }

    /** Adds the next block of the integration. */
    void add(Block next) {
        if (blocks == 0) {
            lastRound = accumulator;
            accumulator = new Accumulator(typical);
        }
        Accumulator block = next.sums;
        accumulator.add(block);
        heaviest.add(next.heaviest);
        if (replicas != null) {
            replicas.add(blocks, block.mean() * block.points(), (double) block.points());
        }
        blocks++;
    }

    double error() {
        return replicas != null && replicas.isComplete() ? replicas.error() : accumulator.error();
    }

    /** The standard deviation that independent weights would need to have for this error. */
    private double deviation() {
        return Math.max(blocks == 0 ? scatter * typical : 0, error() * Math.sqrt((double) accumulator.points()));
    }

    /** Its part of the total, counting a function that changes sign by its size. */
    double size() {
        return multiplicity * Math.abs(accumulator.mean());
    }

    /** Whether its whole size, as tuning last saw it, is far below the error that the sum may have. */
    boolean isNegligible(Target target, List<Integral> all) {
        return passedInTuning > 0 && SAFETY * multiplicity * typical < target.error(total(all));
    }

    long blocksFor(double points) {
        return 1 + (long) (points / blockSize);
    }

    /** The number of points that makes the error of the sum of all integrals meet a target with the fewest in all. */
    double pointsFor(Target target, List<Integral> all) {
        double error = target.error(total(all));
        double deviations = all.stream()
                .mapToDouble(integral -> integral.multiplicity * integral.deviation())
                .sum();
        return error == 0 ? 0 : multiplicity * deviation() * deviations / (error * error);
    }

    static double total(List<Integral> all) {
        return all.stream().mapToDouble(Integral::size).sum();
    }

    static double error(List<Integral> all) {
        return Math.sqrt(all.stream()
                .mapToDouble(one -> one.multiplicity * one.error())
                .map(error -> error * error)
                .sum());
    }

    static void report(List<Integral> all, Monitor monitor) {
        monitor.estimate(
                all.stream()
                        .mapToDouble(one -> one.multiplicity * one.accumulator.mean())
                        .sum(),
                error(all));
    }

    double share(List<Integral> all) {
        return size() == 0 ? 0 : size() / total(all);
    }

    /** The mean weight of the points that passed the cuts. */
    double passingWeight() {
        return accumulator.passed() == 0 ? typical : typical * accumulator.points() / accumulator.passed();
    }

    /** The largest of its weights, over their mean. */
    double peak() {
        return blocks == 0 ? peak : accumulator.largest() / typical;
    }

    /** The number of points that {@link #heaviest} were taken from. */
    double pointsSeen() {
        return (double) (blocks == 0 ? tuningPoints : accumulator.points());
    }

    double events(Target target, List<Integral> integrals) {
        double events = target.thorough() ? MANY_EVENTS : target.events().applyAsDouble(total(integrals));
        return events == 0 || size() == 0 ? 0 : events * share(integrals);
    }

    /** The points of its integration that are owed to a long tail of weights. */
    double pointsForTail(Target target, List<Integral> integrals) {
        double deviation = deviation();
        return deviation * deviation > HEAVY_TAIL * passingWeight() * typical ? pointsFor(target, integrals) : 0;
    }

    /** The points that a shorter tail would save, for each unit by which {@link #peak} falls. */
    double stake(Target target, List<Integral> integrals) {
        return events(target, integrals) + pointsForTail(target, integrals) / Math.max(1, peak());
    }

    /** About the points that its events will take. */
    double pointsForEvents(Target target, List<Integral> integrals) {
        return events(target, integrals) * Math.min(peak, SHORT_TAIL * passingWeight() / typical);
    }
}
