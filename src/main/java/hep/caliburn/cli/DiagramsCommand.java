package hep.caliburn.cli;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.PendingFile;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.process.Topology;
import hep.caliburn.report.DiagramDrawing;
import hep.caliburn.report.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the diagrams of a final state by class, and draws them.")
final class DiagramsCommand implements Action {
    @Parameters(arity = "1..*", paramLabel = "STATE", description = "Such as \"e- ve~ u d~\".")
    private List<String> words = new ArrayList<>();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Draws them as .svg, .pdf, .png or .html. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Override
    public boolean run(Console console) {
        Subprocess process =
                new Settings(model.card(null, console).with(Key.PROCESS, String.join(" ", words))).single();
        FinalState state = process.state();
        for (Path file : files) {
            Figure.requireFormat(file);
            new PendingFile(file, force).close();
        }
        for (Path file : files) {
            PendingFile.write(file, force, DiagramDrawing.of(process).render(file));
        }
        Columns table = new Columns()
                .add(
                        "",
                        "class",
                        "set",
                        "propagators (1 is the " + state.beams().get(0) + " beam, 2 the "
                                + state.beams().get(1) + " beam)");
        Map<Topology, Integer> counts = new EnumMap<>(Topology.class);
        int number = 0;
        for (Diagram diagram : process.drawn()) {
            counts.merge(diagram.topology(), 1, Integer::sum);
            table.add(
                    ++number,
                    diagram.topology(),
                    DiagramSet.containing(state, diagram),
                    diagram.propagators().stream().map(DiagramsCommand::name).collect(Collectors.joining(" ")));
        }
        console.print(table + "\n\n" + state + ": " + number + " diagrams: "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ")));
        return true;
    }

    private static String name(Propagator line) {
        String particle = line.species().isLightFermion()
                ? "fermion"
                : line.species().isGluon()
                        ? "gluon"
                        : line.species().is(Species.HIGGS)
                                ? "higgs"
                                : line.species().label();
        return particle + "(" + Legs.name(line.others() == Legs.BEAMS ? Legs.BEAMS : line.legs()) + ")";
    }
}
