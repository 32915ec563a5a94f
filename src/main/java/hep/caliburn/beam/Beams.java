package hep.caliburn.beam;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The colliding beams: the first along +z, the second along -z. Spread and spectrum set their energies, and then they
 * radiate.
 *
 * @param resolved whether radiated photons get transverse momentum
 * @param spreads the relative Gaussian spread of each beam's energy
 * @param asymmetry the first beam's energy over half of {@code sqrtS}
 * @param ownScale whether a particle that goes on forward radiates at the scale of its momentum transfer
 */
public record Beams(
        List<Species> particles,
        double sqrtS,
        boolean radiation,
        boolean resolved,
        double firstPolarization,
        double secondPolarization,
        List<Double> spreads,
        double asymmetry,
        Optional<Spectrum> spectrum,
        IncomingPhotons photons,
        boolean ownScale) {
    /** The most numbers that {@link #draw} gives. */
    public static final int MOST_DRAWN = 9;

    /** The Gaussian is cut off at this many standard deviations, so that energies have a bound. */
    private static final double SPREAD_CUTOFF = 6;

    public static Beams plain(double sqrtS) {
        return new Beams(
                List.of(Species.ELECTRON, Species.POSITRON),
                sqrtS,
                false,
                false,
                0,
                0,
                List.of(0.0, 0.0),
                1,
                Optional.empty(),
                IncomingPhotons.NONE,
                false);
    }

    public Beams with(Spectrum given) {
        return new Beams(
                particles,
                sqrtS,
                radiation,
                resolved,
                firstPolarization,
                secondPolarization,
                spreads,
                asymmetry,
                Optional.of(given),
                photons,
                ownScale);
    }

    /** The mass in a beam's radiation, which is the true one whatever the amplitudes have. */
    public double radiatingMass(int beam) {
        return Masses.PHYSICAL.of(particles.get(beam));
    }

    /** The same beams, whose photons of beamstrahlung are drawn for a process with this least mass. */
    public Beams aimedAt(double mass) {
        return photons.has(IncomingPhotons.Source.SPECTRUM) && spectrum.isPresent()
                ? with(spectrum.get().aimedAt(mass * mass / (sqrtS * sqrtS)))
                : this;
    }

    /** Whether each beam is the mirror image of the other, in all but its particles. */
    public boolean areSymmetric() {
        return firstPolarization == -secondPolarization
                && spreads.get(0).equals(spreads.get(1))
                && asymmetry == 1
                && spectrum.isEmpty()
                && photons.sources().stream().allMatch(source -> source == IncomingPhotons.Source.NONE);
    }

    /** The nominal energy of a beam. */
    public double energy(int beam) {
        return beam == 0 ? sqrtS / 2 * asymmetry : sqrtS / 2 / asymmetry;
    }

    /** The larger of the two. */
    public double spread() {
        return Math.max(spreads.get(0), spreads.get(1));
    }

    /** The particles after beamstrahlung, with which an event starts. */
    public List<Species> colliding() {
        return IntStream.range(0, 2)
                .mapToObj(beam -> photons.sources().get(beam) == IncomingPhotons.Source.SPECTRUM
                        ? Species.PHOTON
                        : particles.get(beam))
                .toList();
    }

    /** Whether a beam has initial-state radiation. */
    public boolean radiates(int beam) {
        return radiation
                && photons.sources().get(beam) == IncomingPhotons.Source.NONE
                && !particles.get(beam).isPhoton();
    }

    /** Whether only a part of a beam's energy enters the process, after radiation or as an equivalent photon. */
    public boolean splits(int beam) {
        return radiates(beam) || photons.isEquivalent(beam);
    }

    public boolean splits() {
        return splits(0) || splits(1);
    }

    /** Whether a collision can have much less than the nominal energy. */
    public boolean loseEnergy() {
        return splits() || spectrum.isPresent();
    }

    public double highestEnergy() {
        return sqrtS
                * (1 + SPREAD_CUTOFF * spread())
                * spectrum.map(Spectrum::highestFraction).orElse(1.0);
    }

    /** Whether no collision has a left-handed e- and a right-handed e+. */
    public boolean lacksWeakHelicities() {
        return firstPolarization == 1 || secondPolarization == -1;
    }

    /** A beam before radiation, whose varying numbers come from these columns. */
    public Beam incoming(int beam, Supplier<Real> columns) {
        return new Beam(
                varies() ? columns.get() : Real.of(energy(beam)),
                Real.ZERO,
                hasHelicities()
                        ? columns.get()
                        : Real.of(
                                photons.sources().get(beam) == IncomingPhotons.Source.SPECTRUM
                                        ? 0
                                        : beam == 0 ? firstPolarization : secondPolarization),
                beam == 0 && spectrum.isPresent() ? columns.get() : Real.ONE,
                Complex.ZERO,
                photons.isEquivalent(beam));
    }

    /** The reverse of {@link Beam#columns}. */
    public Beam read(int beam, Supplier<Real> columns) {
        return incoming(beam, columns)
                .withLoss(splits(beam) ? columns.get() : Real.ZERO)
                .withTilt(resolved ? new Complex(columns.get(), columns.get()) : Complex.ZERO);
    }

    /**
     * Draws the columns of {@link #incoming} for both beams, and for resolved photons four random numbers more.
     *
     * @param tail whether to draw a spectrum mostly from its tail
     * @return how many numbers that made
     */
    public int draw(UniformRandomProvider random, boolean tail, double[] numbers) {
        Spectrum.Collision collision =
                spectrum.isPresent() ? spectrum.get().draw(random, tailShare(tail)) : Spectrum.Collision.NOMINAL;
        double first = 0;
        double second = 0;
        double scale = 0;
        // Marsaglia's polar method gives both beams their Gaussian number.
        while (spread() > 0 && scale == 0) {
            long bits = random.nextLong();
            first = ((int) bits + 0.5) * 0x1p-31;
            second = ((int) (bits >> 32) + 0.5) * 0x1p-31;
            double square = first * first + second * second;
            scale = square < 1 ? Math.sqrt(-2 * FastMath.log(square) / square) : 0;
        }
        int count = 0;
        for (int beam = 0; beam < 2 && varies(); beam++) {
            double gaussian = Math.max(-SPREAD_CUTOFF, Math.min(SPREAD_CUTOFF, scale * (beam == 0 ? first : second)));
            numbers[count++] =
                    energy(beam) * (beam == 0 ? collision.x1() : collision.x2()) * (1 + spreads.get(beam) * gaussian);
            if (hasHelicities()) {
                numbers[count++] = beam == 0 ? collision.helicity1() : collision.helicity2();
            }
            if (beam == 0 && spectrum.isPresent()) {
                numbers[count++] = collision.tail();
            }
        }
        for (int i = 0; i < 4 && resolved; i++) {
            numbers[count++] = random.nextDouble();
        }
        return count;
    }

    /** The probability that a collision is drawn from the spectrum's tail, by a mapping made for that or by another. */
    public double tailShare(boolean tail) {
        return tail ? 1 : spectrum.isPresent() ? spectrum.get().tailShare() : 0;
    }

    /** Whether the energies before radiation differ from collision to collision. */
    public boolean varies() {
        return spread() > 0 || spectrum.isPresent();
    }

    /**
     * The density of a beam's loss, in ln(-ln x); 1 if it has none.
     *
     * @param transfer to its particle, if that can go on after it sent a photon
     */
    public Real density(int index, Beam beam, @Nullable Real transfer) {
        if (!radiates(index)) {
            return photons.isEquivalent(index) ? photons.density(beam, radiatingMass(index)) : Real.ONE;
        }
        StructureFunction function = new StructureFunction(sqrtS, radiatingMass(index));
        return ownScale && transfer != null ? function.forward(beam, transfer) : function.density(beam);
    }

    /** The luminosity of the colliding particles over that of the beams. */
    public double luminosity() {
        return spectrum.map(given -> given.origin().luminosity()).orElse(1.0);
    }

    /** The z of the soft-photon peak, (1 - x)^(z - 1). Of unlike beams, the sharper peak covers both. */
    public double softExponent() {
        return new StructureFunction(sqrtS, Math.max(radiatingMass(0), radiatingMass(1))).softExponent();
    }

    private boolean hasHelicities() {
        return spectrum.isPresent() && spectrum.get().hasHelicities();
    }
}
