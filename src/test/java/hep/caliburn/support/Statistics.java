package hep.caliburn.support;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.event.CrossSection;
import org.apache.commons.math3.special.Gamma;

/** The bounds of all statistical tests. A right result fails either about once in 15,000 seeds. */
public final class Statistics {
    public static final double LARGEST_PULL = 4;
    public static final double SMALLEST_PROBABILITY = 6e-5;

    private Statistics() {}

    public static void assertAgree(double value, double error, double expected, double expectedError) {
        assertThat((value - expected) / Math.hypot(error, expectedError))
                .as("pull of %s +- %s against %s +- %s", value, error, expected, expectedError)
                .isBetween(-LARGEST_PULL, LARGEST_PULL);
    }

    public static void assertAgree(CrossSection first, CrossSection second) {
        assertAgree(first.sigma(), first.error(), second.sigma(), second.error());
    }

    public static void assertChiSquared(double chiSquared, int degrees) {
        assertThat(Gamma.regularizedGammaQ(degrees / 2.0, chiSquared / 2))
                .as("probability of chi-squared %s for %s degrees of freedom", chiSquared, degrees)
                .isGreaterThan(SMALLEST_PROBABILITY);
    }
}
