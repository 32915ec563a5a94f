package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;

/** The quantities of the cut language. Those of several particles are taken of the sum of their momenta. */
public enum Observable {
    ENERGY("E", 1, 4, "GeV"),
    PT("pt", 1, 3, "GeV"),
    THETA("theta", 1, 3, "degrees"),
    COSTHETA("costheta", 1, 3, ""),
    ETA("eta", 1, 3, ""),
    MASS("m", 2, 4, "GeV"),
    COSANGLE("cosangle", 2, 2, ""),
    RECOIL("recoil", 1, 4, "GeV"),
    Q2("Q2", 1, 1, "GeV^2"),
    MISSING_PT("missing_pt", 0, 0, "GeV"),
    MISSING_MASS("missing_mass", 0, 0, "GeV");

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
        return this == PT || this == THETA || this == COSTHETA || this == ETA;
    }

    Real value(Laboratory lab, int legs) {
        Momentum p = lab.sum(legs);
        return switch (this) {
            case ENERGY -> p.energy();
            case PT -> p.ptSquared().sqrt();
            case THETA -> {
                Real acute = Elementary.atan(halfAngleTangent(lab, legs)).times(360 / Math.PI);
                yield p.pz().ifPositive(acute, Real.of(180).minus(acute));
            }
            case COSTHETA -> p.pz().over(lab.length(legs));
            case ETA -> {
                Real backward = Elementary.log(halfAngleTangent(lab, legs));
                yield p.pz().ifPositive(backward.negate(), backward);
            }
            case MASS -> p.massSquared().sqrt();
            case COSANGLE -> {
                int first = Integer.lowestOneBit(legs);
                Momentum a = lab.sum(first);
                Momentum b = lab.sum(legs & ~first);
                Real dot = a.px().times(b.px()).plus(a.py().times(b.py())).plus(a.pz().times(b.pz()));
                yield dot.over(lab.length(first).times(lab.length(legs & ~first)));
            }
            case RECOIL -> lab.recoil(legs).massSquared().sqrt();
            case Q2 -> {
                int leg = Legs.first(legs);
                Real against = lab.state().flavour(leg).isAntifermion() ? p.plus() : p.minus();
                yield against.times(lab.sqrtS()).minus(lab.mass(leg) * lab.mass(leg));
            }
            case MISSING_PT -> lab.missing().ptSquared().sqrt();
            case MISSING_MASS -> lab.missing().massSquared().sqrt();
        };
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
