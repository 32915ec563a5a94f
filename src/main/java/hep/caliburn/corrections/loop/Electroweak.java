package hep.caliburn.corrections.loop;

/**
 * What the loops depend on. The mixing angle follows from the masses, no particle has a width, and the top quark is the
 * only fermion with a mass.
 *
 * @param alpha the coupling that follows from the Fermi constant
 */
public record Electroweak(double alpha, double mw, double mz, double mh, double mt) {
    double cos2w() {
        return mw * mw / (mz * mz);
    }

    public double sin2w() {
        return 1 - cos2w();
    }

    double mass(Field.Multiplet multiplet) {
        return switch (multiplet) {
            case W -> mw;
            case Z -> mz;
            case HIGGS -> mh;
            case TOP -> mt;
            default -> 0;
        };
    }
}
