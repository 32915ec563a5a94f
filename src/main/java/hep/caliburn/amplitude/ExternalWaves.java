package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Weyl;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** The wave functions of the external legs, in the basis of helicity, with every leg taken as outgoing. */
final class ExternalWaves {
    private ExternalWaves() {}

    /**
     * The waves of a leg, by their {@link Helicities}.
     *
     * @param lightest the least mass of a fermion that keeps the small components, through which it flips a helicity
     */
    static Map<Integer, Wave> of(Kinematics kinematics, FinalState state, int leg, double lightest) {
        Species species = state.species(leg);
        if (species.spin() == Species.Spin.SCALAR) {
            return Map.of(Helicities.zero(leg), new Wave.Scalar(Complex.ONE));
        }
        Weyl large = kinematics.spinor(leg);
        Weyl opposite = Weyl.of(large.down().conjugate().times(-1), large.up().conjugate());
        Real norm = kinematics.energyPlusLength(leg).inverse();
        double own = kinematics.point().masses().get(leg);
        double mass = own >= lightest || species.isHeavy() ? own : 0;
        Map<Integer, Wave> waves = new TreeMap<>();
        if (species.isBoson()) {
            // The opposite direction is a reference that no gluon or photon can be parallel to.
            Complex factor = Complex.of(norm.times(Math.sqrt(2)));
            waves.put(0, Vector.of(large, opposite.conjugate()).times(factor));
            waves.put(
                    Helicities.plus(leg), Vector.of(opposite, large.conjugate()).times(factor));
            if (mass > 0) {
                // The momentum is the sum of two light-like ones, along and against it, and this is their difference.
                waves.put(
                        Helicities.zero(leg),
                        Vector.of(large, large.conjugate())
                                .plus(Vector.of(opposite, opposite.conjugate())
                                        .times(Complex.of(norm.squared().times(-mass * mass))))
                                .collapsed()
                                .times(Complex.of(1 / mass, 0)));
            }
            return waves;
        }
        // A beam's square spinors carry the sign of its reversed momentum.
        Complex direction = Complex.of(leg < Legs.FIRST_OUTGOING ? -1 : 1, 0);
        Weyl small = opposite.times(Complex.of(norm.times(mass))).expanded();
        waves.put(0, new Dirac(large, small.conjugate().times(direction)));
        waves.put(
                Helicities.plus(leg),
                new Dirac(small.times(Complex.of(-1, 0)), large.conjugate().times(direction)));
        return waves;
    }

    /** The second wave where a test is positive, otherwise the first. */
    static Wave choose(Real test, Wave minus, Wave plus) {
        if (test.isConstant()) {
            return test.constant() > 0 ? plus : minus;
        }
        BinaryOperator<Complex> pick = (a, b) -> new Complex(pick(test, a.re(), b.re()), pick(test, a.im(), b.im()));
        if (minus instanceof Dirac a && plus instanceof Dirac b) {
            BinaryOperator<Weyl> spinor = (x, y) -> Weyl.of(
                    pick.apply(x.expanded().up(), y.expanded().up()),
                    pick.apply(x.expanded().down(), y.expanded().down()));
            return new Dirac(spinor.apply(a.angle(), b.angle()), spinor.apply(a.square(), b.square()));
        }
        Vector first = (Vector) minus;
        Vector second = (Vector) plus;
        Bispinor.Matrix a = first.matrix();
        Bispinor.Matrix b = second.matrix();
        return Vector.of(new Bispinor.Matrix(
                        pick.apply(a.plus(), b.plus()),
                        pick.apply(a.left(), b.left()),
                        pick.apply(a.right(), b.right()),
                        pick.apply(a.minus(), b.minus())))
                .times(pick.apply(first.scale(), second.scale()));
    }

    private static Real pick(Real test, Real minus, Real plus) {
        return minus.equals(plus) ? plus : test.ifPositive(plus, minus);
    }
}
