package hep.caliburn.process;

import java.util.Locale;

/** The classes of diagrams, each with its own peaks. */
public enum Topology {
    CONVERSION,
    ANNIHILATION,
    FUSION,
    BREMSSTRAHLUNG,
    MULTIPERIPHERAL,
    SCATTERING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
