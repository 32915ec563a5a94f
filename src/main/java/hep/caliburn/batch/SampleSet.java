package hep.caliburn.batch;

import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The samples of a folder of cards. A card with no process is there for the others to include. */
public final class SampleSet {
    private static final String CARD = ".toml";
    private static final String EVENTS = ".lhe.gz";
    private static final long EVENTS_PER_SHARD = 500_000;

    private final Map<String, Card> cards = new TreeMap<>();
    private final OptionalDouble luminosity;

    /**
     * One sample.
     *
     * @param weight how many events of the luminosity that was asked for each of its own stands for
     */
    public record Entry(String name, double sigma, double error, long events, double weight) {
        /** In 1/fb. */
        public double luminosity() {
            return events / (1e3 * sigma);
        }
    }

    /**
     * Reads a folder.
     *
     * @param flags what the command line changes in each card
     * @param luminosity of the whole set, in 1/fb; a card that has a smaller one keeps it
     */
    public SampleSet(Path folder, UnaryOperator<Card> flags, OptionalDouble luminosity) {
        this.luminosity = luminosity;
        for (Path file : list(folder)) {
            String name = file.getFileName().toString();
            Card own = name.endsWith(CARD) ? Card.read(file) : Card.empty();
            if (own.has(Key.PROCESS)) {
                Card card = flags.apply(own);
                if (luminosity.isPresent()) {
                    card = card.with(Key.LUMINOSITY, Math.min(luminosity.getAsDouble(), (Double)
                            own.get(Key.LUMINOSITY).orElse(luminosity.getAsDouble())));
                }
                cards.put(name.substring(0, name.length() - CARD.length()), card);
            }
        }
        if (cards.isEmpty()) {
            throw new RequestException(folder + " has no card with a process. Name a card, or a folder of them.");
        }
    }

    public Map<String, Card> cards() {
        return Collections.unmodifiableMap(cards);
    }

    /** Integrates each sample. */
    public List<Entry> integrate(Monitor monitor) {
        return each(
                monitor,
                (name, card) -> entry(name, card, Run.of(card).monitor(monitor).crossSection()));
    }

    /**
     * Prepares a campaign for each sample, in a folder of its name, and hands it on.
     *
     * @param shards of each sample; by default they follow from its size
     */
    public List<Entry> prepare(
            Path folder,
            OptionalInt shards,
            List<String> command,
            boolean replace,
            Monitor monitor,
            BiConsumer<Card, Campaign> next) {
        return each(monitor, (name, given) -> {
            Path grid = folder.resolve(name).resolve(Campaign.GRID);
            Card card = given.without(Key.FILES);
            FolderLock.holding(
                    folder.resolve(name),
                    monitor,
                    () -> Files.exists(grid) ? grid : Campaign.tune(card, grid, monitor));
            Entry entry = entry(name, card, SampleFiles.inspect(grid).crossSection());
            Campaign campaign = new Campaign(
                    folder.resolve(name),
                    (int) Math.min(entry.events, shards.orElse((int)
                            Math.min(Sample.MOST_PARTS, 1 + (entry.events - 1) / EVENTS_PER_SHARD))),
                    outputs(folder, name, given));
            campaign.prepare(card.with(Key.EVENTS, entry.events), null, command, replace, monitor);
            next.accept(card, campaign);
            return entry;
        });
    }

    /** Of each output that a card names, the extension counts. */
    private static List<Path> outputs(Path folder, String name, Card card) {
        List<String> files = new Settings(card).files();
        return (files.isEmpty() ? Stream.of(EVENTS) : files.stream().map(file -> Campaign.extension(Path.of(file))))
                .map(extension -> folder.resolve(name + extension))
                .toList();
    }

    /** The samples of the campaigns in a folder, each with whether it is complete. */
    public static Map<Entry, Boolean> prepared(Path folder) {
        Map<Entry, Boolean> found = new LinkedHashMap<>();
        for (Path own : list(folder)) {
            if (Files.exists(own.resolve(Contents.CARD))) {
                String name = own.getFileName().toString();
                CrossSection total =
                        SampleFiles.inspect(own.resolve(Campaign.GRID)).crossSection();
                Contents contents = new Contents(own.toAbsolutePath().normalize());
                List<Path> merged = list(folder).stream()
                        .filter(file -> file.getFileName().toString().startsWith(name + ".")
                                && !file.toString().endsWith(".cmnd"))
                        .toList();
                found.put(
                        new Entry(
                                name,
                                total.sigma(),
                                total.error(),
                                new Settings(Card.read(own.resolve(Contents.CARD))).events(total.sigma()),
                                1),
                        !merged.isEmpty()
                                && merged.stream()
                                        .allMatch(file -> contents.isMerged(
                                                file.toAbsolutePath().normalize())));
            }
        }
        return found;
    }

    private Entry entry(String name, Card card, CrossSection total) {
        long events = Math.max(1, new Settings(card).events(total.sigma()));
        return new Entry(
                name,
                total.sigma(),
                total.error(),
                events,
                luminosity.isPresent() ? 1e3 * luminosity.getAsDouble() * total.sigma() / events : 1);
    }

    /** Samples of one seed would share their random numbers, so each adds its name to it. */
    private List<Entry> each(Monitor monitor, BiFunction<String, Card, Entry> work) {
        List<Entry> entries = new ArrayList<>();
        cards.forEach((name, card) -> {
            monitor.note("sample " + name + ", " + (entries.size() + 1) + " of " + cards.size());
            try {
                entries.add(work.apply(
                        name,
                        card.has(Key.SEED)
                                ? card.with(
                                        Key.SEED,
                                        new Streams((Long) card.get(Key.SEED).orElseThrow())
                                                        .under(name)
                                                        .open()
                                                        .nextLong()
                                                >>> 16)
                                : card));
            } catch (RequestException e) {
                throw e.at(name);
            }
        });
        return entries;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw RequestException.of("read", folder, e);
        }
    }
}
