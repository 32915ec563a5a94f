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
    private static final Map<String, Predicate<Flavour>> CLASSES = Map.of(
            "*", flavour -> true,
            "all", flavour -> true,
            "visible", flavour -> !flavour.isNeutrino(),
            "lepton", Flavour::isChargedLepton,
            "neutrino", Flavour::isNeutrino,
            "quark", Flavour::isQuark,
            "jet", flavour -> flavour.isQuark() || flavour.isGluon());

    public static ParticleClass named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        Predicate<Flavour> members = CLASSES.get(name);
        if (members != null) {
            return new ParticleClass(name, members, false);
        }
        Flavour flavour = Flavour.named(name).orElseThrow(() -> {
            List<String> known = Stream.concat(
                            Flavour.all().stream().map(Flavour::toString),
                            CLASSES.keySet().stream().sorted())
                    .toList();
            return new RequestException("there is no particle " + Words.quote(word) + ". " + Words.suggest(word, known)
                    + " The names are: " + String.join(" ", known));
        });
        return new ParticleClass(flavour.toString(), flavour::equals, true);
    }
}
