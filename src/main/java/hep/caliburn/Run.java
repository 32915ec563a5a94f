package hep.caliburn;

import hep.caliburn.advice.Advice;
import hep.caliburn.advice.CutAdvice;
import hep.caliburn.advice.Findings;
import hep.caliburn.beam.Spectrum;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Selection;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Filling;
import hep.caliburn.integration.Target;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.output.Outputs;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Integration;
import hep.caliburn.run.Plan;
import hep.caliburn.run.WeightRatios;
import hep.caliburn.unweighting.Unweighter;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request to the generator. It is immutable: each option gives a new run, and any number of runs can work at once.
 *
 * <pre>{@code
 * Run run = Run.of(Card.read(Path.of("cards/ww-200.toml"))).where(fermions -> fermions.get(3).pt() > 25);
 * try (EventSource source = run.events()) {
 *     for (Event event : source) { ... }
 * }
 * }</pre>
 *
 * Functions that are passed in are called from several threads at once.
 */
public final class Run {
    private final Card given;
    private final long freshSeed;
    private final Monitor monitor;
    private final @Nullable Predicate<Fermions> cut;
    private final List<Booking> bookings;
    private final @Nullable Grid grid;
    private final boolean strict;
    private final Settings settings;

    private Run(
            Card given,
            long freshSeed,
            Monitor monitor,
            @Nullable Predicate<Fermions> cut,
            List<Booking> bookings,
            @Nullable Grid grid) {
        this(given, freshSeed, monitor, cut, bookings, grid, true);
    }

    private Run(
            Card given,
            long freshSeed,
            Monitor monitor,
            @Nullable Predicate<Fermions> cut,
            List<Booking> bookings,
            @Nullable Grid grid,
            boolean strict) {
        this.strict = strict;
        if (cut != null && grid != null) {
            throw new RequestException("a grid cannot record a cut that is a function. Write the cut in the card.");
        }
        this.given = given;
        this.freshSeed = freshSeed;
        this.monitor = monitor;
        this.cut = cut;
        this.bookings = bookings;
        this.grid = grid;
        Card card = grid == null ? given : grid.adopt(given);
        settings = new Settings(card.has(Key.SEED) ? card : card.with(Key.SEED, freshSeed), strict);
    }

    /** A run with these settings. If they have no seed, one is drawn now. */
    public static Run of(Card card) {
        // 48 bits: JSON readers keep every digit, and a million jobs are still unlikely to clash.
        return new Run(
                card,
                card.has(Key.SEED) ? 0 : new SecureRandom().nextLong() >>> 16,
                Monitor.SILENT,
                null,
                List.of(),
                null);
    }

    /** With a cut of your own, beside those of the card. It enters the cross section. */
    public Run where(Selection condition) {
        return new Run(
                given,
                freshSeed,
                monitor,
                cut == null ? condition::accepts : cut.and(condition::accepts),
                bookings,
                grid);
    }

    /** With a histogram of an observable of your own. */
    public Run histogram(String name, Axis axis, ToDoubleFunction<Fermions> observable) {
        Booking booking =
                new Booking(name, name, List.of(axis), new Booking.Custom(observable), settings.flag(Key.SPLIT));
        return new Run(
                given,
                freshSeed,
                monitor,
                cut,
                Stream.concat(bookings.stream(), Stream.of(booking)).toList(),
                grid);
    }

    /** With a listener for progress, notes and warnings. */
    public Run monitor(Monitor listener) {
        return new Run(given, freshSeed, listener, cut, bookings, grid, strict);
    }

    /** Starting from a saved grid, in place of tuning. A grid for other physics settings is refused. */
    public Run from(Grid saved) {
        return new Run(given, freshSeed, monitor, cut, bookings, saved);
    }

    /** With one setting replaced, as by {@link Card#with(String, Object)}. */
    public Run with(String key, Object value) {
        return new Run(given.with(key, value), freshSeed, monitor, cut, bookings, grid, strict);
    }

    /** With another card, for a study: it has no histograms, and its cuts may be about particles that no state has. */
    Run studying(UnaryOperator<Card> change) {
        return new Run(
                change.apply(given).without(Key.HISTOGRAM).without(Key.VARIATION),
                freshSeed,
                monitor,
                cut,
                List.of(),
                null,
                false);
    }

    Card given() {
        return given;
    }

    /** The seed, whether given or drawn. */
    public long seed() {
        return settings.whole(Key.SEED);
    }

    /** The full settings. */
    public Card card() {
        return Card.parse(settings.toToml(), "the settings");
    }

    /** The cross section, to the precision of the card, and those at its parameter points. */
    public CrossSection crossSection() {
        Plan plan = plan();
        try (Workers workers = workers()) {
            Integration integration = integrate(plan, target(false), workers);
            List<Settings.Variation> points = settings.variations();
            List<Unweighter> unweighters = integration.unweighters(
                    points.stream().map(Settings.Variation::model).toList());
            return integration
                    .crossSection()
                    .withVariations(
                            points.stream().map(Settings.Variation::name).toList(),
                            WeightRatios.measure(unweighters, settings, workers, monitor));
        }
    }

    /**
     * The integral of a function of your own in place of the squared matrix element, with this run's channels, cuts and
     * beams. If the function is in GeV^-4, the result is a cross section in pb.
     */
    public CrossSection integrate(ToDoubleFunction<Fermions> function) {
        Predicate<Fermions> condition = cut;
        reviewSpectrum();
        Plan plan = new Plan(
                settings,
                condition == null
                        ? function
                        : fermions -> condition.test(fermions) ? function.applyAsDouble(fermions) : 0,
                false);
        try (Workers workers = workers()) {
            Integration integration = plan.integrate(target(false), workers, monitor);
            Findings.review(integration, settings, workers, monitor);
            return integration.crossSection();
        }
    }

    /** Tunes and integrates, and gives the source of the events. Close it to stop its threads. */
    public EventSource events() {
        return events(plan());
    }

    /**
     * Writes events and histograms, each file in the format of its extension. Event files appear first, and stay if
     * another output fails.
     *
     * @param replace whether existing files may be replaced
     */
    public Summary generate(List<Path> files, boolean replace) {
        return generate(files, replace, null);
    }

    /** The same, and also LHE text to a stream, which is left open. */
    public Summary generate(List<Path> files, boolean replace, @Nullable OutputStream lhe) {
        Plan plan = plan();
        Outputs outputs = new Outputs(files, lhe, replace, settings, monitor);
        try (outputs) {
            if (!settings.card().has(Key.LUMINOSITY)) {
                outputs.requireRoom((settings.events(0) - 1) / settings.shard()[1] + 1);
            }
            try (EventSource source = events(plan)) {
                return source.write(outputs);
            }
        }
    }

    /**
     * Tunes for a job of any size, unless the card itself sets {@code run.tuning = "auto"}, and saves the result for
     * {@link #from}.
     */
    public CrossSection tune(Path file, boolean replace) {
        if (cut != null) {
            throw new RequestException("a grid cannot record a cut that is a function. Write the cut in the card.");
        }
        if (!Formats.endsWith(file, GridFile.EXTENSION)) {
            throw new RequestException("the name of a grid must end in .grid, and " + file + " does not.");
        }
        Run full = with(Key.TUNING.toString(), given.has(Key.TUNING) ? settings.text(Key.TUNING) : "full")
                .with(Key.TUNING_SEED.toString(), settings.tuningSeed());
        Plan plan = full.plan();
        try (PendingFile pending = new PendingFile(file, replace);
                Workers workers = workers()) {
            // A grid serves unweighted events too, so it needs caps.
            Integration integration = full.integrate(
                    plan, full.with(Key.WEIGHTED.toString(), false).target(true), workers);
            pending.complete(integration
                    .toGrid(new Settings(full.settings.card().without(Key.SHARD).without(Key.TIME_LIMIT)).toToml())
                    .toBytes());
            return integration.crossSection();
        }
    }

    Settings settings() {
        return settings;
    }

    Monitor monitor() {
        return monitor;
    }

    Workers workers() {
        return new Workers(settings.threads(), settings.backend());
    }

    Plan plan() {
        Predicate<Fermions> condition = cut;
        reviewSpectrum();
        settings.requireFeasible(grid == null);
        Plan plan = new Plan(
                settings, condition == null ? null : fermions -> condition.test(fermions) ? 1 : 0, true, monitor);
        if (grid != null) {
            grid.requireSameReading(plan, settings);
        }
        settings.variations();
        List<Booking> booked = bookings(plan);
        CutAdvice.give(settings, plan, booked, monitor);
        Advice advice = new Advice(
                settings,
                plan.integrands().stream()
                        .map(integrand -> integrand.acceptance().process())
                        .toList(),
                monitor);
        advice.onModel();

        advice.onCuts(plan.integrands());
        if (grid != null && given.has(Key.TIME_LIMIT)) {
            monitor.warning("run.time_limit has no effect: a run from a grid integrates nothing.");
        }
        return plan;
    }

    /** Earlier releases took a spectrum for another energy, and their grids are right for that spectrum. */
    private void reviewSpectrum() {
        settings.beams().spectrum().map(Spectrum::origin).ifPresent(origin -> {
            if (origin.mismatch().isPresent() && (grid == null || grid.content().version() > 2)) {
                throw new RequestException(origin.mismatch().get())
                        .at(settings.card().place(Key.SQRT_S));
            }
            origin.notes().forEach(monitor::note);
            origin.warnings().forEach(monitor::warning);
            origin.mismatch().ifPresent(monitor::warning);
        });
    }

    /** A full tuning depends on nothing but the physics and the precision, so that a grid serves any job. */
    Target target(boolean events) {
        boolean full = settings.text(Key.TUNING).equals("full");
        boolean caps = full || (events && !settings.flag(Key.WEIGHTED));
        return new Target(
                settings.number(Key.PRECISION),
                sigma -> events ? (double) settings.events(sigma) : 0,
                caps ? settings.number(Key.OVERWEIGHT) : 1,
                full,
                settings.card().has(Key.TIME_LIMIT) ? settings.number(Key.TIME_LIMIT) : Double.POSITIVE_INFINITY,
                0);
    }

    Integration integrate(Plan plan, Target target, Workers workers) {
        Integration integration = grid != null
                ? Integration.restore(plan.integrands(), grid.content(), workers)
                : plan.integrate(target, workers, monitor);
        Findings.review(integration, settings, workers, monitor);
        return integration;
    }

    private EventSource events(Plan plan) {
        if (given.has(Key.SHARD) && !given.has(Key.SEED) && grid == null) {
            throw new RequestException(
                    "the shards of a sample must share one seed. Give run.seed, or start from a grid.");
        }
        if (given.has(Key.SHARD) && given.has(Key.TIME_LIMIT) && grid == null) {
            throw new RequestException(
                    "with run.time_limit each shard would find another cross section. Make a grid with the limit, and start from that.");
        }
        Workers workers = workers();
        try {
            return new EventSource(
                    settings,
                    cut != null,
                    integrate(plan, target(true), workers),
                    () -> bookings(plan),
                    workers,
                    monitor);
        } catch (RuntimeException | Error e) {
            workers.close();
            throw e;
        }
    }

    private List<Booking> bookings(Plan plan) {
        List<Booking> all = Stream.concat(settings.bookings(plan.states()).stream(), bookings.stream())
                .toList();
        Filling.check(all, plan.states().size());
        return all;
    }
}
