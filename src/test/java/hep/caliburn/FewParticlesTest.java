package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Radiator;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** States of two and three particles, against closed forms and the measurements of LEP. */
class FewParticlesTest {
    private static final double PICOBARN = 0.3893793721e9;
    private static final double ALPHA = 1 / 130.0;
    private static final double SIN2W = 0.23;

    private static Card plain(String process, double sqrtS) {
        return Cards.modern(process, sqrtS)
                .with(Key.PRESET, "whizard")
                .with(Key.ALPHA, ALPHA)
                .with(Key.SIN2W, SIN2W)
                .with(Key.MZ, 91.19)
                .with(Key.WIDTH_Z, 2.5);
    }

    /** From the nominal energy through the return to the Z, and down to the threshold. */
    @ParameterizedTest
    @CsvSource({
        "e- e+ > mu- mu+, 365, 0.00051099895, 0.105658389",
        "e- e+ > ta- ta+, 91.19, 0.00051099895, 1.77705",
        "mu- mu+ > ta- ta+, 240, 0.1056583755, 1.77705"
    })
    void aLeptonPairWithRadiationIsTheBornFormulaFoldedWithTheRadiator(
            String process, double sqrtS, double beam, double mass) {
        CrossSection found = Cards.sigma(plain(process, sqrtS).with(Key.ISR, true), 5e-4);
        double expected = new Radiator(sqrtS, beam).convolve(s -> born(s, mass));
        Statistics.assertAgree(found.sigma(), found.error(), expected, 1e-4 * expected);
    }

    /** The peak is 30,000 times narrower than its mass. Its tail at the nominal energy adds 0.1%. */
    @Test
    void muonBeamsReturnToTheHiggsBoson() {
        Card card = plain("mu- mu+ > b b~", 140)
                .with(Key.HIGGS, true)
                .with(Key.DIAGRAMS, "H(1, 2)")
                .with(Key.ISR, true);
        double perMassSquared = ALPHA * 125 / (8 * SIN2W * 80.419 * 80.419);
        double widths =
                Math.pow(perMassSquared * 0.105658389 * 4.2, 2) * 3 * Math.pow(1 - Math.pow(2 * 4.2 / 125, 2), 1.5);
        double expected = PICOBARN
                * 4
                * Math.PI
                * Math.PI
                * widths
                / (Math.pow(125, 3) * 0.004143)
                * new Radiator(140, 0.1056583755).luminosity(2 * Math.log(140 / 125.0));
        assertThat(Cards.sigma(card, 1e-3).sigma()).isCloseTo(expected, withinPercentage(0.5));
    }

    @Test
    void twoPhotonsWithNoCutHaveDiracsCrossSection() {
        CrossSection found = Cards.sigma(plain("a a", 240), 1e-3);
        Statistics.assertAgree(
                found.sigma(),
                found.error(),
                PICOBARN * 2 * Math.PI * ALPHA * ALPHA / (240 * 240) * (2 * Math.log(240 / 0.000510997) - 1),
                0);
    }

    /** The integral of (3 + c^2)^2 / (1 - c^2)^2, over half the sphere since the two are identical. */
    @Test
    void likeBeamsScatterAsMollerFound() {
        CrossSection found = Cards.sigma(
                plain("e- e- > e- e-", 50).with(Key.DIAGRAMS, "QED").with(Key.CUTS, "abs(costheta(e-)) < 0.9"), 1e-3);
        Statistics.assertAgree(
                found.sigma(),
                found.error(),
                PICOBARN * 2 * Math.PI * ALPHA * ALPHA / 2500 * (0.9 + 8 * 0.9 / (1 - 0.81)),
                0);
    }

    @Test
    void theZOfHiggsstrahlungIsLongitudinalAsOftenAsItShouldBe() {
        List<Event> events = Cards.events(plain("z h", 240).with(Key.EVENTS, 20_000));
        double z = Math.pow(91.19 / 240, 2);
        double lambda = Math.pow(1 - z - Math.pow(125 / 240.0, 2), 2) - 4 * z * Math.pow(125 / 240.0, 2);
        double expected = (lambda + 4 * z) / (lambda + 12 * z);
        assertThat(events).allMatch(event -> event.outgoing().get(0).hasHelicity() && Cards.isSound(event, 240, 1e-9));
        double found = events.stream()
                        .filter(event -> event.outgoing().get(0).helicity() == 0)
                        .count()
                / 2e4;
        Statistics.assertAgree(found, Math.sqrt(expected * (1 - expected) / 2e4), expected, 0);
    }

    @Test
    void thePresetThatTheWarningNamesGivesTheMeasurementsAtTheZ() {
        Card muons = Cards.modern("mu- mu+", 91.188).with(Key.DIAGRAMS, "Z(1, 2)");
        Heard heard = new Heard();
        Run.of(muons).monitor(heard).plan();
        assertThat(heard.warnings).singleElement().asString().contains("0.223", "\"zpole\"");
        Card card = muons.with(Key.PRESET, "zpole");
        Run.of(card.with(Key.PROCESS, "2f").with(Key.DIAGRAMS, "all").with(Key.CUTS, "pt(lepton) > 5"))
                .monitor(heard)
                .plan();
        assertThat(heard.warnings).hasSize(1);
        ToDoubleFunction<Card> sigma = one -> Cards.sigma(one, 1e-4).sigma();
        double all = sigma.applyAsDouble(card);
        double hadrons = sigma.applyAsDouble(card.with(Key.PROCESS, "quark quark"));
        assertThat(hadrons).isCloseTo(41_480, withinPercentage(0.5));
        assertThat(hadrons / all).isCloseTo(20.74, withinPercentage(0.5));
        assertThat(2 * sigma.applyAsDouble(card.with(Key.CUTS, "costheta(mu-) > 0")) / all - 1)
                .isCloseTo(0.0163, within(0.001));
        assertThat(sigma.applyAsDouble(card.with(Key.POLARIZATION, List.of(-1, 0))) / all - 1)
                .isCloseTo(0.1475, within(0.003));
    }

    /** In pb, for a pair of charged leptons from a photon or Z. */
    private static double born(double s, double mass) {
        double beta = Math.sqrt(Math.max(0, 1 - 4 * mass * mass / s));
        Complex chi = new Complex(s - 91.19 * 91.19, 91.19 * 2.5).reciprocal().multiply(s / (SIN2W * (1 - SIN2W)));
        double sum = 0;
        for (double beam : new double[] {SIN2W - 0.5, SIN2W}) {
            double vector = chi.multiply(beam * (SIN2W - 0.25)).add(1).abs();
            double axial = chi.multiply(beam / 4).abs();
            sum += (3 - beta * beta) / 2 * vector * vector + beta * beta * axial * axial;
        }
        return PICOBARN * 2 * Math.PI * ALPHA * ALPHA / (3 * s) * beta * sum;
    }

    /** The recoil against a photon moves the rate within angular cuts at order alpha, and must not open the pole. */
    @Test
    void resolvedPhotonsLeaveBhabhaScatteringItsRate() {
        Card card = Cards.modern("e- e+", 240)
                .with(Key.ISR, true)
                .with(Key.CUTS, "abs(costheta(visible)) < 0.9; E(visible) > 10");
        assertThat(Cards.sigma(card.with(Key.PHOTONS, "resolved"), 0.003).sigma())
                .isCloseTo(Cards.sigma(card, 0.003).sigma(), withinPercentage(2));
    }

    /** A width on one of W and Z alone would give the mixing angle an imaginary part of a tenth of itself. */
    @ParameterizedTest
    @ValueSource(strings = {"z h", "w+ w-"})
    void stableBosonsHaveTheRateOfAModelWithoutWidths(String state) {
        Card card = Cards.modern(state, 240);
        assertThat(Cards.sigma(card, 0.001).sigma())
                .isCloseTo(
                        Cards.sigma(card.with(Key.WIDTH_W, 0).with(Key.WIDTH_Z, 0), 0.001)
                                .sigma(),
                        withinPercentage(0.05));
    }
}
