package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.Arrays;
import java.util.List;

/** A selection of diagrams: all, one of the paper's signals (figures 1 to 5), the rest, or the Higgs signal. */
public enum DiagramSet {
    ALL("all"),
    WW("WW"),
    ZZ("ZZ"),
    W_PLUS_E_NU("W+ev"),
    W_MINUS_E_NU("W-ev"),
    Z_E_E("Zee"),
    Z_NU_NU("Zvv"),
    BACKGROUND("background"),
    HIGGS("higgs");

    private final String label;

    DiagramSet(String label) {
        this.label = label;
    }

    public static DiagramSet named(String label) {
        return Arrays.stream(values())
                .filter(set -> set.label.equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow();
    }

    /** The signals that lead to a state. */
    public static List<DiagramSet> signals(FinalState state) {
        return Diagrams.of(state, false).stream()
                .map(diagram -> containing(state, diagram))
                .filter(set -> set != BACKGROUND)
                .distinct()
                .sorted()
                .toList();
    }

    /** The one set, other than {@link #ALL}, that holds a diagram. */
    public static DiagramSet containing(FinalState state, Diagram diagram) {
        List<Propagator> resonances = diagram.resonances();
        if (diagram instanceof Diagram.Higgs) {
            return HIGGS;
        }
        if (resonances.isEmpty()) {
            return BACKGROUND;
        }
        Boson boson = resonances.get(0).boson();
        if (resonances.size() == 2) {
            return boson == Boson.W ? WW : ZZ;
        }
        int rest = Legs.OUTGOING & ~resonances.get(0).legs();
        Flavour fermion = state.flavour(Legs.first(rest & state.legs(Flavour::isFermion)));
        Flavour antifermion = state.flavour(Legs.first(rest & state.legs(Flavour::isAntifermion)));
        if (fermion.equals(Flavour.ELECTRON)) {
            return antifermion.isNeutrino() ? W_PLUS_E_NU : Z_E_E;
        }
        if (fermion.equals(Flavour.ELECTRON_NEUTRINO)) {
            return antifermion.isNeutrino() ? Z_NU_NU : W_MINUS_E_NU;
        }
        return BACKGROUND;
    }

    public List<Diagram> select(FinalState state, boolean qcd) {
        if (this == HIGGS) {
            return Diagrams.higgs(state);
        }
        return Diagrams.of(state, qcd).stream()
                .filter(diagram -> this == ALL || containing(state, diagram) == this)
                .toList();
    }

    @Override
    public String toString() {
        return label;
    }
}
