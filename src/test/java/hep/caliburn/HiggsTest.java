package hep.caliburn;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;

class HiggsTest {
    private static final double S = 240 * 240;
    private static final double MZ2 = 91.19 * 91.19;
    private static final double MH2 = 125 * 125;
    private static final double SIN2W = 0.23;
    private static final double CHARGE2 = 4 * Math.PI / 129;
    private static final double NEUTRAL2 = CHARGE2 / (SIN2W * (1 - SIN2W));

    /** The Higgs boson is narrow enough to factorise; the Z's line shape is integrated. */
    @Test
    void higgsstrahlungHasItsTextbookCrossSection() {
        double branching = 3 * CHARGE2 * 3 * 3 / (4 * SIN2W * 80.5 * 80.5) * 125 / (8 * Math.PI) / 0.0041;
        double expected = 0.3893794e9
                * branching
                * new SimpsonIntegrator().integrate(1_000_000, HiggsTest::perMassSquared, 0, 115 * 115);
        CrossSection result = Cards.sigma(Cards.paper("vm vm~ b b~", 240).with(Key.DIAGRAMS, "higgs"), 2e-4);
        Statistics.assertAgree(result.sigma(), result.error(), expected, 0);
    }

    private static double perMassSquared(double q2) {
        double lambda = Math.max(0, Math.pow(1 - MH2 / S - q2 / S, 2) - 4 * MH2 * q2 / (S * S));
        double vertex2 = NEUTRAL2 * 80.5 * 80.5 / (1 - SIN2W);
        double production = NEUTRAL2
                * vertex2
                / (32 * 96 * Math.PI)
                * (1 + Math.pow(1 - 4 * SIN2W, 2))
                * Math.sqrt(lambda)
                * (lambda + 12 * q2 / S)
                * S
                * propagator(S);
        return production * NEUTRAL2 / (96 * Math.PI * Math.PI) * propagator(q2);
    }

    private static double propagator(double q2) {
        return 1 / ((q2 - MZ2) * (q2 - MZ2) + MZ2 * 2.5 * 2.5);
    }
}
