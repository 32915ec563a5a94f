package hep.caliburn.model;

import java.util.HashMap;
import java.util.Map;

/** A mass in GeV for each species, by the PDG code of the particle. One that is not listed has none. */
public record Masses(Map<Integer, Double> byCode) {
    public static final Masses NONE = new Masses(Map.of());

    /** The leptons of the Review of Particle Physics, 2024, and the heavy quarks that Pythia expects. */
    public static final Masses PHYSICAL =
            new Masses(Map.of(11, 0.00051099895, 13, 0.1056583755, 15, 1.77693, 4, 1.5, 5, 4.8));

    /** Round figures, for where only their order matters. */
    public static final Masses HEAVY = new Masses(Map.of(24, 80.0, 23, 91.0, 25, 125.0, 6, 173.0));

    public Masses {
        byCode = Map.copyOf(byCode);
    }

    public double of(Species flavour) {
        return byCode.getOrDefault(Math.abs(flavour.pdg()), 0.0);
    }

    public Masses plus(Masses others) {
        Map<Integer, Double> masses = new HashMap<>(byCode);
        masses.putAll(others.byCode);
        return new Masses(masses);
    }

    public Masses with(Species flavour, double mass) {
        Map<Integer, Double> masses = new HashMap<>(byCode);
        masses.put(Math.abs(flavour.pdg()), mass);
        return new Masses(masses);
    }
}
