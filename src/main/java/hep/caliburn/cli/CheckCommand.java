package hep.caliburn.cli;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Words;
import hep.caliburn.validation.SelfCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Checks each final state against itself: permuted legs, a boost, the Ward identity, and the volume of each mapping. The exit status is 1 if one fails.")
final class CheckCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public boolean run(Console console) {
        Overrides overrides = options.overrides();
        overrides.refuse(
                key -> !key.isModel()
                        && !Set.of(
                                        Key.PROCESS,
                                        Key.DIAGRAMS,
                                        Key.PARTICLES,
                                        Key.SQRT_S,
                                        Key.SEED,
                                        Key.THREADS,
                                        Key.VECTOR)
                                .contains(key),
                "this command, which checks the tree level with no cuts and plain beams");
        Card card = options.card(overrides, null, console).without(Key.CORRECTIONS);
        Settings settings = new Settings(card.has(Key.SEED) ? card : card.with(Key.SEED, 1));
        List<SelfCheck> checks = settings.subprocesses().stream()
                .map(process -> new SelfCheck(settings, process))
                .toList();
        Columns table = new Columns().add("final state", "check", "comparisons", "largest deviation", "bound", "");
        boolean passed = true;
        try (Workers workers = new Workers(settings.threads(), settings.backend())) {
            for (int i = 0; i < checks.size(); i++) {
                console.progress("checking", (double) i / checks.size());
                List<SelfCheck.Finding> findings = new ArrayList<>(checks.get(i).amplitudes());
                findings.addAll(checks.get(i).volumes(Integer.MAX_VALUE, workers));
                for (SelfCheck.Finding finding : findings) {
                    table.add(
                            settings.subprocesses().get(i).state(),
                            finding.name(),
                            finding.comparisons(),
                            Words.format("%.2g", finding.deviation()),
                            Words.number(finding.bound()),
                            finding.passes() ? "passed" : ("FAILED " + finding.place()).strip());
                    passed &= finding.passes();
                }
            }
        }
        console.progress("checking", 1);
        console.print(
                table + "\n\nthe check " + (passed ? "passed" : "FAILED") + " with seed " + settings.whole(Key.SEED));
        return passed;
    }
}
