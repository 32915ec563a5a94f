package hep.caliburn.cli;

import hep.caliburn.card.TextFile;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Route;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the final states with their numbers of diagrams and the signals that lead to them.")
final class ProcessesCommand implements Action {
    @Parameters(
            arity = "0..*",
            paramLabel = "PATTERN",
            description = "Such as \"* * b b~\" or leptonic; all by default.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--ckm", description = "With quark mixing, as under model.ckm = true.")
    private boolean mixing;

    @Option(names = "--json", description = "Prints the list as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        String pattern = words.isEmpty() ? "all" : TextFile.plain(String.join(" ", words));
        List<Map<String, Object>> rows = ProcessPattern.named(
                        pattern, ProcessPattern.incoming(pattern).orElse(FinalState.ELECTRON_BEAMS), true, mixing)
                .stream()
                .map(this::describe)
                .toList();
        Columns table = new Columns()
                .add(
                        "number",
                        "final state",
                        "abelian",
                        "non-abelian",
                        "total",
                        "background",
                        "non-resonant",
                        "signals");
        rows.forEach(row -> table.addAll(row.values().stream()
                .map(value -> value instanceof List<?> list
                        ? list.stream().map(Object::toString).collect(Collectors.joining(" "))
                        : value)));
        console.print(json ? Json.text(rows) : table.toString());
        return true;
    }

    private Map<String, Object> describe(NamedState named) {
        FinalState state = named.state();
        boolean higgs = state.has(Species.HIGGS::equals)
                || named.routes().stream().anyMatch(route -> !route.narrow().isEmpty());
        Vertices vertices = new Vertices(new Vertices.Content(
                state.has(Species::isGluon), mixing, higgs ? Set.of(Species.TOP, Species.BOTTOM) : Set.of()));
        List<Diagram> diagrams = new Subprocess(state, Route.diagrams(state, vertices, named.routes())).drawn();
        long nonAbelian = diagrams.stream()
                .filter(diagram -> diagram.hasTripleGaugeVertex() || diagram.exchanges(Species.GLUON))
                .count();
        return Json.object(
                "number",
                Catalogue.number(state),
                "final_state",
                state.toString(),
                "abelian",
                diagrams.size() - nonAbelian,
                "non_abelian",
                nonAbelian,
                "total",
                diagrams.size(),
                "background",
                diagrams.stream()
                        .filter(diagram -> DiagramSet.containing(state, diagram) == DiagramSet.BACKGROUND)
                        .count(),
                "non_resonant",
                diagrams.stream()
                        .filter(diagram -> diagram.resonances().isEmpty())
                        .count(),
                "signals",
                DiagramSet.signals(state, diagrams).stream()
                        .map(DiagramSet::toString)
                        .toList());
    }
}
