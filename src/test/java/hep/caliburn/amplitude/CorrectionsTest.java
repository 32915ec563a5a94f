package hep.caliburn.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.corrections.loop.PairTable;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.process.Subprocess;
import hep.caliburn.support.Cards;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the corrections to W pairs enter the matrix element, at random points with pairs of 70 and 100 GeV. */
class CorrectionsTest {
    private static Card card(String state) {
        return Cards.modern(state, PhotonAmplitudeTest.SQRT_S)
                .with(Key.MASSES, "massless")
                .with(Key.WIDTHS, "fixed");
    }

    private static MatrixElement element(Settings settings, long seed) {
        Subprocess process = settings.subprocesses().get(0);
        return new MatrixElement(
                process,
                settings.model(),
                PhotonAmplitudeTest.kinematics(process.state(), settings, 0, seed),
                MassTerms.OMITTED,
                Set.of());
    }

    private static double decayFactor(Card card) {
        return element(new Settings(card.with(Key.W_DECAYS, "corrected")), 1)
                        .average()
                        .constant()
                / element(new Settings(card), 1).average().constant();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.0793, 1.5})
    void theBranchingRatiosAreThoseOfQcdWhateverTheWidth(double width) {
        UnaryOperator<Card> wide = card -> card.with(Key.WIDTH_W, width);
        double tree = 1.1663788e-5 * Math.pow(80.3421, 3) / (6 * Math.sqrt(2) * Math.PI * width);
        double strong = 1 + 0.118 / Math.PI;
        double lepton = 1 / (3 + 6 * strong) / tree;
        assertThat(decayFactor(wide.apply(card("mu- vm~ vt ta+")))).isCloseTo(lepton * lepton, withinPercentage(1e-8));
        assertThat(decayFactor(wide.apply(card("mu- vm~ u d~"))))
                .isCloseTo(lepton * lepton * strong, withinPercentage(1e-8));
        assertThat(decayFactor(wide.apply(card("u u~ d d~").with(Key.DIAGRAMS, "WW"))))
                .isCloseTo(Math.pow(lepton * strong, 2), withinPercentage(1e-8));
        // A single W has one decay, and Z pairs have none.
        assertThat(decayFactor(wide.apply(card("e- ve~ u d~").with(Key.DIAGRAMS, "photon(1, 3)"))))
                .isCloseTo(lepton * strong, withinPercentage(1e-8));
        assertThat(decayFactor(wide.apply(card("u u~ d d~").with(Key.DIAGRAMS, "ZZ"))))
                .isEqualTo(1);
    }

    @Test
    void heavyDecayProductsLeaveTheirShareToTheOthers() {
        Card card = card("mu- vm~ ve e+").with(Key.DIAGRAMS, "WW").with(Key.MASSES, "exact");
        for (Key key : Settings.massKeys().keySet()) {
            card = card.with(key, 0);
        }
        double sum = 3 + 6 * (1 + 0.118 / Math.PI);
        double ratio = Math.pow(5 / 80.3421, 2);
        double lost = 1 - Math.pow(1 - ratio, 2) * (1 + ratio / 2);
        assertThat(decayFactor(card.with(Key.MASS_TA, 5).with(Key.CKM, true)) / decayFactor(card))
                .isCloseTo(Math.pow(sum / (sum - lost), 2), withinPercentage(1e-8));
    }

    /** The element for one helicity of the electron, with a table whose value is its angle times that for each. */
    private static double withTable(Card card, long seed, int electron, double left, double right) {
        Settings settings = new Settings(card.with(Key.CORRECTIONS, "ww"));
        double[] table = new double[PairTable.SIZE];
        Arrays.setAll(
                table, i -> (i < table.length / 2 ? left : right) * (i % PairTable.COLUMNS) / (PairTable.COLUMNS - 1));
        settings.model().corrections().pairs().orElseThrow().restore(table);
        return element(settings, seed).forHelicities(electron, -electron).constant();
    }

    @ParameterizedTest
    @CsvSource({"mu- vm~ u d~, 1", "vm mu+ d u~, -1"})
    void eachHelicityGetsItsCorrectionAtTheAngleOfTheNegativeW(String state, int sign) {
        Card card = card(state).with(Key.DIAGRAMS, "WW");
        Settings settings = new Settings(card);
        for (long seed = 1; seed <= 5; seed++) {
            Momentum pair = PhotonAmplitudeTest.kinematics(
                            settings.subprocesses().get(0).state(), settings, 0, seed)
                    .momentum(Legs.set(2, 3));
            double length = Math.sqrt(pair.lengthSquared().constant());
            double beta = 2 * length / PhotonAmplitudeTest.SQRT_S;
            DoubleUnaryOperator log = cos -> Math.log((1 + beta * beta - 2 * beta * cos) / (1 + beta * cos));
            double angle = (log.applyAsDouble(sign * pair.pz().constant() / length) - log.applyAsDouble(1))
                    / (log.applyAsDouble(-1) - log.applyAsDouble(1));
            assertThat(withTable(card, seed, -1, -0.3, 0.2) / withTable(card, seed, -1, 0, 0))
                    .isCloseTo(1 - 0.3 * angle, within(1e-9));
            assertThat(withTable(card, seed, 1, -0.3, 0.2) / withTable(card, seed, 1, 0, 0))
                    .isCloseTo(1 + 0.2 * angle, within(1e-9));
        }
    }

    @Test
    void noCorrectionMakesAWeightNegative() {
        for (long seed = 1; seed <= 5; seed++) {
            assertThat(withTable(card("e- ve~ u d~"), seed, -1, -50, -50)).isPositive();
        }
    }
}
