package hep.caliburn.kinematics;

import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A phase-space point in the laboratory frame. Each light-cone component of each momentum has full relative precision,
 * and so has every small invariant that {@link Kinematics} takes from them.
 *
 * @param masses of all legs, the beams first
 */
public record Point(Beam first, Beam second, List<Momentum> outgoing, List<Double> masses) {
    /** The reverse of {@link #columns}. */
    public static Point read(Beams beams, List<Double> masses, Supplier<Real> columns) {
        List<Momentum> outgoing = Stream.generate(() -> Momentum.read(columns))
                .limit(masses.size() - Legs.FIRST_OUTGOING)
                .toList();
        return new Point(beams.read(Legs.FIRST_BEAM, columns), beams.read(Legs.SECOND_BEAM, columns), outgoing, masses);
    }

    /** The numbers that differ from point to point: four for each outgoing momentum, then the beams'. */
    public List<Real> columns() {
        List<Real> columns = new ArrayList<>();
        outgoing.forEach(momentum -> columns.addAll(momentum.columns()));
        columns.addAll(first.columns());
        columns.addAll(second.columns());
        return columns;
    }

    public Beam beam(int leg) {
        return leg == Legs.FIRST_BEAM ? first : second;
    }

    public Point withOutgoing(List<Momentum> momenta) {
        return new Point(first, second, momenta, masses);
    }

    public int outgoingLegs() {
        return Legs.outgoing(masses.size() - Legs.FIRST_OUTGOING);
    }

    public double massSquared(int leg) {
        return masses.get(leg) * masses.get(leg);
    }

    public boolean isMassive() {
        return masses.stream().anyMatch(mass -> mass > 0);
    }

    /** The momentum of a leg. The beams, after radiation, are the two on their mass shell that add up to the total. */
    public Momentum momentum(int leg) {
        if (leg >= Legs.FIRST_OUTGOING) {
            return outgoing.get(leg - Legs.FIRST_OUTGOING);
        }
        Real large = (leg == Legs.FIRST_BEAM ? first : second)
                .lightCone()
                .times(beamVelocity()
                        .plus(Real.of(massSquared(leg) - massSquared(1 - leg)).over(s()))
                        .plus(1)
                        .times(0.5));
        Momentum along = new Momentum(large, Real.of(massSquared(leg)).over(large), Real.ZERO, Real.ZERO);
        return leg == Legs.FIRST_BEAM ? along : along.mirrored();
    }

    /** Twice the beams' momentum over the energy, in the collision frame. For equal masses it is their velocity. */
    public Real beamVelocity() {
        double sum = masses.get(Legs.FIRST_BEAM) + masses.get(Legs.SECOND_BEAM);
        double difference = masses.get(Legs.FIRST_BEAM) - masses.get(Legs.SECOND_BEAM);
        return Real.ONE
                .minus(Real.of(sum * sum).over(s()))
                .times(Real.ONE.minus(Real.of(difference * difference).over(s())))
                .sqrt();
    }

    public boolean hasMassiveBeam() {
        return masses.get(Legs.FIRST_BEAM) + masses.get(Legs.SECOND_BEAM) > 0;
    }

    public Momentum total() {
        return new Momentum(first.lightCone(), second.lightCone(), Real.ZERO, Real.ZERO);
    }

    /** The sum of some outgoing legs. */
    public Momentum sum(int legs) {
        Momentum sum = Momentum.sum(outgoing, legs);
        int others = outgoingLegs() & ~legs;
        if (!isMassive() || Legs.size(legs) == 1) {
            return sum;
        }
        // Against forward electrons the transverse momenta cancel to nothing; the recoil has what is left of them.
        Momentum recoil = Momentum.sum(outgoing, others);
        Real own = Legs.size(others) <= 1 ? Real.ZERO : ptSquares(others).minus(ptSquares(legs));
        return new Momentum(
                sum.plus(),
                sum.minus(),
                own.ifPositive(sum.px(), recoil.px().negate()),
                own.ifPositive(sum.py(), recoil.py().negate()));
    }

    /** The squared mass of all outgoing particles. */
    public Real s() {
        return first.lightCone().times(second.lightCone());
    }

    private Real ptSquares(int legs) {
        return Arrays.stream(Legs.of(legs))
                .mapToObj(leg -> momentum(leg).ptSquared())
                .reduce(Real.ZERO, Real::plus);
    }
}
