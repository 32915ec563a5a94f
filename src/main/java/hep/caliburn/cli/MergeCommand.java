package hep.caliburn.cli;

import hep.caliburn.SampleFiles;
import hep.caliburn.Summary;
import hep.caliburn.batch.Campaign;
import hep.caliburn.card.TextFile;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Joins shards, or runs of one card with different seeds, in any event format or AIDA.")
final class MergeCommand implements Action {
    private static final int LONGEST_LIST = 32 << 20;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Files of one format, in any order.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            description = "Names further files, one a line, for more than a command line holds.")
    private @Nullable Path list;

    @Option(
            names = "--campaign",
            paramLabel = "FOLDER",
            description = "Merges all shards in a folder of \"batch\", in place of named files.")
    private @Nullable Path campaign;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The merged file, of the same format.")
    private Path output = Path.of("");

    @Option(names = "--complete", description = "Refuses to merge if a shard is missing, in place of a warning.")
    private boolean complete;

    @Option(names = "--force", description = "Replaces a file that exists.")
    private boolean force;

    @Option(names = "--json", description = "Prints the summary as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Summary summary = merge(console);
        Map<String, Object> object = Json.of(summary);
        object.keySet()
                .removeAll(
                        Set.of("unweighting_efficiency", "overweight_fraction", "event_points", "non_finite_weights"));
        object.put("missing_shards", summary.sample().missingShards());
        console.print(json ? Json.text(object) : GenerateCommand.describe(summary));
        return true;
    }

    private Summary merge(Console console) {
        if (campaign != null) {
            if (list != null || !inputs.isEmpty()) {
                throw new RequestException("--campaign chooses the files itself. Name no others.");
            }
            return Campaign.merge(campaign, output, force, console);
        }
        List<Path> files = new ArrayList<>(inputs);
        if (list != null) {
            TextFile.read(list, LONGEST_LIST)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> files.add(Path.of(line)));
        }
        if (files.isEmpty()) {
            throw new RequestException("there is no file to merge. Name some, or give --list or --campaign.");
        }
        return SampleFiles.merge(files, output, force, complete, console);
    }
}
