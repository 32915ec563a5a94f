package hep.caliburn.model;

/**
 * Where the fermions' masses enter.
 *
 * @param written the masses of the written particles, heavy ones included
 * @param hadronThresholds whether pairs of quarks must be heavy enough to hadronize
 */
public record MassScheme(Kind kind, Masses written, boolean hadronThresholds) {
    public static final MassScheme MASSLESS = new MassScheme(Kind.MASSLESS, Masses.NONE, false);

    /** Nowhere; in the written momenta alone; or in amplitudes and phase space too. */
    public enum Kind {
        MASSLESS,
        PHYSICAL,
        EXACT
    }

    public boolean isExact() {
        return kind == Kind.EXACT;
    }

    /** Whether massless points are put on shell before they are written. */
    public boolean shifts() {
        return kind == Kind.PHYSICAL;
    }

    /** The masses in amplitudes and phase space. */
    public Masses dynamic() {
        return shifts() ? Masses.NONE : written;
    }
}
