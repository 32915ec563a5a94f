package hep.caliburn.cli;

import hep.caliburn.card.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that stand for keys in every command that integrates. */
final class CommonOptions {
    @Option(names = "--sqrt-s", paramLabel = "beams.sqrt_s")
    private List<String> energies = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "run.seed")
    private @Nullable String seed;

    @Option(names = "--precision", paramLabel = "run.precision")
    private @Nullable String precision;

    @Option(names = "--threads", paramLabel = "run.threads")
    private @Nullable String threads;

    @Mixin
    private ModelOptions model = new ModelOptions();

    Overrides overrides() {
        Overrides overrides = new Overrides();
        overrides.put(Key.SQRT_S, energies.size() == 1 ? energies.get(0) : energies);
        overrides.put(Key.SEED, seed);
        overrides.put(Key.PRECISION, precision);
        overrides.put(Key.THREADS, threads);
        model.addTo(overrides);
        return overrides;
    }
}
