package hep.caliburn.cli;

import hep.caliburn.Run;
import hep.caliburn.event.CrossSection;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tunes and integrates once, and saves a grid from which any number of jobs start at once.")
final class TuneCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.grid",
            description = "The grid file.")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Replaces a file that exists.")
    private boolean force;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Run run = RunOptions.start(options.cardWithoutSample(options.overrides(), console), null, console);
        CrossSection total = run.tune(file, force);
        console.print(
                json
                        ? Json.text(Json.of(total, run.seed(), Map.of()))
                        : Columns.of(total, Map.of()) + "\nseed: " + run.seed() + "\nwrote " + file);
        return true;
    }
}
