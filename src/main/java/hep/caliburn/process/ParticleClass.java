package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a word stands for in a pattern or a cut: one particle, or a class of them. */
public record ParticleClass(String name, Predicate<Species> members, boolean isSingle) {
    private static final Map<String, Predicate<Species>> CLASSES = Map.ofEntries(
            Map.entry("*", flavour -> !flavour.isHeavy()),
            Map.entry("all", flavour -> true),
            Map.entry("visible", flavour -> !flavour.isNeutrino() && !flavour.isHeavy()),
            Map.entry("lepton", Species::isChargedLepton),
            Map.entry("neutrino", Species::isNeutrino),
            Map.entry("quark", flavour -> flavour.isQuark() && !flavour.isHeavy()),
            Map.entry("jet", flavour -> flavour.colour() != 1 && !flavour.isHeavy()),
            // As MadGraph has them: without taus, and without b quarks.
            Map.entry("l-", flavour -> flavour.pdg() == 11 || flavour.pdg() == 13),
            Map.entry("l+", flavour -> flavour.pdg() == -11 || flavour.pdg() == -13),
            Map.entry("vl", flavour -> flavour.isNeutrino() && flavour.isFermion()),
            Map.entry("vl~", flavour -> flavour.isNeutrino() && flavour.isAntifermion()),
            Map.entry("j", flavour -> flavour.isGluon() || Math.abs(flavour.pdg()) < Species.BOTTOM.pdg()));

    public static boolean exists(String word) {
        return CLASSES.containsKey(word.toLowerCase(Locale.ROOT))
                || Species.named(word).isPresent();
    }

    public static ParticleClass named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        Predicate<Species> members = CLASSES.get(name);
        if (members != null) {
            return new ParticleClass(name, members, false);
        }
        Species flavour = Species.named(word).orElseThrow(() -> {
            List<String> known = Stream.concat(
                            Species.ALL.stream().map(Species::toString),
                            CLASSES.keySet().stream().sorted())
                    .toList();
            return new RequestException("there is no particle " + Words.quote(word) + "."
                    + Words.hint(
                            word,
                            known,
                            Map.of(
                                    "mu",
                                    "mu-",
                                    "muon",
                                    "mu-",
                                    "tau",
                                    "ta-",
                                    "q",
                                    "quark",
                                    "nu",
                                    "neutrino",
                                    "w",
                                    "w+",
                                    "ww",
                                    "w+ w-",
                                    "zz",
                                    "z z",
                                    "zh",
                                    "z h",
                                    "top",
                                    "t"))
                    + " The names are: " + String.join(" ", known));
        });
        return of(flavour);
    }

    /** What may stand for it in a process, where no class has the photon or a heavy particle. */
    boolean admits(Species species) {
        return members.test(species) && (isSingle || !(species.isHeavy() || species.isPhoton()));
    }

    static ParticleClass of(Species flavour) {
        return new ParticleClass(flavour.toString(), flavour::equals, true);
    }
}
