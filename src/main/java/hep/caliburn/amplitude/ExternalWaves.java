package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Weyl;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** The wave functions of the external legs, in the basis of helicity, with every leg taken as outgoing. */
final class ExternalWaves {
    private ExternalWaves() {}

    /**
     * Both helicities of a leg, by the set of legs with helicity +.
     *
     * @param flips whether to keep the small components, through which a mass flips a helicity
     */
    static Map<Integer, Wave> of(Kinematics kinematics, FinalState state, int leg, boolean flips) {
        Weyl large = kinematics.spinor(leg);
        Weyl opposite = Weyl.of(large.down().conjugate().times(-1), large.up().conjugate());
        Real norm = kinematics.energyPlusLength(leg).inverse();
        Map<Integer, Wave> waves = new TreeMap<>();
        if (state.flavour(leg).isBoson()) {
            // The opposite direction is a reference that no gluon or photon can be parallel to.
            Complex factor = Complex.of(norm.times(Math.sqrt(2)));
            waves.put(0, Vector.of(large, opposite.conjugate()).times(factor));
            waves.put(Legs.set(leg), Vector.of(opposite, large.conjugate()).times(factor));
            return waves;
        }
        double mass = flips ? kinematics.point().masses().get(leg) : 0;
        // A beam's square spinors carry the sign of its reversed momentum.
        Complex direction = Complex.of(leg < Legs.FIRST_OUTGOING ? -1 : 1, 0);
        Weyl small = opposite.times(Complex.of(norm.times(mass))).expanded();
        waves.put(0, new Dirac(large, small.conjugate().times(direction)));
        waves.put(
                Legs.set(leg),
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
        Bispinor.Matrix a = ((Vector) minus).matrix();
        Bispinor.Matrix b = ((Vector) plus).matrix();
        return Vector.of(new Bispinor.Matrix(
                        pick.apply(a.plus(), b.plus()),
                        pick.apply(a.left(), b.left()),
                        pick.apply(a.right(), b.right()),
                        pick.apply(a.minus(), b.minus())))
                .times(((Vector) plus).scale());
    }

    private static Real pick(Real test, Real minus, Real plus) {
        return minus.equals(plus) ? plus : test.ifPositive(plus, minus);
    }
}
