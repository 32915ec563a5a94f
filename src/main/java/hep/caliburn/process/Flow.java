package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One way to join the outgoing particles: each colour to an anticolour, and each lepton to an antilepton. Two leptons
 * that go on from the beams count as a pair.
 */
public record Flow(List<Line> colours, List<Line> leptons) implements Comparable<Flow> {
    private static final Comparator<Line> ORDER = Comparator.comparingInt(Line::fermion);

    public Flow {
        colours = colours.stream().sorted(ORDER).toList();
        leptons = leptons.stream().sorted(ORDER).toList();
    }

    /** The flows of a diagram, each with its colour factor. */
    public static Map<Flow, Double> of(FinalState state, Diagram diagram) {
        List<Line> leptons = new ArrayList<>();
        int fermion = -1;
        int antifermion = -1;
        for (Line line : diagram.lines()) {
            if (state.species(line.fermion()).isQuark()) {
                continue;
            }
            if (line.isOutgoing()) {
                leptons.add(line);
            } else {
                fermion = Math.max(fermion, line.fermion());
                antifermion = Math.max(antifermion, line.antifermion());
            }
        }
        if (Math.min(fermion, antifermion) >= Legs.FIRST_OUTGOING) {
            leptons.add(new Line(fermion, antifermion));
        }
        Map<Flow, Double> flows = new TreeMap<>();
        ColourChains.of(diagram.tree()).forEach((colours, factor) -> flows.put(new Flow(colours, leptons), factor));
        return flows;
    }

    public Flow withoutLeptons() {
        return new Flow(colours, List.of());
    }

    /** The pairs that have a fermion in them. */
    public List<Line> pairs(FinalState state) {
        return all().filter(line -> !state.species(line.fermion()).isBoson()
                        || !state.species(line.antifermion()).isBoson())
                .sorted(ORDER)
                .toList();
    }

    private Stream<Line> all() {
        return Stream.concat(colours.stream(), leptons.stream());
    }

    @Override
    public int compareTo(Flow other) {
        return Long.compare(code(), other.code());
    }

    private long code() {
        long code = 0;
        for (List<Line> lines : List.of(colours, leptons)) {
            for (Line line : lines) {
                code |= (line.antifermion() + 1L) << (4 * (14 - line.fermion()));
            }
        }
        return code;
    }
}
