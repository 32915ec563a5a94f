package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;

/** The quantities of the cut language. Those of several particles are taken of the sum of their momenta. */
public enum Observable {
    ENERGY("E", 1, 5, "GeV"),
    PT("pt", 1, 4, "GeV"),
    THETA("theta", 1, 4, "degrees"),
    COSTHETA("costheta", 1, 4, ""),
    ETA("eta", 1, 4, ""),
    RAPIDITY("rapidity", 1, 5, ""),
    PHI("phi", 1, 4, "degrees"),
    MOMENTUM("p", 1, 5, "GeV"),
    PZ("pz", 1, 5, "GeV"),
    MASS("m", 2, 5, "GeV"),
    COSANGLE("cosangle", 2, 2, ""),
    ANGLE("angle", 2, 2, "degrees"),
    DELTA_PHI("deltaphi", 2, 2, "degrees"),
    DELTA_R("deltaR", 2, 2, ""),
    RECOIL("recoil", 1, 5, "GeV"),
    Q2("Q2", 1, 1, "GeV^2"),
    Q2_HARD("Q2_hard", 1, 1, "GeV^2"),
    MISSING_PT("missing_pt", 0, 0, "GeV"),
    MISSING_MASS("missing_mass", 0, 0, "GeV");

    /** In one radian. */
    static final double DEGREES = 180 / Math.PI;

    final int fewest;
    final int most;
    final String unit;
    private final String label;

    Observable(String label, int fewest, int most, String unit) {
        this.label = label;
        this.fewest = fewest;
        this.most = most;
        this.unit = unit;
    }

    /** Whether a cut on it can keep a particle from the beam. */
    boolean isAngular() {
        return this == PT || this == THETA || this == COSTHETA || this == ETA || this == RAPIDITY;
    }

    boolean isInDegrees() {
        return unit.equals("degrees");
    }

    Real value(Laboratory lab, int legs) {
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
            case RECOIL -> lab.recoil(legs).massSquared().sqrt();
            case Q2 -> lab.transfer(Legs.first(legs), Real.of(lab.sqrtS()));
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
