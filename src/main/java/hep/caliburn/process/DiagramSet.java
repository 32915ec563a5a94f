package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
        if (diagram.has(Species.HIGGS)) {
            return diagram.hasScalarVertex() ? HIGGS : BACKGROUND;
        }
        // The W and Z bosons, whether they decay or go out.
        Map<Integer, Species> bosons = new TreeMap<>();
        diagram.resonances().forEach(line -> bosons.put(line.legs(), line.species()));
        Arrays.stream(Legs.of(state.legs(Species::isHeavy)))
                .forEach(leg -> bosons.put(Legs.set(leg), state.species(leg)));
        int rest = state.outgoing() & ~diagram.photons();
        for (Map.Entry<Integer, Species> boson : bosons.entrySet()) {
            if (!boson.getValue().isBoson() || (boson.getKey() & ~rest) != 0) {
                return BACKGROUND;
            }
            rest &= ~boson.getKey();
        }
        if (bosons.size() == 2 && rest == 0) {
            return bosons.containsValue(Species.W) ? WW : ZZ;
        }
        int fermions = rest & state.legs(Species::isFermion);
        int antifermions = rest & state.legs(Species::isAntifermion);
        if (bosons.size() != 1 || Legs.size(rest) != 2 || fermions == 0 || antifermions == 0) {
            return BACKGROUND;
        }
        Species fermion = state.species(Legs.first(fermions));
        boolean antineutrino = state.species(Legs.first(antifermions)).isNeutrino();
        if (state.beams().contains(fermion)) {
            return antineutrino ? W_PLUS_E_NU : Z_E_E;
        }
        return !state.beams().contains(fermion.partner()) ? BACKGROUND : antineutrino ? Z_NU_NU : W_MINUS_E_NU;
    }

    @Override
    public String toString() {
        return label;
    }
}
