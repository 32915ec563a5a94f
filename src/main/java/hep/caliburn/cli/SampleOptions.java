package hep.caliburn.cli;

import hep.caliburn.Grid;
import hep.caliburn.card.Key;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a sample and its files. */
final class SampleOptions {
    @Option(
            names = {"-n", "--events"},
            paramLabel = "run.events")
    private @Nullable String events;

    @Option(names = "--luminosity", paramLabel = "run.luminosity")
    private @Nullable String luminosity;

    @Option(names = "--weighted", description = "(run.weighted) Weighted events, in place of unweighted ones.")
    private boolean weighted;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "output.files")
    private List<String> files = new ArrayList<>();

    @Option(names = "--grid", paramLabel = "FILE", description = "Starts from a grid that \"tune\" saved.")
    @Nullable
    Path grid;

    @Option(names = "--force", description = "Replaces files that exist.")
    boolean force;

    Overrides addTo(Overrides overrides) {
        overrides.put(Key.EVENTS, events);
        overrides.put(Key.LUMINOSITY, luminosity);
        overrides.put(Key.WEIGHTED, weighted ? "true" : null);
        overrides.put(Key.FILES, files);
        return overrides;
    }

    @Nullable
    Grid readGrid() {
        return grid == null ? null : Grid.read(grid);
    }
}
