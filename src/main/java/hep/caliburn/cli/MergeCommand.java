package hep.caliburn.cli;

import hep.caliburn.SampleFiles;
import hep.caliburn.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Joins shards, or runs of one card with different seeds, in any event format or AIDA.")
final class MergeCommand implements Action {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files of one format, in any order.")
    private List<Path> inputs = new ArrayList<>();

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
        Summary summary = SampleFiles.merge(inputs, output, force, complete, console);
        Map<String, Object> object = Json.of(summary);
        object.keySet()
                .removeAll(
                        Set.of("unweighting_efficiency", "overweight_fraction", "event_points", "non_finite_weights"));
        object.put("missing_shards", summary.sample().missingShards());
        console.print(json ? Json.text(object) : GenerateCommand.describe(summary));
        return true;
    }
}
