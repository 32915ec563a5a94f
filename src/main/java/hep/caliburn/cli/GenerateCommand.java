package hep.caliburn.cli;

import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.Summary;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Sample;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Writes events and histograms: .lhe, .hepmc, .hepmc3, .hepmc2 (each also .gz), .slcio, .promc, .stdhep, .aida, or plots as for report.")
final class GenerateCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private SampleOptions sample = new SampleOptions();

    @Option(names = "--shard", paramLabel = "run.shard")
    private @Nullable String shard;

    @Option(names = "--json", description = "Prints the summary as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Overrides overrides = sample.addTo(options.overrides());
        overrides.put(Key.SHARD, shard);
        Grid grid = sample.readGrid();
        Card card = options.card(overrides, grid, console);
        List<String> names = new Settings(card).files();
        boolean streaming = names.contains("-");
        if (streaming && json) {
            throw new RequestException("-o - and --json both need standard output. Keep one.");
        }
        Run run = RunOptions.start(card, grid, console);
        Summary summary = run.generate(
                names.stream().filter(name -> !name.equals("-")).map(Path::of).toList(),
                sample.force,
                streaming ? console.bytes() : null);
        if (streaming) {
            console.aside(describe(summary));
        } else {
            console.print(json ? Json.text(Json.of(summary)) : describe(summary));
        }
        return true;
    }

    static String describe(Summary summary) {
        Sample sample = summary.sample();
        StringJoiner text = new StringJoiner("\n").add(Columns.of(sample.crossSection(), summary.eventsByProcess()));
        if (summary.events() > 0) {
            String sampling = summary.points() == 0 || sample.weighted()
                    ? ""
                    : Words.format(
                            " (efficiency %.1f%%; %.1e of the cross section above the cap)",
                            100 * summary.efficiency(), summary.overweight());
            text.add("events: " + summary.events() + (sample.weighted() ? " weighted" : " unweighted") + sampling);
        }
        text.add("seed: "
                + sample.parts().stream()
                        .map(part -> Long.toString(part.seed()))
                        .distinct()
                        .collect(Collectors.joining(", ")));
        summary.files().forEach(file -> text.add("wrote " + file));
        return text.toString();
    }
}
