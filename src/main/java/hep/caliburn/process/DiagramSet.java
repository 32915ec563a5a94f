package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.List;

/**
 * The sets into which diagrams fall: the paper's signals (figures 1 to 5), the rest, and those in which a Higgs boson
 * meets two other bosons.
 */
public enum DiagramSet {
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

    /** The signals among some diagrams of a state. */
    public static List<DiagramSet> signals(FinalState state, List<Diagram> diagrams) {
        return diagrams.stream()
                .map(diagram -> containing(state, diagram))
                .filter(set -> set != BACKGROUND)
                .distinct()
                .sorted()
                .toList();
    }

    /** The one set that holds a diagram. */
    public static DiagramSet containing(FinalState state, Diagram diagram) {
        List<Propagator> resonances = diagram.resonances();
        if (diagram.exchanges(Boson.HIGGS)) {
            return diagram.joins(Boson.values()) ? HIGGS : BACKGROUND;
        }
        if (resonances.isEmpty()) {
            return BACKGROUND;
        }
        Boson boson = resonances.get(0).boson();
        if (resonances.size() == 2) {
            return boson == Boson.W ? WW : ZZ;
        }
        int rest = state.core().outgoing() & ~resonances.get(0).legs();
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

    @Override
    public String toString() {
        return label;
    }
}
