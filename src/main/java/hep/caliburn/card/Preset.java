package hep.caliburn.card;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** The sets of parameters. A key that is not listed follows from others. */
enum Preset {
    /** The Review of Particle Physics, 2024. Its W and Z values belong to a running width. */
    GMU(1.1663788e-5, """
            widths = "complex"
            masses = "exact"
            mw = 80.369
            width_w = 2.08
            mz = 91.188
            width_z = 2.4955
            mt = 172.57
            width_t = 1.42
            mh = 125.2
            width_h = 0.0041
            yukawa = "running"
            yukawa_mb = 3.1
            ckm_angles = [0.22501, 0.04183, 0.003732]
            """),
    EXCALIBUR(Double.NaN, """
            widths = "fixed"
            masses = "massless"
            alpha = "1/129"
            sin2w = 0.23
            mw = 80.5
            width_w = 2.3
            mz = 91.19
            width_z = 2.5
            mt = 0
            width_t = 0
            mh = 125
            width_h = 0.0041
            yukawa = "running"
            yukawa_mb = 3
            ckm_angles = [0.22501, 0.04183, 0.003732]
            """),
    /** The defaults of WHIZARD 2.4.1; the angles give the first row and Vcb of its matrix. */
    WHIZARD(1.16639e-5, """
            widths = "fixed"
            masses = "exact"
            mw = 80.419
            width_w = 2.049
            mz = 91.1882
            width_z = 2.443
            mt = 173.1
            width_t = 1.523
            mh = 125
            width_h = 0.004143
            yukawa = "pole"
            yukawa_mb = 3.1
            ckm_angles = [0.227202, 0.0422103, 0.00396]
            mass_e = 0.000510997
            mass_mu = 0.105658389
            mass_ta = 1.77705
            mass_u = 0
            mass_d = 0
            mass_s = 0.095
            mass_c = 1.2
            mass_b = 4.2
            """),

    /** As GMU, with the effective mixing angle of leptons, and the coupling that gives the Z its width to them. */
    ZPOLE(Double.NaN, """
            widths = "fixed"
            masses = "exact"
            alpha = "1/127.95"
            sin2w = 0.23146
            z_decays = "corrected"
            mw = 80.369
            width_w = 2.08
            mz = 91.188
            width_z = 2.4955
            mt = 172.57
            width_t = 1.42
            mh = 125.2
            width_h = 0.0041
            yukawa = "running"
            yukawa_mb = 3.1
            ckm_angles = [0.22501, 0.04183, 0.003732]
            """);

    /** In GeV^-2. */
    final double fermiConstant;

    @SuppressWarnings("ImmutableEnumChecker") // an immutable copy of immutable values
    final Map<Key, Object> values;

    Preset(double fermiConstant, String lines) {
        this.fermiConstant = fermiConstant;
        Map<Key, Object> read = new EnumMap<>(Key.class);
        for (String line : lines.replace("\"", "").lines().toList()) {
            Key key = Key.named("model." + line.substring(0, line.indexOf('=')));
            read.put(key, key.read(line.substring(line.indexOf('=') + 1).replaceAll("[\\[\\]]", "")));
        }
        values = Map.copyOf(read);
    }

    /** Whether it describes nature as measured, rather than another program. */
    boolean isMeasured() {
        return this == GMU || this == ZPOLE;
    }

    static Preset of(Card card) {
        return valueOf(card.get(Key.PRESET).orElseThrow().toString().toUpperCase(Locale.ROOT));
    }
}
