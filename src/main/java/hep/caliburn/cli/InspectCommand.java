package hep.caliburn.cli;

import hep.caliburn.Inspection;
import hep.caliburn.SampleFiles;
import hep.caliburn.advice.CutMeanings;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.Sample;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Says what a file holds and whether it is whole; the exit status is 0 only if it is.")
final class InspectCommand implements Action {
    @Parameters(
            paramLabel = "FILE",
            description = "An event, AIDA or grid file, a folder of cards, or the folder of their campaign.")
    private Path file = Path.of("");

    @Option(names = "--card", description = "Prints only the run card that makes the file again.")
    private boolean card;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        if (card && json) {
            throw new RequestException("--card and --json both need standard output. Keep one.");
        }
        if (Files.isDirectory(file)) {
            return folder(console);
        }
        Inspection found = SampleFiles.inspect(file);
        List<Sample.Part> parts = found.sample().map(Sample::parts).orElse(List.of());
        List<Integer> missing = found.sample().map(Sample::missingShards).orElse(List.of());
        Settings settings = new Settings(Card.parse(found.card(), file.toString()));
        long seed = settings.whole(Key.SEED);
        int format = found.sample()
                .map(sample -> StoredCards.format(sample.version()))
                .orElseGet(() -> GridFile.read(file).version());
        StoredCards.readOtherwise(settings, format)
                .ifPresent(how -> console.warning(
                        "the release that made this file " + how + ". Its card now gives another sample."));
        if (card) {
            if (parts.stream().anyMatch(part -> part.seed() != seed) || (parts.size() > 1 && !missing.isEmpty())) {
                console.warning(
                        "this file is a merge of several seeds or of some shards only; the card gives the whole sample of seed "
                                + seed + ".");
            }
            console.print(found.card().strip());
        } else if (json) {
            Map<String, Object> object = Json.of(found.crossSection(), seed, found.eventsByProcess());
            object.putAll(Json.object(
                    "whole",
                    found.isWhole(),
                    "events",
                    found.events(),
                    "mean_weight_pb",
                    found.meanWeight(),
                    "histograms",
                    found.histograms(),
                    "shards",
                    parts.stream().map(Sample.Part::shard).toList(),
                    "missing_shards",
                    missing,
                    "card",
                    found.card(),
                    "cuts",
                    CutMeanings.of(settings)));
            console.print(Json.text(object));
        } else {
            CutMeanings.text(settings).lines().forEach(console::print);
            console.print(describe(found, seed));
        }
        found.problem().ifPresent(problem -> console.aside("error: " + problem));
        return found.isWhole();
    }

    /** A folder of cards has no file yet that could tell a cross section, so it is integrated, to 1%. */
    private boolean folder(Console console) {
        if (card) {
            throw new RequestException("--card is for one file. Name one in " + file + ".");
        }
        Map<SampleSet.Entry, Boolean> prepared = SampleSet.prepared(file);
        if (prepared.isEmpty()) {
            List<SampleSet.Entry> entries = new SampleSet(
                            file, own -> own.with(Key.PRECISION, 0.01), OptionalDouble.empty())
                    .integrate(console);
            console.print(json ? Catalogues.json(entries) : Catalogues.table(entries));
            return true;
        }
        Path catalogue = file.resolve(Catalogues.FILE);
        console.print(
                !json
                        ? Catalogues.table(
                                prepared.keySet(),
                                "",
                                entry -> prepared.getOrDefault(entry, false) ? "whole" : "NOT whole")
                        : Files.exists(catalogue)
                                ? TextFile.read(catalogue, SampleText.LONGEST).strip()
                                : Catalogues.json(prepared.keySet()));
        return !prepared.containsValue(false) && Files.exists(catalogue);
    }

    private String describe(Inspection found, long seed) {
        StringJoiner text = new StringJoiner("\n").add(Columns.of(found.crossSection(), found.eventsByProcess()));
        found.sample()
                .ifPresentOrElse(
                        sample -> {
                            text.add("made by Caliburn " + sample.version() + " at " + Words.number(sample.sqrtS())
                                    + " GeV");
                            text.add(
                                    found.histograms().isEmpty()
                                            ? "events: " + found.events() + " of " + sample.events()
                                                    + (sample.weighted() ? " weighted" : " unweighted")
                                                    + ", mean weight " + Words.rounded(found.meanWeight(), 8) + " pb"
                                            : "histograms: " + String.join(", ", found.histograms()));
                            sample.parts().stream()
                                    .collect(
                                            Collectors.groupingBy(Sample.Part::seed, TreeMap::new, Collectors.toList()))
                                    .forEach((own, parts) -> text.add("seed: " + own
                                            + (parts.get(0).shards() == 1
                                                    ? ""
                                                    : ", shards "
                                                            + Words.ranges(parts.stream()
                                                                    .map(Sample.Part::shard)
                                                                    .toList())
                                                            + " of "
                                                            + parts.get(0).shards())));
                        },
                        () -> text.add("a grid, tuned with seed " + seed));
        return text.add(file + (found.isWhole() ? " is whole" : " is NOT whole"))
                .toString();
    }
}
