package hep.caliburn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A final-state particle, or the top quark, which occurs only in a propagator. */
public record Flavour(int pdg) {
    public static final Flavour ELECTRON = new Flavour(11);
    public static final Flavour POSITRON = new Flavour(-11);
    public static final Flavour ELECTRON_NEUTRINO = new Flavour(12);
    public static final Flavour BOTTOM = new Flavour(5);
    public static final Flavour TOP = new Flavour(6);
    public static final Flavour GLUON = new Flavour(21);
    public static final Flavour PHOTON = new Flavour(22);

    /** The fermions that can be produced, in the order in which final states name them. */
    public static final List<Flavour> FERMIONS = IntStream.of(11, 13, 15, 12, 14, 16, 2, 4, 1, 3, 5)
            .mapToObj(Flavour::new)
            .toList();

    /** The flavour of a name in the spelling of this or another common generator, or of a PDG code. */
    public static Optional<Flavour> named(String name) {
        if (name.matches("[eEnN][123]")) {
            // WHIZARD numbers the families, and writes antiparticles with a capital.
            int code = 9 + 2 * (name.charAt(1) - '0') + (Character.toLowerCase(name.charAt(0)) == 'n' ? 1 : 0);
            return Optional.of(new Flavour(Character.isUpperCase(name.charAt(0)) ? -code : code));
        }
        String word = name.toLowerCase(Locale.ROOT);
        return all().stream()
                .filter(flavour -> flavour.spellings().contains(word))
                .findFirst();
    }

    public static List<Flavour> all() {
        return Stream.concat(
                        FERMIONS.stream().flatMap(fermion -> Stream.of(fermion, fermion.anti())),
                        Stream.of(GLUON, PHOTON))
                .toList();
    }

    public Flavour anti() {
        return isBoson() ? this : new Flavour(-pdg);
    }

    /** The particle, for a particle or its antiparticle. */
    public Flavour particle() {
        return new Flavour(Math.abs(pdg));
    }

    /** The other member of the weak doublet. */
    public Flavour partner() {
        return new Flavour(pdg + Integer.signum(pdg) * (isUpType() ? -1 : 1));
    }

    /** Of a quark, from 0. */
    public int family() {
        return (Math.abs(pdg) - 1) / 2;
    }

    public boolean isFermion() {
        return pdg > 0 && !isBoson();
    }

    public boolean isAntifermion() {
        return pdg < 0;
    }

    public boolean isGluon() {
        return pdg == GLUON.pdg;
    }

    public boolean isPhoton() {
        return pdg == PHOTON.pdg;
    }

    public boolean isBoson() {
        return isGluon() || isPhoton();
    }

    public boolean isQuark() {
        return Math.abs(pdg) <= TOP.pdg;
    }

    public boolean isNeutrino() {
        return !isQuark() && !isBoson() && isUpType();
    }

    public boolean isChargedLepton() {
        return !isQuark() && !isBoson() && !isUpType();
    }

    public boolean isUpType() {
        return pdg % 2 == 0;
    }

    /** Three times the electric charge. */
    public int thirds() {
        return isBoson() ? 0 : Integer.signum(pdg) * ((isQuark() ? -1 : -3) + (isUpType() ? 3 : 0));
    }

    private List<String> spellings() {
        List<String> names = new ArrayList<>(List.of(toString(), Integer.toString(pdg)));
        if (isBoson()) {
            names.addAll(isGluon() ? List.of("gluon") : List.of("gamma", "photon"));
        } else if (isChargedLepton()) {
            names.add(toString().replace("ta", "tau"));
            if (Math.abs(pdg) == ELECTRON.pdg) {
                names.add(pdg > 0 ? "electron" : "positron");
            }
        } else {
            List<String> stems = new ArrayList<>(List.of(particle().toString()));
            if (isNeutrino()) {
                String lepton =
                        particle().partner().toString().replace("ta", "tau").replace("-", "");
                stems.addAll(List.of("nu_" + lepton, "nu" + lepton, "v" + lepton, "v_" + lepton));
            }
            for (String stem : stems) {
                names.addAll(
                        pdg > 0 ? List.of(stem) : List.of(stem + "~", stem + "bar", stem + "_bar", "anti-" + stem));
            }
        }
        return names;
    }

    @Override
    public String toString() {
        int code = Math.abs(pdg);
        if (isBoson()) {
            return isGluon() ? "g" : "a";
        }
        if (isChargedLepton()) {
            return List.of("e", "mu", "ta").get((code - 11) / 2) + (pdg > 0 ? "-" : "+");
        }
        String stem = isQuark() ? "duscbt".substring(code - 1, code) : "v" + "emt".charAt((code - 12) / 2);
        return pdg > 0 ? stem : stem + "~";
    }
}
