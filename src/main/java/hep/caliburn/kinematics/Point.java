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
public record Point(Beam electron, Beam positron, List<Momentum> outgoing, List<Double> masses) {
    /** The reverse of {@link #columns}. */
    public static Point read(Beams beams, List<Double> masses, Supplier<Real> columns) {
        List<Momentum> outgoing = Stream.generate(() -> Momentum.read(columns))
                .limit(masses.size() - Legs.FIRST_OUTGOING)
                .toList();
        return new Point(beams.read(Legs.ELECTRON, columns), beams.read(Legs.POSITRON, columns), outgoing, masses);
    }

    /** The numbers that differ from point to point: four for each outgoing momentum, then the beams'. */
    public List<Real> columns() {
        List<Real> columns = new ArrayList<>();
        outgoing.forEach(momentum -> columns.addAll(momentum.columns()));
        columns.addAll(electron.columns());
        columns.addAll(positron.columns());
        return columns;
    }

    public Point withOutgoing(List<Momentum> momenta) {
        return new Point(electron, positron, momenta, masses);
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
        Real large = (leg == Legs.ELECTRON ? electron : positron)
                .lightCone()
                .times(beamVelocity().plus(1).times(0.5));
        Momentum along = new Momentum(large, Real.of(massSquared(leg)).over(large), Real.ZERO, Real.ZERO);
        return leg == Legs.ELECTRON ? along : along.mirrored();
    }

    /** In the collision frame. */
    public Real beamVelocity() {
        return Real.ONE.minus(Real.of(4 * massSquared(Legs.ELECTRON)).over(s())).sqrt();
    }

    public Momentum total() {
        return new Momentum(electron.lightCone(), positron.lightCone(), Real.ZERO, Real.ZERO);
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
        return electron.lightCone().times(positron.lightCone());
    }

    private Real ptSquares(int legs) {
        return Arrays.stream(Legs.of(legs))
                .mapToObj(leg -> momentum(leg).ptSquared())
                .reduce(Real.ZERO, Real::plus);
    }
}
