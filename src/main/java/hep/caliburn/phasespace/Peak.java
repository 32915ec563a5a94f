package hep.caliburn.phasespace;

import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The peak that a variable follows.
 *
 * @param name as grid files store it
 * @param heavy the particle of a resonance or of a heavy exchange
 */
public record Peak(String name, @Nullable Species heavy) {
    public static final Peak FLAT = new Peak("FLAT", null);

    /** That of a fermion, or of any particle that radiates on its way out. */
    public static final Peak FERMION = new Peak("FERMION", null);

    public static final Peak MASSLESS = new Peak("MASSLESS", null);

    /** That of a soft photon, in the mass or the angle of what recoils against it. */
    public static final Peak SOFT = new Peak("SOFT", null);

    public static Peak of(Species species) {
        return !species.isHeavy()
                ? (species.isBoson() ? MASSLESS : FERMION)
                : new Peak(species.label().toUpperCase(Locale.ROOT), species.particle());
    }

    static Peak named(String name) {
        return Stream.concat(Stream.of(FLAT, SOFT), Species.ALL.stream().map(Peak::of))
                .filter(peak -> peak.name.equals(name))
                .findFirst()
                .or(() -> Species.named(name).map(Peak::of))
                .orElseThrow();
    }

    public boolean isResonance() {
        return heavy != null;
    }

    Model.Resonance resonance(Model model) {
        return model.pole(Objects.requireNonNull(heavy));
    }

    @Override
    public String toString() {
        return name;
    }
}
