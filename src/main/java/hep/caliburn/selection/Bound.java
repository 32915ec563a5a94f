package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.request.Words;

/** A range of one observable of some legs, in GeV or as a cosine. An open end is infinite. */
public record Bound(Observable observable, int legs, double low, double high) {
    /**
     * Of the collision energy: above the rounding of any mass, so that a bound never takes away what its cut lets in.
     */
    private static final double SLACK = 1e-6;

    /** Whether the other range lies within this one. */
    public boolean contains(Bound other) {
        return isOn(other) && low <= other.low && high >= other.high;
    }

    boolean isOn(Bound other) {
        return observable == other.observable && legs == other.legs;
    }

    Bound and(Bound other) {
        return new Bound(observable, legs, Math.max(low, other.low), Math.min(high, other.high));
    }

    /** With this much more at either end. */
    public Bound widened(double margin) {
        return new Bound(observable, legs, low - margin, high + margin);
    }

    Bound clearOfRounding(double sqrtS) {
        return widened(observable == Observable.COSTHETA ? SLACK * SLACK : SLACK * sqrtS);
    }

    /** Whether it keeps one particle within a narrow cone about a beam. */
    public boolean isCone() {
        return observable == Observable.COSTHETA && Legs.size(legs) == 1 && (low > 0.8 || high < -0.8);
    }

    Real margin(Laboratory lab) {
        Real value = observable.value(lab, legs);
        Real above = Double.isInfinite(low) ? Real.of(Double.POSITIVE_INFINITY) : value.minus(low);
        return Double.isInfinite(high) ? above : above.min(Real.of(high).minus(value));
    }

    /** The reverse of {@link #toString}. */
    static Bound named(String name) {
        String[] parts = name.split(":", -1);
        return new Bound(
                Observable.valueOf(parts[0]),
                Legs.named(parts[1]),
                Double.parseDouble(parts[2]),
                Double.parseDouble(parts[3]));
    }

    @Override
    public String toString() {
        return observable.name() + ":" + Legs.name(legs) + ":" + Words.number(low) + ":" + Words.number(high);
    }
}
