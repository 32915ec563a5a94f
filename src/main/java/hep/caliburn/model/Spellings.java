package hep.caliburn.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names that common generators give the species. */
final class Spellings {
    private static final Map<String, Species> KNOWN = new HashMap<>();

    static {
        for (Species species : Species.ALL) {
            of(species).forEach(name -> KNOWN.put(name, species));
        }
        Map.of(
                        "gluon",
                        21,
                        "gamma",
                        22,
                        "photon",
                        22,
                        "z0",
                        23,
                        "wp",
                        24,
                        "wm",
                        -24,
                        "h0",
                        25,
                        "higgs",
                        25,
                        "electron",
                        11,
                        "positron",
                        -11)
                .forEach((name, pdg) -> KNOWN.put(name, Species.of(pdg)));
    }

    private Spellings() {}

    static Optional<Species> find(String name) {
        if (name.matches("[eEnN][123]")) {
            // WHIZARD numbers the families, and writes antiparticles with a capital.
            int code = 9 + 2 * (name.charAt(1) - '0') + (Character.toLowerCase(name.charAt(0)) == 'n' ? 1 : 0);
            return Optional.of(Species.of(Character.isUpperCase(name.charAt(0)) ? -code : code));
        }
        return Optional.ofNullable(KNOWN.get(name.toLowerCase(Locale.ROOT)));
    }

    private static List<String> of(Species species) {
        List<String> names = new ArrayList<>(List.of(species.name(), Integer.toString(species.pdg())));
        if (species.isChargedLepton()) {
            names.add(species.name().replace("ta", "tau"));
        } else if (!species.isBoson()) {
            List<String> stems = new ArrayList<>(List.of(species.particle().name()));
            if (species.isNeutrino()) {
                String lepton =
                        species.particle().partner().name().replace("ta", "tau").replace("-", "");
                stems.addAll(List.of("nu_" + lepton, "nu" + lepton, "v" + lepton, "v_" + lepton));
            }
            for (String stem : stems) {
                names.addAll(
                        species.pdg() > 0
                                ? List.of(stem)
                                : List.of(stem + "~", stem + "bar", stem + "_bar", "anti-" + stem));
            }
        }
        return names;
    }
}
