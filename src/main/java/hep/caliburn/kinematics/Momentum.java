package hep.caliburn.kinematics;

import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Supplier;

/**
 * A four-momentum in light-cone components, plus = E + pz and minus = E - pz. They keep their relative precision for a
 * particle next to the beam.
 */
public record Momentum(Real plus, Real minus, Real px, Real py) {
    public static final Momentum ZERO = new Momentum(Real.ZERO, Real.ZERO, Real.ZERO, Real.ZERO);

    public static Momentum onShell(Real massSquared, Real energy, Real px, Real py, Real pz) {
        // E - |pz| cancels for a particle along the beam; (m^2 + pt^2) / (E + |pz|) does not.
        Real large = energy.plus(pz.abs());
        Real small = px.squared().plus(py.squared()).plus(massSquared).over(large);
        return new Momentum(pz.ifPositive(large, small), pz.ifPositive(small, large), px, py);
    }

    public static Momentum read(Supplier<Real> columns) {
        return new Momentum(columns.get(), columns.get(), columns.get(), columns.get());
    }

    /** The sum of a set of outgoing legs, given the outgoing momenta. */
    public static Momentum sum(List<Momentum> outgoing, int legs) {
        Momentum sum = ZERO;
        for (int leg : Legs.of(legs)) {
            sum = sum.add(outgoing.get(leg - Legs.FIRST_OUTGOING));
        }
        return sum;
    }

    public List<Real> columns() {
        return List.of(plus, minus, px, py);
    }

    public Real energy() {
        return plus.plus(minus).times(0.5);
    }

    public Real pz() {
        return plus.minus(minus).times(0.5);
    }

    public Real ptSquared() {
        return px.squared().plus(py.squared());
    }

    public Real lengthSquared() {
        return ptSquared().plus(pz().squared());
    }

    public Real massSquared() {
        return plus.times(minus).minus(ptSquared());
    }

    public Momentum add(Momentum other) {
        return new Momentum(plus.plus(other.plus), minus.plus(other.minus), px.plus(other.px), py.plus(other.py));
    }

    public Momentum subtract(Momentum other) {
        return add(other.negate());
    }

    public Momentum negate() {
        return times(Real.of(-1));
    }

    public Real dot(Momentum other) {
        return plus.times(other.minus)
                .plus(minus.times(other.plus))
                .times(0.5)
                .minus(px.times(other.px).plus(py.times(other.py)));
    }

    public Momentum times(Real factor) {
        return new Momentum(plus.times(factor), minus.times(factor), px.times(factor), py.times(factor));
    }

    /** The mirror image in the plane z = 0. */
    public Momentum mirrored() {
        return new Momentum(/* plus= */ minus, /* minus= */ plus, px, py);
    }

    /** This momentum where the test is positive, otherwise the other. */
    public Momentum where(Real test, Momentum otherwise) {
        return new Momentum(
                test.ifPositive(plus, otherwise.plus),
                test.ifPositive(minus, otherwise.minus),
                test.ifPositive(px, otherwise.px),
                test.ifPositive(py, otherwise.py));
    }
}
