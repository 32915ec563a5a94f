package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Complex;

/**
 * The vertex of three vector bosons, as the current on one leg. With two W bosons it is that of Hagiwara, Peccei,
 * Zeppenfeld and Hikasa, in the form that holds for currents that are not conserved.
 *
 * @param first the wave on the leg that follows the open one, in the cyclic order W+, W-, neutral
 * @param k1 its momentum, away from the vertex
 */
record TripleVertex(Vector first, Momentum k1, Vector second, Momentum k2) {
    Vector standard() {
        Momentum k3 = open();
        return Vector.of(k1.subtract(k2))
                .times(first.dot(second))
                .plus(second.times(first.dot(Vector.of(k2.subtract(k3)))))
                .plus(first.times(second.dot(Vector.of(k3.subtract(k1)))));
    }

    /**
     * The term of kappa.
     *
     * @param openCharge that of the boson on the open leg
     */
    Vector magnetic(int openCharge) {
        if (openCharge == 0) {
            Vector k = Vector.of(open());
            return first.times(second.dot(k)).plus(second.times(first.dot(k).times(-1)));
        }
        Vector neutral = openCharge > 0 ? second : first;
        Vector other = openCharge > 0 ? first : second;
        Vector k = Vector.of(openCharge > 0 ? k2 : k1);
        return neutral.times(other.dot(k))
                .plus(k.times(other.dot(neutral).times(-1)))
                .times(Complex.of(openCharge, 0));
    }

    /** The term of lambda, times the squared W mass. */
    Vector quadrupole() {
        Momentum k3 = open();
        Complex a2 = first.dot(Vector.of(k2));
        Complex a3 = first.dot(Vector.of(k3));
        Complex b1 = second.dot(Vector.of(k1));
        Complex b3 = second.dot(Vector.of(k3));
        Complex ab = first.dot(second);
        return Vector.of(k1)
                .times(a2.times(b3).minus(ab.times(k2.dot(k3))))
                .plus(Vector.of(k2).times(ab.times(k1.dot(k3)).minus(a3.times(b1))))
                .plus(second.times(a3.times(k1.dot(k2)).minus(a2.times(k1.dot(k3)))))
                .plus(first.times(b1.times(k2.dot(k3)).minus(b3.times(k1.dot(k2)))));
    }

    private Momentum open() {
        return k1.add(k2).negate();
    }
}
