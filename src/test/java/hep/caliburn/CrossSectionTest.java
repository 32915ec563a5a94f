package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossSectionTest {
    private static final Card MUON_PAIRS = Cards.paper("mu- mu+ u u~", 200).with(Key.CUTS, Cards.ACCEPTANCE);

    @Test
    @Tag("long")
    void polarizedCrossSectionsCombineToTheUnpolarizedOne() {
        Card card = Cards.modern("e- ve~ u d~", 250)
                .with(Key.CUTS, Cards.ACCEPTANCE)
                .with(Key.ISR, true);
        double sum = 0;
        double variance = 0;
        int seed = 1;
        for (double electron : new double[] {-0.8, 0.8}) {
            for (double positron : new double[] {-0.3, 0.3}) {
                CrossSection part = Cards.sigma(
                        card.with(Key.POLARIZATION, List.of(electron, positron)).with(Key.SEED, ++seed), 0.003);
                sum += part.sigma() / 4;
                variance += part.error() * part.error() / 16;
            }
        }
        CrossSection unpolarized = Cards.sigma(card, 0.002);
        Statistics.assertAgree(sum, Math.sqrt(variance), unpolarized.sigma(), unpolarized.error());
    }

    @Test
    void leftHandedElectronsMakeNearlyAllWPairs() {
        Card card = Cards.paper("mu- vm~ u d~", 200).with(Key.DIAGRAMS, "WW");
        double left =
                Cards.sigma(card.with(Key.POLARIZATION, List.of(-1, 1)), 0.01).sigma();
        double right =
                Cards.sigma(card.with(Key.POLARIZATION, List.of(1, -1)), 0.01).sigma();
        assertThat(right / left).isBetween(0.001, 0.03);
    }

    /** The expected values are on-shell cross sections in pb, against 19.152 in the Standard Model. */
    @ParameterizedTest
    @CsvSource({"dg1z, 19.599", "dkappa_gamma, 18.695", "dkappa_z, 19.832", "lambda_gamma, 19.410", "lambda_z, 20.721"})
    void anomalousCouplingsChangeStableWPairsAsTheyShould(String coupling, double expected) {
        Card card = Cards.paper("mu- vm~ u d~", 200).with(Key.DIAGRAMS, "WW").with(Key.WIDTH_W, 0.001);
        CrossSection standard = Cards.sigma(card, 0.001);
        CrossSection changed = Cards.sigma(card.with("model." + coupling, 0.5).with(Key.SEED, 2), 0.001);
        double scale = expected / 19.152;
        Statistics.assertAgree(changed.sigma(), changed.error(), scale * standard.sigma(), scale * standard.error());
    }

    @Test
    void aConstantIntegratesToTheVolumeOfPhaseSpace() {
        double s = 200 * 200;
        double volume = Math.pow(Math.PI / 2, 3) * s * s / 12 / Math.pow(2 * Math.PI, 8);
        CrossSection result = Run.of(Cards.paper("mu- vm~ u d~", 200)
                        .with(Key.DIAGRAMS, "WW")
                        .with(Key.PRECISION, 0.003))
                .integrate(fermions -> 1);
        Statistics.assertAgree(result.sigma(), result.error(), 0.3893794e9 * volume / (2 * s), 0);
    }

    @Test
    void theMappingsOfAPhotonFillTheVolumeOfFiveParticles() {
        double s = 200 * 200;
        double volume = Math.pow(Math.PI / 2, 4) * s * s * s / (24 * 6) / Math.pow(2 * Math.PI, 11);
        CrossSection result = Run.of(Cards.paper("mu- vm~ u d~ a", 200)
                        .with(Key.DIAGRAMS, "WW")
                        .with(Key.PRECISION, 0.01))
                .integrate(fermions -> 1);
        Statistics.assertAgree(result.sigma(), result.error(), 0.3893794e9 * volume / (2 * s), 0);
    }

    /** A cut in the card narrows the mappings; the same cut as a function cannot. */
    @Test
    void narrowingTheMappingsLosesNothing() {
        CrossSection narrowed = Cards.sigma(
                MUON_PAIRS.with(
                        Key.CUTS,
                        Cards.ACCEPTANCE
                                + "; pt(mu-) > 30; costheta(u) < 0.3; E(mu+) > 35; 20 < m(u, u~) < 92; cosangle(mu-, mu+) < 0.2"),
                0.003);
        CrossSection filtered = Run.of(MUON_PAIRS.with(Key.PRECISION, 0.003).with(Key.SEED, 2))
                .where(f -> f.get(3).pt() > 30
                        && f.get(5).cosTheta() < 0.3
                        && f.get(4).energy() > 35
                        && f.mass(5, 6) > 20
                        && f.mass(5, 6) < 92
                        && Math.pow(f.mass(3, 4), 2)
                                > 2 * f.get(3).energy() * f.get(4).energy() * 0.8)
                .crossSection();
        Statistics.assertAgree(narrowed, filtered);
    }

    @Test
    void aConditionAndItsNegationAddUp() {
        String condition = "80 < m(3, 4) < 100 or pt(u) > 50";
        CrossSection inside = Cards.sigma(MUON_PAIRS.with(Key.CUTS, List.of(Cards.ACCEPTANCE, condition)), 0.003);
        CrossSection outside = Cards.sigma(
                MUON_PAIRS
                        .with(Key.CUTS, List.of(Cards.ACCEPTANCE, "not (" + condition + ")"))
                        .with(Key.SEED, 2),
                0.003);
        CrossSection whole = Cards.sigma(MUON_PAIRS.with(Key.SEED, 3), 0.003);
        Statistics.assertAgree(
                inside.sigma() + outside.sigma(),
                Math.hypot(inside.error(), outside.error()),
                whole.sigma(),
                whole.error());
    }

    @Test
    void statesThatShareATuningGetTheirOwnCrossSections() {
        Card card = Cards.paper("semileptonic", 200)
                .with(Key.PROCESS, List.of("mu- vm~ u d~", "ta- vt~ c s~", "vm mu+ d u~"))
                .with(Key.CUTS, Cards.ACCEPTANCE + "; E(ta-) > 50");
        for (CrossSection.State state : Cards.sigma(card, 0.003).processes()) {
            String cuts = Cards.ACCEPTANCE + (state.finalState().contains("ta-") ? "; E(ta-) > 50" : "");
            CrossSection alone = Cards.sigma(
                    card.with(Key.PROCESS, state.finalState())
                            .with(Key.CUTS, cuts)
                            .with(Key.SEED, 2),
                    0.003);
            Statistics.assertAgree(state.sigma(), state.error(), alone.sigma(), alone.error());
        }
    }

    @Test
    void anEnergySpreadAveragesOverTheThreshold() {
        Card card = Cards.paper("mu- vm~ u d~", 158).with(Key.DIAGRAMS, "WW");
        double width = 158 * 0.02 / Math.sqrt(2);
        // Gauss-Hermite quadrature with five points.
        double[] nodes = {-2.85697, -1.35563, 0, 1.35563, 2.85697};
        double[] weights = {0.0112574, 0.222076, 0.533333, 0.222076, 0.0112574};
        double average = IntStream.range(0, 5)
                .mapToDouble(i -> weights[i]
                        * Cards.sigma(card.with(Key.SQRT_S, 158 + nodes[i] * width), 0.002)
                                .sigma())
                .sum();
        CrossSection spread = Cards.sigma(card.with(Key.ENERGY_SPREAD, 0.02).with(Key.SEED, 2), 0.002);
        Statistics.assertAgree(spread.sigma(), spread.error(), average, 0.002 * average);
        assertThat(spread.sigma()).isGreaterThan(1.1 * Cards.sigma(card, 0.01).sigma());
    }

    @Test
    void runningWidthsWarnWhereTheyBreakGaugeCancellations() {
        Heard heard = new Heard();
        Card card = Cards.rough(Cards.paper("e- ve~ u d~", 200), 1).with(Key.WIDTHS, "running");
        Run.of(card.with(Key.CUTS, "theta(e-) > 0.5")).monitor(heard).crossSection();
        assertThat(heard.warnings).anyMatch(warning -> warning.contains("gauge"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 3000})
    void theEndsOfTheEnergyRangeReachTheirPrecision(double sqrtS) {
        CrossSection result = Cards.sigma(
                Cards.paper("e- e+ ve ve~", sqrtS)
                        .with(Key.CUTS, "E(visible) > 1; abs(costheta(visible)) < 0.95; m(e-, e+) > 1"),
                0.005);
        assertThat(result.error()).isPositive().isLessThanOrEqualTo(0.005 * result.sigma());
        assertThat(result.relativeVariance()).isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"b b~ b b~; true; false", "ve ve~ ve ve~; false; true"})
    void statesWithEmptyCornersStayFinite(String state, boolean qcd, boolean radiation) {
        Card card = Cards.modern(state, 240).with(Key.QCD, qcd).with(Key.ISR, radiation);
        Statistics.assertAgree(Cards.sigma(card, 0.005), Cards.sigma(card.with(Key.SEED, 2), 0.005));
    }

    /** The matrix is unitary, so massless quarks share the rate of the unmixed states. */
    @Test
    void mixingOnlyMovesEventsBetweenStates() {
        Card card = Cards.paper("mu- vm~ quark quark", 200);
        CrossSection mixed = Cards.sigma(card.with(Key.CKM, true).with(Key.CKM_ANGLES, "0.5, 0.4, 0.3"), 0.003);
        assertThat(mixed.processes()).hasSize(6);
        Statistics.assertAgree(mixed, Cards.sigma(card.with(Key.SEED, 2), 0.003));
    }
}
