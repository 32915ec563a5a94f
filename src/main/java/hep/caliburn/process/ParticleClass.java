package hep.caliburn.process;

import hep.caliburn.model.Flavour;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a word stands for in a pattern or a cut: one particle, or a class of them. */
public record ParticleClass(String name, Predicate<Flavour> members, boolean isSingle) {
    private static final Map<String, Predicate<Flavour>> CLASSES = Map.ofEntries(
            Map.entry("*", flavour -> true),
            Map.entry("all", flavour -> true),
            Map.entry("visible", flavour -> !flavour.isNeutrino()),
            Map.entry("lepton", Flavour::isChargedLepton),
            Map.entry("neutrino", Flavour::isNeutrino),
            Map.entry("quark", Flavour::isQuark),
            Map.entry("jet", flavour -> flavour.isQuark() || flavour.isGluon()),
            // As MadGraph has them: without taus, and without b quarks.
            Map.entry("l-", flavour -> flavour.pdg() == 11 || flavour.pdg() == 13),
            Map.entry("l+", flavour -> flavour.pdg() == -11 || flavour.pdg() == -13),
            Map.entry("vl", flavour -> flavour.isNeutrino() && flavour.isFermion()),
            Map.entry("vl~", flavour -> flavour.isNeutrino() && flavour.isAntifermion()),
            Map.entry("j", flavour -> flavour.isGluon() || Math.abs(flavour.pdg()) < Flavour.BOTTOM.pdg()));

    public static ParticleClass named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        Predicate<Flavour> members = CLASSES.get(name);
        if (members != null) {
            return new ParticleClass(name, members, false);
        }
        Flavour flavour = Flavour.named(word).orElseThrow(() -> {
            List<String> known = Stream.concat(
                            Flavour.all().stream().map(Flavour::toString),
                            CLASSES.keySet().stream().sorted())
                    .toList();
            return new RequestException("there is no particle " + Words.quote(word) + "."
                    + Words.hint(
                            word,
                            known,
                            Map.of("mu", "mu-", "muon", "mu-", "tau", "ta-", "q", "quark", "nu", "neutrino"))
                    + " The names are: " + String.join(" ", known));
        });
        return of(flavour);
    }

    static ParticleClass of(Flavour flavour) {
        return new ParticleClass(flavour.toString(), flavour::equals, true);
    }
}
