package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;

/** The quantities of the cut language. Those of several particles are taken of the sum of their momenta. */
public enum Observable {
    ENERGY("E", 1, 8, Dimension.ENERGY),
    PT("pt", 1, 8, Dimension.ENERGY),
    THETA("theta", 1, 8, Dimension.ANGLE),
    COSTHETA("costheta", 1, 8, Dimension.PLAIN),
    ETA("eta", 1, 8, Dimension.PLAIN),
    RAPIDITY("rapidity", 1, 8, Dimension.PLAIN),
    PHI("phi", 1, 8, Dimension.ANGLE),
    MOMENTUM("p", 1, 8, Dimension.ENERGY),
    PZ("pz", 1, 8, Dimension.ENERGY),
    MASS("m", 2, 8, Dimension.ENERGY),
    COSANGLE("cosangle", 2, 2, Dimension.PLAIN),
    ANGLE("angle", 2, 2, Dimension.ANGLE),
    DELTA_PHI("deltaphi", 2, 2, Dimension.ANGLE),
    DELTA_R("deltaR", 2, 2, Dimension.PLAIN),
    ACOPLANARITY("acoplanarity", 2, 2, Dimension.ANGLE),
    ACOLLINEARITY("acollinearity", 2, 2, Dimension.ANGLE),
    COUNT("count", 1, 8, Dimension.PLAIN),
    RECOIL("recoil", 1, 8, Dimension.ENERGY),
    Q2("Q2", 1, 1, Dimension.ENERGY_SQUARED),
    Q2_HARD("Q2_hard", 1, 1, Dimension.ENERGY_SQUARED),
    MISSING_PT("missing_pt", 0, 0, Dimension.ENERGY),
    MISSING_MASS("missing_mass", 0, 0, Dimension.ENERGY);

    /** In one radian. */
    static final double DEGREES = 180 / Math.PI;

    /** Of an angle or a rapidity of several particles. */
    private static final double ANGULAR_SLACK = 1e-9;

    final int fewest;
    final int most;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Dimension dimension;

    private final String label;

    Observable(String label, int fewest, int most, Dimension dimension) {
        this.label = label;
        this.fewest = fewest;
        this.most = most;
        this.dimension = dimension;
    }

    /** Whether a cut on it can keep a particle from the beam. */
    boolean isAngular() {
        return this == PT || this == THETA || this == COSTHETA || this == ETA || this == RAPIDITY;
    }

    boolean isInDegrees() {
        return dimension.equals(Dimension.ANGLE);
    }

    /** Whether it is a direction, which a momentum of zero lacks. */
    boolean isDirection() {
        return this == THETA || this == COSTHETA || this == ETA || this == PHI;
    }

    /** Whether conservation of momentum alone can fix its value. */
    boolean isConstrained(FinalState state, int legs) {
        return this == RECOIL || most == 0 || legs == state.outgoing() || (legs & Laboratory.MISSING) != 0;
    }

    /**
     * The value with its rounding. A beam that radiates always loses something, though often less than the rounding;
     * the values that this moves are moved clear of their limits.
     */
    Rounded rounded(Laboratory lab, int legs) {
        Real linear = Real.of(Rounded.SHARE * lab.sqrtS());
        Real square = linear.times(lab.sqrtS());
        // What the particles lose, the missing momentum gains.
        int lost = !lab.beams().splits() ? 0 : (legs & Laboratory.MISSING) == 0 ? 1 : -1;
        int kick = lab.beams().resolved() ? 1 : 0;
        boolean sum = Legs.size(legs) > 1 || legs == Laboratory.MISSING;
        Real value = value(lab, legs);
        return switch (this) {
            case MASS ->
                new Rounded(lab.sum(legs).massSquared(), square).nudged(-lost).sqrt();
            case RECOIL ->
                new Rounded(lab.recoil(legs).massSquared(), square).nudged(lost).sqrt();
            case MISSING_MASS ->
                new Rounded(lab.missing().massSquared(), square).nudged(lost).sqrt();
            case ENERGY -> new Rounded(value, linear).nudged(-lost);
            case MOMENTUM ->
                new Rounded(value, linear).nudged(legs == lab.state().outgoing() ? lost : -lost);
            case ACOPLANARITY, ACOLLINEARITY -> new Rounded(value, Real.of(ANGULAR_SLACK));
            case PZ -> new Rounded(value, linear);
            case PT, MISSING_PT -> legs == 0 || sum ? new Rounded(value, linear).nudged(kick) : Rounded.exact(value);
            case THETA, COSTHETA, ETA, RAPIDITY, PHI -> new Rounded(value, Real.of(sum ? ANGULAR_SLACK : 0));
            case COSANGLE, ANGLE, DELTA_PHI, DELTA_R, Q2, Q2_HARD, COUNT -> Rounded.exact(value);
        };
    }

    /** An electron can be nearer to its beam than a cosine can tell, but is never on it. */
    Real value(Laboratory lab, int legs) {
        Real value = unbounded(lab, legs);
        return switch (this) {
            case COSTHETA, COSANGLE -> value.clamp(Math.nextUp(-1.0), Math.nextDown(1.0));
            case THETA, ANGLE -> value.min(Real.of(Math.nextDown(180.0)));
            default -> value;
        };
    }

    private Real unbounded(Laboratory lab, int legs) {
        Momentum p = lab.sum(legs);
        return switch (this) {
            case ENERGY -> p.energy();
            case PT -> p.ptSquared().sqrt();
            case THETA -> angle(p.ptSquared().sqrt(), p.pz(), lab.length(legs)).times(DEGREES);
            case COSTHETA -> p.pz().over(lab.length(legs));
            case ETA -> {
                Real backward = Elementary.log(halfAngleTangent(lab, legs));
                yield p.pz().ifPositive(backward.negate(), backward);
            }
            case RAPIDITY -> Elementary.log(p.plus().over(p.minus())).times(0.5);
            case PHI -> {
                Real size = angle(p.py().abs(), p.px(), p.ptSquared().sqrt()).times(DEGREES);
                yield p.py().ifPositive(size, size.negate());
            }
            case MOMENTUM -> lab.length(legs);
            case PZ -> p.pz();
            case MASS -> p.massSquared().sqrt();
            case COSANGLE, ANGLE, DELTA_PHI, DELTA_R ->
                between(lab, Integer.lowestOneBit(legs), Integer.highestOneBit(legs));
            case ACOPLANARITY -> Real.of(180).minus(DELTA_PHI.value(lab, legs)).max(Real.ZERO);
            case ACOLLINEARITY -> Real.of(180).minus(ANGLE.value(lab, legs));
            case COUNT -> throw new IllegalStateException("not bound");
            case RECOIL -> lab.recoil(legs).massSquared().sqrt();
            case Q2 -> lab.transfer(Legs.first(legs), lab.lightCones());
            case Q2_HARD -> lab.hardTransfer(Legs.first(legs));
            case MISSING_PT -> lab.missing().ptSquared().sqrt();
            case MISSING_MASS -> lab.missing().massSquared().sqrt();
        };
    }

    private Real between(Laboratory lab, int first, int second) {
        Momentum a = lab.sum(first);
        Momentum b = lab.sum(second);
        Real transverse = a.px().times(b.px()).plus(a.py().times(b.py()));
        Real twist = a.px().times(b.py()).minus(a.py().times(b.px()));
        Real dot = transverse.plus(a.pz().times(b.pz()));
        Real lengths = lab.length(first).times(lab.length(second));
        if (this == COSANGLE) {
            return dot.over(lengths);
        }
        if (this == ANGLE) {
            Real x = a.py().times(b.pz()).minus(a.pz().times(b.py()));
            Real y = a.pz().times(b.px()).minus(a.px().times(b.pz()));
            return angle(x.squared().plus(y.squared()).plus(twist.squared()).sqrt(), dot, lengths)
                    .times(DEGREES);
        }
        Real azimuth = angle(
                twist.abs(), transverse, a.ptSquared().times(b.ptSquared()).sqrt());
        return this == DELTA_PHI
                ? azimuth.times(DEGREES)
                : azimuth.squared()
                        .plus(ETA.value(lab, first)
                                .minus(ETA.value(lab, second))
                                .squared())
                        .sqrt();
    }

    /** From 0 to pi, given its sine and cosine times a radius. */
    private static Real angle(Real sin, Real cos, Real radius) {
        Real acute = Elementary.atan(sin.over(radius.plus(cos.abs()))).times(2);
        return cos.ifPositive(acute, Real.of(Math.PI).minus(acute));
    }

    /** Of the angle to the nearer beam. */
    private static Real halfAngleTangent(Laboratory lab, int legs) {
        Momentum p = lab.sum(legs);
        return p.ptSquared().sqrt().over(lab.length(legs).plus(p.pz().abs()));
    }

    @Override
    public String toString() {
        return label;
    }
}
