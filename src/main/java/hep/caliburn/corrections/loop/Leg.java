package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.List;

/**
 * A line as it enters a vertex.
 *
 * @param symbol the index of an inner line, the polarization of an outer boson, or the momentum of an outer fermion
 */
record Leg(Field field, char symbol, Flow momentum) {
    /** The same line as it enters the vertex at its other end. */
    Leg reversed() {
        return new Leg(field.anti(), symbol, momentum.negate());
    }

    /** The legs of e- e+ to W- W+, with or without a photon. */
    static List<Leg> ofPair(boolean left, boolean photon) {
        Flow rest = Flow.ELECTRON.add(Flow.POSITRON).subtract(Flow.MINUS);
        List<Leg> legs = new ArrayList<>(List.of(
                new Leg(Field.electron(left), Symbols.ELECTRON, Flow.ELECTRON),
                new Leg(Field.electron(left).anti(), Symbols.POSITRON, Flow.POSITRON),
                new Leg(Field.W_PLUS, Symbols.MINUS_WAVE, Flow.MINUS.negate()),
                new Leg(Field.W_MINUS, Symbols.PLUS_WAVE, (photon ? Flow.PLUS : rest).negate())));
        if (photon) {
            legs.add(new Leg(Field.PHOTON, Symbols.PHOTON_WAVE, Flow.PLUS.subtract(rest)));
        }
        return legs;
    }
}
