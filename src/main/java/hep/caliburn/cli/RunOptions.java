package hep.caliburn.cli;

import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A card, and the flags that stand for its keys. A flag whose label is a key takes its help from that key. */
final class RunOptions {
    static final Set<Key> OF_SAMPLES = Set.of(
            Key.EVENTS,
            Key.LUMINOSITY,
            Key.WEIGHTED,
            Key.SHARD,
            Key.FILES,
            Key.SPLIT,
            Key.HISTOGRAM_POINTS,
            Key.STDHEP_EXTENDED,
            Key.LCIO_DOUBLES,
            Key.HEPSIM,
            Key.HISTOGRAM,
            Key.VARIATION);

    @Parameters(
            arity = "0..1",
            paramLabel = "CARD",
            description = "A run card in TOML; for xsec and batch, also a folder of them. Flags win over it.")
    private @Nullable Path file;

    @Option(names = "--process", paramLabel = "process")
    private List<String> processes = new ArrayList<>();

    @Option(names = "--cut", paramLabel = "cuts")
    private List<String> cuts = new ArrayList<>();

    @Mixin
    private CommonOptions common = new CommonOptions();

    static void describeSettings(CommandLine.Model.CommandSpec command) {
        for (CommandLine.Model.OptionSpec option : List.copyOf(command.options())) {
            if (option.description().length == 0) {
                Key key = Key.named(option.paramLabel());
                command.remove(option)
                        .addOption(option.toBuilder()
                                .paramLabel("VALUE")
                                .description(
                                        "(" + key + ") " + key.help() + (option.isMultiValue() ? " Repeatable." : ""))
                                .build());
            }
        }
    }

    Overrides overrides() {
        Overrides overrides = common.overrides();
        overrides.put(Key.PROCESS, processes);
        overrides.put(Key.CUTS, cuts);
        return overrides;
    }

    /** The card for a command that makes no sample. A card may describe one, but flags about it are refused. */
    Card cardWithoutSample(Overrides overrides, Console console, Key... used) {
        overrides.refuse(
                key -> OF_SAMPLES.contains(key) && !List.of(used).contains(key), "a command that makes no events");
        return card(overrides, null, console);
    }

    /** The samples of the folder that was named in place of a card, if one was. */
    Optional<SampleSet> samples(Overrides overrides, Console console) {
        Path folder = file;
        if (folder == null || !Files.isDirectory(folder)) {
            return Optional.empty();
        }
        overrides.refuse(key -> key == Key.PROCESS, "a folder, whose cards name the processes");
        Card flags = overrides.onto(Card.empty(), console);
        return Optional.of(new SampleSet(
                folder,
                card -> overrides.onto(card, console),
                flags.get(Key.LUMINOSITY).stream()
                        .mapToDouble(Double.class::cast)
                        .findFirst()));
    }

    /** Without a card, a grid gives the physics settings. */
    Card card(Overrides overrides, @Nullable Grid grid, Console console) {
        return overrides.onto(file != null ? Card.read(file) : grid != null ? grid.physics() : Card.empty(), console);
    }

    /** A run that reports to the console. */
    static Run start(Card card, @Nullable Grid grid, Console console) {
        return (grid == null ? Run.of(card) : Run.of(card).from(grid)).monitor(console);
    }
}
