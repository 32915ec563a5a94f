package hep.caliburn.card;

import java.util.Map;

/** What other programs call our settings. */
final class Synonyms {
    static final Map<String, String> OF_KEYS = Map.ofEntries(
            Map.entry("energy", "beams.sqrt_s"),
            Map.entry("ecm", "beams.sqrt_s"),
            Map.entry("iseed", "run.seed"),
            Map.entry("n_events", "run.events"),
            Map.entry("cut", "cuts"),
            Map.entry("ww", "model.width_w"),
            Map.entry("wz", "model.width_z"),
            Map.entry("wh", "model.width_h"),
            Map.entry("mb", "model.mass_b"),
            Map.entry("mc", "model.mass_c"),
            Map.entry("mtau", "model.mass_ta"),
            Map.entry("mtop", "model.mt"));

    private Synonyms() {}
}
