package hep.caliburn.beam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the source of a spectrum held beside its collisions.
 *
 * @param inGeV whether it has energies, which do not follow the nominal one as fractions do
 * @param weighted whether it is a list of collisions with unequal weights
 * @param mismatch why it does not fit the nominal energy, if it does not
 * @param luminosity of its collisions, over that of the beams' own particles
 */
public record Origin(
        boolean inGeV,
        boolean weighted,
        Optional<String> mismatch,
        List<String> notes,
        List<String> warnings,
        double luminosity) {
    /** Of a source whose e- e+ collisions are this share of all; the note says what the others are. */
    Origin withShare(double share, String note) {
        // A photon collider has a few percent at most.
        boolean negligible = share < 0.1;
        return share == 1
                ? this
                : new Origin(
                        inGeV,
                        weighted,
                        mismatch,
                        negligible ? notes : plus(notes, note),
                        negligible ? plus(warnings, note + " Is it the file of an e- e+ collider?") : warnings,
                        luminosity);
    }

    Origin withLuminosity(double ratio) {
        return new Origin(inGeV, weighted, mismatch, notes, warnings, ratio);
    }

    Origin withNote(String note) {
        return new Origin(inGeV, weighted, mismatch, plus(notes, note), warnings, luminosity);
    }

    static Origin ofFractions() {
        return new Origin(false, false, Optional.empty(), List.of(), List.of(), 1);
    }

    private static List<String> plus(List<String> texts, String more) {
        return Stream.concat(texts.stream(), Stream.of(more)).toList();
    }
}
