package hep.caliburn.process;

import hep.caliburn.model.Species;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The conservation laws that a final state must keep. */
final class Laws {
    private Laws() {}

    /** The first one that it breaks, as a clause. */
    static Optional<String> broken(FinalState state) {
        int thirds = gain(state, Species::thirds);
        if (thirds != 0) {
            int wanted = state.beams().stream().mapToInt(Species::thirds).sum();
            int found = wanted + thirds;
            return Optional.of("its charges add up to " + (found % 3 == 0 ? Integer.toString(found / 3) : found + "/3")
                    + ", not " + wanted / 3);
        }
        if (gain(state, one -> one.isQuark() ? Integer.signum(one.pdg()) : 0) != 0) {
            return Optional.of("it has not as many quarks as antiquarks");
        }
        for (Species lepton : Species.FERMIONS) {
            if (lepton.isChargedLepton()
                    && gain(state, one -> one.is(lepton) || one.is(lepton.partner()) ? Integer.signum(one.pdg()) : 0)
                            != 0) {
                return Optional.of("it does not conserve the number of the lepton family of " + lepton + " and "
                        + lepton.partner());
            }
        }
        return state.has(Species::isGluon) && !state.has(Species::isQuark)
                ? Optional.of("gluons come only from quarks, and it has none")
                : Optional.empty();
    }

    private static int gain(FinalState state, ToIntFunction<Species> number) {
        int gain = 0;
        for (int leg = 0; leg < state.legCount(); leg++) {
            gain += number.applyAsInt(state.species(leg));
        }
        return gain;
    }
}
