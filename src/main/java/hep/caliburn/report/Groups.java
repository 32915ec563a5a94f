package hep.caliburn.report;

import hep.caliburn.model.Species;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names that physicists give to classes of final states, after the graphs that dominate them. */
final class Groups {
    private Groups() {}

    static String label(FinalState state) {
        long photons = state.beams().stream().filter(Species::isPhoton).count();
        Species lepton = state.beams().stream()
                .filter(Species::isChargedLepton)
                .findFirst()
                .orElse(Species.ELECTRON)
                .particle();
        String name = lepton.toString().replace("-", "");
        if (photons > 0) {
            return photons == 2 ? "gamma gamma" : name + " gamma";
        }
        int fermions = state.count(Species::isLightFermion);
        boolean scattered = state.has(lepton::equals) && state.has(lepton.anti()::equals);
        if (state.has(Species.TOP::is)
                || (state.count(Species.BOTTOM::is) >= 2
                        && (state.count(Species.W::is) == 2 || (fermions == 6 && fitsWPair(state))))) {
            return "top pairs";
        }
        if (state.has(Species::isHeavy) || fermions == 0) {
            return state.particles().stream()
                    .map(one -> one.isHeavy() ? one.label() : one.isPhoton() ? " gamma" : "f")
                    .collect(Collectors.joining())
                    .strip();
        }
        if (fermions != 4) {
            return fermions == 6 ? "six fermions" : scattered ? "Bhabha" : "Z/gamma*";
        }
        if (scattered && !fitsWPair(state)) {
            return "Z" + name + name + ", gamma gamma";
        }
        return !fitsWPair(state) ? "ZZ" : state.has(lepton::is) ? "WW, single W" : "WW";
    }

    /** Whether a W+ and a W- could each make two of its fermions. */
    private static boolean fitsWPair(FinalState state) {
        return IntStream.of(3, -3)
                .allMatch(thirds -> state.particles().stream()
                        .filter(Species::isFermion)
                        .anyMatch(one -> state.particles().stream()
                                .anyMatch(other -> other.isAntifermion()
                                        && one.thirds() + other.thirds() == thirds
                                        && (other.is(one.partner())
                                                || (one.isQuark()
                                                        && other.isQuark()
                                                        && Catalogue.needsMixing(state))))));
    }
}
