package hep.caliburn.integration;

import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import java.util.List;

/**
 * Why the cross section of a state cannot be given.
 *
 * @param cause a sentence that goes on from "the cross section of the state"
 * @param cuts those that mend it, all together
 * @param otherRemedy a sentence
 */
public record Flaw(FinalState state, String cause, List<String> cuts, String otherRemedy) {
    /** One refusal for the flaws of several states, with cuts that mend them all. */
    public static RequestException refusal(List<Flaw> flaws) {
        Flaw first = flaws.get(0);
        List<String> cuts =
                flaws.stream().flatMap(flaw -> flaw.cuts.stream()).distinct().toList();
        long others = flaws.stream().map(Flaw::state).distinct().count() - 1;
        return new RequestException("the cross section of " + first.state + " " + first.cause + "."
                + (others == 0
                        ? ""
                        : " " + others + (others == 1 ? " more state needs" : " more states need") + " cuts too.")
                + "\nAdd " + (cuts.size() == 1 ? "a cut" : "cuts") + " such as \"" + String.join("; ", cuts)
                + ("\". " + first.otherRemedy).stripTrailing());
    }
}
