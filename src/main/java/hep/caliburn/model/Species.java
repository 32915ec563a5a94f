package hep.caliburn.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of particle. The table below has those of the Standard Model; their masses and widths are in a {@link Model}.
 *
 * @param colour the dimension of its colour: 1, 3, -3 for an antiquark, or 8
 * @param thirds three times its electric charge
 * @param isHeavy whether it decays at once, and has its mass whatever is done with those of the light fermions
 */
public record Species(int pdg, String name, String antiName, Spin spin, int colour, int thirds, boolean isHeavy) {
    public enum Spin {
        SCALAR,
        FERMION,
        VECTOR
    }

    /** In the order in which final states name them. */
    private static final List<Species> TABLE = List.of(
            new Species(11, "e-", "e+", Spin.FERMION, 1, -3, false),
            new Species(13, "mu-", "mu+", Spin.FERMION, 1, -3, false),
            new Species(15, "ta-", "ta+", Spin.FERMION, 1, -3, false),
            new Species(12, "ve", "ve~", Spin.FERMION, 1, 0, false),
            new Species(14, "vm", "vm~", Spin.FERMION, 1, 0, false),
            new Species(16, "vt", "vt~", Spin.FERMION, 1, 0, false),
            new Species(2, "u", "u~", Spin.FERMION, 3, 2, false),
            new Species(4, "c", "c~", Spin.FERMION, 3, 2, false),
            new Species(1, "d", "d~", Spin.FERMION, 3, -1, false),
            new Species(3, "s", "s~", Spin.FERMION, 3, -1, false),
            new Species(5, "b", "b~", Spin.FERMION, 3, -1, false),
            new Species(6, "t", "t~", Spin.FERMION, 3, 2, true),
            new Species(24, "w+", "w-", Spin.VECTOR, 1, 3, true),
            new Species(23, "z", "z", Spin.VECTOR, 1, 0, true),
            new Species(25, "h", "h", Spin.SCALAR, 1, 0, true),
            new Species(21, "g", "g", Spin.VECTOR, 8, 0, false),
            new Species(22, "a", "a", Spin.VECTOR, 1, 0, false));

    /** Each particle, and then its antiparticle. Process numbers depend on this order, so new ones go last. */
    public static final List<Species> ALL = TABLE.stream()
            .flatMap(one -> Stream.of(one, one.conjugate()))
            .distinct()
            .toList();

    private static final int LARGEST_CODE = 25;
    private static final @Nullable Species[] BY_CODE = new Species[2 * LARGEST_CODE + 1];

    static {
        ALL.forEach(one -> BY_CODE[LARGEST_CODE + one.pdg] = one);
    }

    public static final Species ELECTRON = of(11);
    public static final Species POSITRON = of(-11);
    public static final Species ELECTRON_NEUTRINO = of(12);
    public static final Species BOTTOM = of(5);
    public static final Species TOP = of(6);
    public static final Species GLUON = of(21);
    public static final Species PHOTON = of(22);
    public static final Species Z = of(23);
    public static final Species W = of(24);
    public static final Species HIGGS = of(25);

    /** What a particle that decays has in place of a second beam. */
    public static final Species NOTHING = new Species(0, "", "", Spin.SCALAR, 1, 0, false);

    /** The light fermions, without their antiparticles. */
    public static final List<Species> FERMIONS =
            TABLE.stream().filter(one -> one.isFermion() && !one.isHeavy).toList();

    public static Species of(int pdg) {
        return Objects.requireNonNull(find(pdg));
    }

    /** Null if the table has no such code. */
    public static @Nullable Species find(int pdg) {
        return pdg >= -LARGEST_CODE && pdg <= LARGEST_CODE ? BY_CODE[LARGEST_CODE + pdg] : null;
    }

    /** By a name in the spelling of this or another common generator, or by a PDG code. */
    public static Optional<Species> named(String name) {
        return Spellings.find(name);
    }

    public Species anti() {
        Species listed = find(-pdg);
        return name.equals(antiName) ? this : listed != null ? listed : conjugate();
    }

    private Species conjugate() {
        return name.equals(antiName)
                ? this
                : new Species(-pdg, antiName, name, spin, Math.abs(colour) == 3 ? -colour : colour, -thirds, isHeavy);
    }

    /** The particle, for a particle or its antiparticle. */
    public Species particle() {
        return pdg < 0 ? anti() : this;
    }

    /** The other member of a fermion's weak doublet. */
    public Species partner() {
        return of(pdg + Integer.signum(pdg) * (isUpType() ? -1 : 1));
    }

    /** Of a fermion, from 0 for the quarks and on from 5 for the leptons. */
    public int family() {
        return (Math.abs(pdg) - 1) / 2;
    }

    public boolean isFermion() {
        return pdg > 0 && !isBoson();
    }

    public boolean isAntifermion() {
        return pdg < 0 && !isBoson();
    }

    public boolean isBoson() {
        return spin != Spin.FERMION;
    }

    /** Whether it is a photon or a gluon, which can be soft. */
    public boolean isMasslessBoson() {
        return isBoson() && !isHeavy;
    }

    public boolean isLightFermion() {
        return !isBoson() && !isHeavy;
    }

    public boolean isGluon() {
        return colour == 8;
    }

    public boolean isPhoton() {
        return isMasslessBoson() && colour == 1;
    }

    public boolean isQuark() {
        return Math.abs(colour) == 3;
    }

    public boolean isNeutrino() {
        return !isBoson() && thirds == 0;
    }

    public boolean isChargedLepton() {
        return !isBoson() && colour == 1 && thirds != 0;
    }

    public boolean isUpType() {
        return pdg % 2 == 0;
    }

    /** Whether it is this species or its antiparticle. */
    public boolean is(Species other) {
        return Math.abs(pdg) == Math.abs(other.pdg);
    }

    /** The name of a line of it in a graph, which leaves out a boson's charge. */
    public String label() {
        return isPhoton()
                ? "photon"
                : isBoson() && isHeavy ? name.replaceAll("[-+]$", "").toUpperCase(Locale.ROOT) : particle().name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Species species && pdg == species.pdg;
    }

    @Override
    public int hashCode() {
        return pdg;
    }

    @Override
    public String toString() {
        return name;
    }
}
