package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import hep.caliburn.validation.MatrixElementTables;
import hep.caliburn.validation.References;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ExactMassesTest {
    /** Racah's formula for two-photon production of an electron pair, with the coupling of real photons. */
    @ParameterizedTest
    @ValueSource(doubles = {240, 3000})
    void fourElectronsWithNoCutFollowRacah(double sqrtS) {
        double mass = 0.00051099895;
        double alpha = 1 / 137.036;
        double log = 2 * Math.log(sqrtS / mass);
        double expected = 0.3893794e9
                * 28
                * Math.pow(alpha, 4)
                / (27 * Math.PI * mass * mass)
                * (log * log * log - 6.36 * log * log - 11 * log + 100);
        CrossSection result = Cards.sigma(Cards.modern("e- e+ e- e+", sqrtS).with(Key.ALPHA, alpha), 0.004);
        Statistics.assertAgree(result.sigma(), result.error(), expected, 0);
    }

    /** Most of these photons have a virtuality below me^2, where the coupling has not begun to run. */
    @Test
    void nearlyRealPhotonsCoupleWithTheThomsonValue() {
        Card card = Cards.modern("e- e+ e- e+", 10.58).with(Key.DIAGRAMS, "QED");
        assertThat(Cards.sigma(card, 0.003).sigma()).isBetween(7.2865e9 * 0.99, 7.2865e9 * 1.015);
    }

    @Test
    void photonsAtTheWeakScaleKeepTheCouplingOfTheModel() {
        Card card = Cards.rough(Cards.modern("e- e+ mu- mu+", 240), 1)
                .with(Key.CUTS, "m(all, all) > 12; Q2(e-) > 150; Q2(e+) > 150");
        assertThat(Run.of(card).crossSection().sigma())
                .isCloseTo(
                        Run.of(card.with(Key.RUNNING_ALPHA, false))
                                .crossSection()
                                .sigma(),
                        withinPercentage(1e-6));
    }

    /** A W at rest gives its tau the wrong helicity in a share m^2 / (2 M^2 + m^2) of the decays. */
    @ParameterizedTest
    @CsvSource({"40, 10000", "1.777, 600000"})
    void aMassFlipsTheHelicityOfAWsDaughter(double mass, int events) {
        Card card = Cards.rough(Cards.paper("ta- vt~ vm mu+", 161.02), events)
                .with(Key.DIAGRAMS, "WW")
                .with(Key.WIDTH_W, 0.001)
                .with(Key.MASSES, "exact")
                .with(Key.MASS_TA, mass);
        double expected = events * mass * mass / (2 * 80.5 * 80.5 + mass * mass);
        try (EventSource source = Run.of(card).events()) {
            long flipped = source.stream()
                    .filter(event -> event.fermions().get(3).helicity() > 0)
                    .count();
            Statistics.assertAgree(flipped, Math.sqrt(expected), expected, 0);
        }
    }

    @Test
    void smallMassesTendToTheMasslessReferences() {
        for (Sheet.Row row : References.rows("matrix-elements.tsv", "final_state")) {
            if (row.text("scheme").equals("paper+qcd") || row.number("n_diagrams") == 56) {
                Card card = MatrixElementTables.scheme(row.text("scheme")).with(Key.MASSES, "exact");
                for (Key key : Settings.massKeys().keySet()) {
                    card = card.with(key, 1e-6);
                }
                assertThat(new MatrixElements(card).at(row).average())
                        .isCloseTo(row.number("me2"), withinPercentage(1e-7));
            }
        }
    }

    /** Without the cancellation the cross section would grow as 1 / me^2; with it, as ln(me). */
    @ParameterizedTest
    @CsvSource({"model.widths, fixed", "model.dkappa_gamma, 1", "model.lambda_gamma, 0.3", "model.ckm, true"})
    void singleWBosonsGrowLinearlyInTheLogarithmOfTheElectronMass(String key, String value) {
        Card card = Cards.modern("e- ve~ u d~", 300).with(key, value).with(Key.CUTS, "m(u, d~) > 45; Q2(e-) < 1");
        List<CrossSection> sigma = Stream.of(1e-4, 1e-7, 1e-10)
                .map(mass -> Cards.sigma(
                        card.with(Key.MASS_E, mass)
                                .with(Key.RUNNING_ALPHA, false)
                                .with(Key.SEED, (long) (1 / mass)),
                        0.005))
                .toList();
        Statistics.assertAgree(
                sigma.get(0).sigma() + sigma.get(2).sigma(),
                Math.hypot(sigma.get(0).error(), sigma.get(2).error()),
                2 * sigma.get(1).sigma(),
                2 * sigma.get(1).error());
    }

    @Test
    void aForwardElectronHasNoMother() {
        List<Event> events =
                Cards.events(Cards.rough(Cards.modern("e- ve~ u d~", 500), 5000).with(Key.CUTS, "theta(e-) < 0.1"));
        assertThat(events).allMatch(event -> event.fermions().get(3).mother() == 0);
        assertThat(events.stream().filter(event -> Math.abs(event.fermions().mass(5, 6) - 80.34) < 2))
                .filteredOn(event -> event.fermions().get(5).mother() == 0)
                .hasSizeLessThan(25);
    }

    @Test
    @Tag("long")
    void aSampleWithNoCutIsOnShellAndSaysWhatDominates() {
        Heard heard = new Heard();
        Card card = Cards.rough(Cards.modern("e- e+ lepton lepton", 240), 20_000)
                .with(Key.ISR, true)
                .with(Key.WEIGHTED, true);
        try (EventSource source = Run.of(card).monitor(heard).events()) {
            assertThat(source.stream()
                            .filter(event -> !Cards.isSound(event, 240, 1e-9))
                            .limit(1))
                    .isEmpty();
        }
        assertThat(heard.warnings).isEmpty();
        assertThat(heard.notes)
                .anyMatch(note ->
                        note.contains("about 100% of the cross section has both") && note.contains("Q2_hard(e-) > 16"));
        assertThat(heard.notes).noneMatch(note -> note.contains("too strong"));
        Run.of(card.with(Key.ISR_SCALE, "s")).monitor(heard).plan();
        assertThat(heard.notes).anyMatch(note -> note.contains("too strong"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e- ve~ vm mu+ | abs(costheta(mu+)) < 0.9; E(mu+) > 10 | model.masses=physical                       | exact
            e- e+ mu- mu+ | m(mu-, mu+) > 0.5 | model.masses=physical | exact
            e- ve~ u d~ | m(u, d~) > 45 | model.masses=physical forward_electrons=e- | exact
            e- ve~ u d~ | m(u, d~) > 45 | model.mass_e=0 | infinite
            vm vm~ u u~ | E(u) > 1 | model.preset=whizard | m(u, u~)
            b b~ g g | cosangle(g, g) < 0.9 | model.qcd=true model.hadron_thresholds=false | infinite
            e- ve~ u d~ | m(u, d~) > 45 | model.widths=running | running widths
            e- ve~ u d~ | m(u, d~) > 45 | diagrams=W(5,6) | gauge invariant
            """)
    void aResultThatWouldBeWrongIsRefused(String state, String cuts, String settings, String cause) {
        Card card = Cards.rough(Cards.modern(state, 500), 1).with(Key.CUTS, cuts);
        for (String setting : settings.split(" +")) {
            card = card.with(setting.split("=")[0], setting.split("=")[1]);
        }
        assertThatThrownBy(Run.of(card)::crossSection)
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }
}
