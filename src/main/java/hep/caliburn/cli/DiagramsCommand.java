package hep.caliburn.cli;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.TextFile;
import hep.caliburn.io.PendingFile;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.process.Topology;
import hep.caliburn.report.DiagramDrawing;
import hep.caliburn.report.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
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
        FinalState state = ProcessPattern.single(TextFile.plain(String.join(" ", words)));
        Subprocess process = new Settings(model.card(null, console).with(Key.PROCESS, state.toString()))
                .subprocesses()
                .get(0);
        for (Path file : files) {
            Figure.requireFormat(file);
            new PendingFile(file, force).close();
        }
        for (Path file : files) {
            PendingFile.write(file, force, DiagramDrawing.of(process).render(file));
        }
        Columns table = new Columns().add("", "class", "set", "propagators (1 is the e- beam, 2 the e+ beam)");
        Map<Topology, Integer> counts = new EnumMap<>(Topology.class);
        int number = 0;
        for (Diagram diagram : process.diagrams()) {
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
        Boson boson = line.boson();
        String particle = boson == null
                ? "fermion"
                : boson == Boson.W || boson == Boson.Z
                        ? boson.name()
                        : boson.name().toLowerCase(Locale.ROOT);
        return particle + "(" + Legs.name(line.isAnnihilation() ? Legs.BEAMS : line.legs()) + ")";
    }
}
