package hep.caliburn.support;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** The structure function as the manual prints it, for quadratures. Its variable is the loss, -ln x. */
public record Radiator(double sqrtS, double mass) {
    private static final double ALPHA = 1 / 137.036;

    /** The probability per unit of the logarithm of the loss. */
    public double density(double loss) {
        double logarithm = 2 * Math.log(sqrtS / mass);
        double z = ALPHA / Math.PI * (logarithm - 1);
        double h = ALPHA * logarithm / (2 * Math.PI);
        double x = Math.exp(-loss);
        double y = -Math.expm1(-loss);
        double soft = Math.exp(1.5 * h - Gamma.GAMMA * z) / Gamma.gamma(1 + z) * z * Math.pow(y, z - 1);
        return x
                * loss
                * (soft - h * (1 + x) - h * h / 2 * (-(1 + 3 * x * x) * loss / y + 4 * (1 + x) * Math.log(y) + 5 + x));
    }

    /** The mean of a function of s over the radiation of both beams. */
    public double convolve(DoubleUnaryOperator ofS) {
        double[] losses = new double[2000];
        double[] weights = new double[losses.length];
        for (int i = 0; i < losses.length; i++) {
            // Fine steps where the losses matter, and coarse ones far below.
            double step = i < 1500 ? 0.01 : 1.3;
            losses[i] = Math.exp(i < 1500 ? 3 - step * (i + 0.5) : -12 - step * (i - 1499.5));
            weights[i] = step * density(losses[i]);
        }
        double sum = 0;
        for (int i = 0; i < losses.length; i++) {
            for (int j = 0; j < losses.length; j++) {
                sum += weights[i] * weights[j] * ofS.applyAsDouble(sqrtS * sqrtS * Math.exp(-losses[i] - losses[j]));
            }
        }
        return sum;
    }

    /** The probability per unit of the total loss of both beams. */
    public double luminosity(double total) {
        double sum = 0;
        double step = 0.05;
        for (double ratio = -600 + step / 2; ratio < 600; ratio += step) {
            sum += density(total / (1 + Math.exp(-ratio))) * density(total / (1 + Math.exp(ratio)));
        }
        return sum * step / total;
    }
}
