package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The real parts of the two-point coefficients B0, B1 and B11, as moments of the Feynman parameter. */
final class Bubbles {
    private static final int MOMENTS = 3;

    private final Regulators regulators;

    Bubbles(Regulators regulators) {
        this.regulators = regulators;
    }

    /** The one-point function. */
    double tadpole(double massSquared) {
        return massSquared == 0 ? 0 : massSquared * (1 - StrictMath.log(massSquared / scaleSquared()));
    }

    /** With F = (1 - x) m0^2 + x m1^2 - x (1 - x) p^2, the integrals of -(-x)^n ln F. */
    double[] coefficients(Ring ring) {
        double first = ring.massSquared(0);
        double second = ring.massSquared(1);
        double a = ring.invariant(0, 1);
        if (first == 0 && second == 0 && a == 0) {
            if (ring.isPhoton(0) == ring.isPhoton(1)) {
                // This has no scale, and occurs only with a factor of 0.
                return new double[MOMENTS];
            }
            a = regulators.electronMass() * regulators.electronMass();
            first = ring.isPhoton(0) ? 0 : a;
            second = a - first;
        }
        double b = second - first - a;
        List<Complex> zeros = new ArrayList<>();
        if (a != 0) {
            Complex q = LogIntegral.discriminantRoot(new Complex(first), new Complex(b), new Complex(a))
                    .add(b)
                    .multiply(-0.5);
            zeros.add(q.divide(a));
            zeros.add(first == 0 ? Complex.ZERO : q.reciprocal().multiply(first));
        } else if (b != 0) {
            zeros.add(new Complex(-first / b));
        }
        double log = StrictMath.log(Math.abs(a != 0 ? a : b != 0 ? b : first) / scaleSquared());
        double[] moments = {log, log / 2, log / 3};
        zeros.forEach(zero -> addMoments(zero, moments));
        return new double[] {-moments[0], moments[1], -moments[2]};
    }

    /** Adds the integrals of x^n ln|x - zero|. */
    private static void addMoments(Complex zero, double[] moments) {
        Complex atStart = LogIntegral.isZero(zero) ? Complex.ZERO : Dilogarithm.log(zero.negate());
        if (atStart.getReal() > 1) {
            Complex inverse = zero.reciprocal();
            for (int n = 0; n < MOMENTS; n++) {
                Complex sum = Complex.ZERO;
                for (int k = (int) (37 / atStart.getReal()) + 1; k > 0; k--) {
                    sum = sum.add(1.0 / (k * (n + k + 1))).multiply(inverse);
                }
                moments[n] += atStart.getReal() / (n + 1) - sum.getReal();
            }
            return;
        }
        Complex rest = Complex.ONE.subtract(zero);
        Complex atEnd = LogIntegral.isZero(rest) ? Complex.ZERO : Dilogarithm.log(rest);
        Complex power = Complex.ONE;
        Complex sum = Complex.ZERO;
        for (int n = 0; n < MOMENTS; n++) {
            power = power.multiply(zero);
            sum = sum.multiply(zero).add(1.0 / (n + 1));
            moments[n] += atEnd.add(power.multiply(atStart.subtract(atEnd)))
                            .subtract(sum)
                            .getReal()
                    / (n + 1);
        }
    }

    /**
     * The derivatives of the coefficients by p^2, which must lie below the threshold unless both lines are massless.
     */
    double[] slopes(Ring ring, Gauss gauss) {
        double first = ring.massSquared(0);
        double second = ring.massSquared(1);
        double invariant = ring.invariant(0, 1);
        // On the mass shell a photon's end of the integral diverges as the logarithm of its mass.
        int soft = ring.radiates(0, 1) ? 0 : ring.radiates(1, 0) ? 1 : -1;

        double[] slopes = new double[MOMENTS];
        for (int n = 0; n < MOMENTS; n++) {
            double residue = soft == 1 || (soft == 0 && n == 0) ? 1 / invariant : 0;
            double sum = residue * StrictMath.log(Math.sqrt(invariant) / regulators.photonMass());
            for (int i = 0; i < gauss.nodes.length; i++) {
                double x = gauss.nodes[i];
                double f = (1 - x) * first + x * second - x * (1 - x) * invariant;
                sum += gauss.weights[i] * (StrictMath.pow(x, n + 1) * (1 - x) / f - residue / Math.abs(x - soft));
            }
            slopes[n] = n == 1 ? -sum : sum;
        }
        return slopes;
    }

    private double scaleSquared() {
        return regulators.scale() * regulators.scale();
    }
}
