package hep.caliburn.selection;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.process.FinalState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What observables are measured on: the particles as they are written, and the beams as the card has them.
 *
 * @param masses those of the written particles
 * @param hardTransfers of each particle, if the momenta have recoiled and no longer tell them
 * @param seen by leg, positive where the detector sees it; those that it lacks are always seen
 */
public record Laboratory(
        FinalState state,
        List<Momentum> outgoing,
        Beams beams,
        Masses masses,
        List<Real> hardTransfers,
        Map<Integer, Real> seen) {
    /** Stands for the missing momentum in a set of legs. */
    static final int MISSING = 1 << 16;
    /** Of the collision energy. A smaller missing momentum is rounding, and is taken to lie along the first beam. */
    private static final double NOTHING = 1e-11;

    /** Where every particle is seen. */
    public Laboratory(FinalState state, List<Momentum> outgoing, Beams beams, Masses masses, List<Real> hardTransfers) {
        this(state, outgoing, beams, masses, hardTransfers, Map.of());
    }

    /** Where nothing has recoiled against a photon. */
    public Laboratory(FinalState state, List<Momentum> outgoing, Beams beams, Masses masses) {
        this(state, outgoing, beams, masses, List.of());
    }

    /** The reverse of {@link #columns}. */
    public static Laboratory read(Acceptance acceptance, Supplier<Real> columns) {
        FinalState state = acceptance.process().state();
        List<Momentum> outgoing = Stream.generate(() -> Momentum.read(columns))
                .limit(state.particles().size())
                .toList();
        return new Laboratory(
                state,
                outgoing,
                acceptance.beams(),
                acceptance.scheme().written(),
                Stream.generate(columns)
                        .limit(acceptance.beams().resolved() ? outgoing.size() : 0)
                        .toList());
    }

    /** Four numbers for each particle, then any transfers. */
    public List<Real> columns() {
        return Stream.concat(outgoing.stream().flatMap(p -> p.columns().stream()), hardTransfers.stream())
                .toList();
    }

    /** This one where a test is positive, otherwise the other. */
    public Laboratory where(Real test, Laboratory other) {
        return new Laboratory(
                state,
                IntStream.range(0, outgoing.size())
                        .mapToObj(i -> outgoing.get(i).where(test, other.outgoing.get(i)))
                        .toList(),
                beams,
                masses,
                IntStream.range(0, hardTransfers.size())
                        .mapToObj(i -> test.ifPositive(hardTransfers.get(i), other.hardTransfers.get(i)))
                        .toList());
    }

    /** The squared momentum transfer to a leg from its beam after spectrum and radiation. */
    Real hardTransfer(int leg) {
        if (!hardTransfers.isEmpty()) {
            return hardTransfers.get(leg - Legs.FIRST_OUTGOING);
        }
        Momentum total = sum(state.outgoing());
        return transfer(leg, List.of(total.plus(), total.minus()));
    }

    /** The same from beams with twice these energies. If it can come from either, the smaller one counts. */
    Real transfer(int leg, List<Real> lightCones) {
        return state.sources(leg).stream()
                .map(beam -> {
                    Momentum p = beam == Legs.FIRST_BEAM
                            ? sum(Legs.set(leg))
                            : sum(Legs.set(leg)).mirrored();
                    Real large = lightCones.get(beam);
                    double own = mass(beam) * mass(beam);
                    return p.minus()
                            .times(large)
                            .plus(p.plus().times(own).over(large))
                            .minus(mass(leg) * mass(leg) + own);
                })
                .reduce(Real::min)
                .orElseThrow();
    }

    /** Twice the nominal energies. */
    List<Real> lightCones() {
        return List.of(Real.of(2 * beams.energy(0)), Real.of(2 * beams.energy(1)));
    }

    double sqrtS() {
        return beams.sqrtS();
    }

    /** With a detector that sees some legs only where they meet a condition. */
    Laboratory seeing(Map<Integer, Condition> inside) {
        return inside.isEmpty()
                ? this
                : new Laboratory(
                        state,
                        outgoing,
                        beams,
                        masses,
                        hardTransfers,
                        inside.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, leg -> leg.getValue().margin(this))));
    }

    Momentum sum(int legs) {
        Momentum sum = Momentum.sum(outgoing, legs & ~MISSING);
        return (legs & MISSING) == 0 ? sum : sum.add(directed(missing()));
    }

    private Momentum directed(Momentum p) {
        Real least = Real.of(NOTHING * sqrtS());
        Real along = p.pz().abs().minus(least).ifPositive(p.plus(), p.minus().plus(least));
        return p.where(
                p.ptSquared().minus(least.squared()), new Momentum(along, p.minus(), least.times(1e-20), Real.ZERO));
    }

    double mass(int leg) {
        return masses.of(state.species(leg));
    }

    /** The size of the three-momentum. */
    Real length(int legs) {
        return Legs.size(legs) == 1 && legs != MISSING && mass(Legs.first(legs)) == 0
                ? sum(legs).energy()
                : sum(legs).lengthSquared().sqrt();
    }

    Momentum recoil(int legs) {
        return new Momentum(lightCones().get(0), lightCones().get(1), Real.ZERO, Real.ZERO).subtract(sum(legs));
    }

    Momentum missing() {
        Momentum missing = recoil(state.legs(flavour -> !flavour.isNeutrino()));
        for (int leg : new TreeSet<>(seen.keySet())) {
            missing = missing.add(Momentum.ZERO.where(Objects.requireNonNull(seen.get(leg)), sum(Legs.set(leg))));
        }
        return missing;
    }
}
