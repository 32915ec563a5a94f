package hep.caliburn.kinematics;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import java.util.HashMap;
import java.util.Map;

/**
 * Spinor products of a massless point, with every leg taken as outgoing. The convention is {@code <ij>[ji] = 2 pi.pj};
 * a beam's square spinor carries the sign of its reversed momentum.
 */
public final class Spinors {
    /** Gives a particle exactly along -z an azimuth, and is lost in rounding for any other. */
    private static final double NUDGE = 1e-100;

    private final Point point;
    private final Real[] upper = new Real[Legs.COUNT];
    private final Complex[] lower = new Complex[Legs.COUNT];
    private final Map<Integer, Complex> products = new HashMap<>();

    public Spinors(Point point) {
        this.point = point;
        upper[Legs.ELECTRON] = point.electron().lightCone().sqrt();
        lower[Legs.ELECTRON] = Complex.ZERO;
        upper[Legs.POSITRON] = Real.ZERO;
        lower[Legs.POSITRON] = Complex.of(point.positron().lightCone().sqrt());
        for (int leg : Legs.of(Legs.OUTGOING)) {
            Momentum p = point.momentum(leg);
            upper[leg] = p.plus().sqrt();
            lower[leg] = new Complex(p.px(), p.py()).times(upper[leg].inverse());
        }
    }

    /** A massless momentum from Cartesian components that may point exactly along a beam. */
    public static Momentum offAxis(Real energy, Real px, Real py, Real pz) {
        return Momentum.massless(energy, px.plus(NUDGE), py, pz);
    }

    public Point point() {
        return point;
    }

    public Complex angle(int i, int j) {
        if (i >= j) {
            return i == j ? Complex.ZERO : angle(j, i).times(-1);
        }
        return products.computeIfAbsent(
                Legs.set(i, j), unused -> lower[j].times(upper[i]).minus(lower[i].times(upper[j])));
    }

    public Complex square(int i, int j) {
        return angle(j, i).conjugate().times(direction(i) * direction(j));
    }

    /** {@code <i|K|j]} for the sum K of a set of legs. */
    public Complex sandwich(int i, int legs, int j) {
        int inside = legs & ~Legs.set(i, j);
        int outside = Legs.ALL & ~legs & ~Legs.set(i, j);
        // Momentum conservation offers two forms; always taking the same one lets diagrams share it.
        boolean direct =
                Legs.size(inside) != Legs.size(outside) ? Legs.size(inside) < Legs.size(outside) : inside > outside;
        Complex sum = Complex.ZERO;
        for (int k : Legs.of(direct ? inside : outside)) {
            sum = sum.plusProduct(angle(i, k), square(k, j));
        }
        return direct ? sum : sum.times(-1);
    }

    /** The square of the sum of a set of legs, free of cancellations when it is small. */
    public Real invariant(int legs) {
        int[] leg = Legs.of(legs);
        if (leg.length > 3 || (leg.length == 3 && Legs.contains(legs, Legs.POSITRON))) {
            return invariant(Legs.ALL & ~legs);
        }
        if (leg.length < 2) {
            return Real.ZERO;
        }
        if (leg.length == 3) {
            return invariant(Legs.set(leg[0], leg[1]))
                    .plus(invariant(Legs.set(leg[0], leg[2])))
                    .plus(invariant(Legs.set(leg[1], leg[2])));
        }
        if (legs == Legs.BEAMS) {
            return point.s();
        }
        return switch (leg[0]) {
            case Legs.ELECTRON ->
                point.electron()
                        .lightCone()
                        .times(point.momentum(leg[1]).minus())
                        .negate();
            case Legs.POSITRON ->
                point.positron()
                        .lightCone()
                        .times(point.momentum(leg[1]).plus())
                        .negate();
            default -> angle(leg[0], leg[1]).absSquared();
        };
    }

    private static int direction(int leg) {
        return leg < Legs.FIRST_OUTGOING ? -1 : 1;
    }
}
