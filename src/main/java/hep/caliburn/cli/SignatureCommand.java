package hep.caliburn.cli;

import hep.caliburn.Run;
import hep.caliburn.Studies;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Lists the final states that give one visible signature, each with its share beside the signal.")
final class SignatureCommand implements Action {
    @Option(
            names = "--visible",
            required = true,
            paramLabel = "SIGNATURE",
            description = "Such as \"mu+ mu- missing\" or \"4 jets\". It replaces the card's process.")
    private String signature = "";

    @Option(names = "--signal", paramLabel = "DIAGRAMS", description = "The signal's set of diagrams; WW by default.")
    private String signal = "WW";

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Overrides overrides = options.overrides();
        overrides.refuse(
                key -> key == Key.PROCESS || key == Key.DIAGRAMS,
                "signature, which has --visible and --signal in its place");
        Run run = RunOptions.start(options.cardWithoutSample(overrides, console), null, console);
        List<Studies.Contribution> states = Studies.signature(run, signature, signal);
        double signalSum = states.stream()
                .flatMap(state -> state.signal().stream())
                .mapToDouble(CrossSection.State::sigma)
                .sum();
        double background = states.stream()
                .filter(state -> state.signal().isEmpty())
                .mapToDouble(state -> state.all().sigma())
                .sum();
        Columns table =
                new Columns().add("final state", "all diagrams [pb]", signal + " alone [pb]", "all / total signal");
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Studies.Contribution state : states) {
            CrossSection.State all = state.all();
            table.add(
                    all.finalState(),
                    Words.measurement(all.sigma(), all.error()),
                    state.signal()
                            .map(part -> Words.measurement(part.sigma(), part.error()))
                            .orElse("non-interfering"),
                    Words.format("%.2f%%", 100 * all.sigma() / signalSum));
            rows.add(Json.object(
                    "final_state",
                    all.finalState(),
                    "sigma_pb",
                    all.sigma(),
                    "error_pb",
                    all.error(),
                    "non_interfering",
                    state.signal().isEmpty(),
                    "signal_pb",
                    state.signal().map(CrossSection.State::sigma).orElse(0.0),
                    "share",
                    all.sigma() / signalSum));
        }
        console.print(
                json
                        ? Json.text(Json.object(
                                "seed",
                                run.seed(),
                                "signal_pb",
                                signalSum,
                                "non_interfering_pb",
                                background,
                                "non_interfering_share",
                                background / signalSum,
                                "processes",
                                rows))
                        : Words.format(
                                "%s\n\nsignal: %.4g pb\nnon-interfering background: %.4g pb, %.1f%% of the signal\nseed: %d",
                                table, signalSum, background, 100 * background / signalSum, run.seed()));
        return true;
    }
}
