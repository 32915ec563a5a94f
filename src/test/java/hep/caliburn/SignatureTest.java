package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.run.Integration;
import hep.caliburn.run.Interference;
import hep.caliburn.selection.Signature;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SignatureTest {
    private static List<String> states(String signature, Signature.Taus taus) {
        Card card = Cards.modern("4f", 240).with(Key.CUTS, new Signature(signature, taus).cuts(false));
        return new Settings(card)
                .possible().stream().map(one -> one.state().toString()).toList();
    }

    @Test
    void tausPassForWhatIsChosen() {
        assertThat(states("lepton 2 jets missing", Signature.Taus.LEPTONS)).hasSize(12);
        assertThat(states("lepton 2 jets missing", Signature.Taus.APART)).hasSize(8);
        assertThat(states("4 jets", Signature.Taus.JETS)).hasSize(17 + 5 + 1);
        assertThat(states("mu+ mu- anything", Signature.Taus.LEPTONS)).hasSize(11);
    }

    /** The electrons are lost down the beam pipe. The reference is that of release 0.2.0, with the cuts spelt out. */
    @Test
    @Tag("long")
    void lostElectronsAreABackgroundOfTheHiggsBoson() {
        Card card = Cards.modern("", 365)
                .with(
                        Key.CUTS,
                        "115 < m(b, b~) < 135; count(lost) == count(e-) + 2 or count(lost) == 0; count(neutrino) <= 2")
                .with(Key.ISR, true)
                .with(Key.ISR_SCALE, "s")
                .with(Key.PRECISION, 0.02);
        Lookalikes found = new Lookalikes(
                Run.of(card), "b b~ missing", "higgs", Signature.Taus.LEPTONS, List.of("e- e+ b b~", "vm vm~ b b~"));
        Map<String, Lookalikes.Row> rows =
                found.rows().stream().collect(Collectors.toMap(row -> row.all().finalState(), row -> row));

        Lookalikes.Row lost = rows.get("e- e+ b b~");
        assertThat(lost.how()).isEqualTo("e- e+ lost");
        Statistics.assertAgree(lost.background(), lost.all().error(), 0.004628, 0.000023);
        Lookalikes.Row neutrinos = rows.get("vm vm~ b b~");
        assertThat(neutrinos.all().sigma())
                .isCloseTo(
                        neutrinos.background()
                                + neutrinos.signal().orElseThrow().sigma(),
                        withinPercentage(0.1));
        assertThat(found.interference().orElseThrow().error()).isPositive();

        Card backgrounds = Card.parse(found.backgrounds(card).toString(), "the card");
        CrossSection again = Run.of(backgrounds.with(Key.SEED, 2)).crossSection();
        Statistics.assertAgree(again.sigma(), again.error(), lost.background() + neutrinos.background(), again.error());
    }

    /**
     * With a wide Higgs boson beside the Z, the interference is large enough to show in three separate integrations.
     */
    @Test
    @Tag("long")
    void theInterferenceIsWhatTheWholeHasBeyondItsParts() {
        Card card = Cards.modern("b b~ mu- mu+", 240)
                .with(Key.MASS_B, 25)
                .with(Key.YUKAWA_MB, 100)
                .with(Key.MH, 85)
                .with(Key.WIDTH_H, 3)
                .with(Key.CUTS, "m(3, 4) > 70; m(5, 6) > 80; costheta(b) > 0; costheta(b~) < 0")
                .with(Key.PRECISION, 0.001);
        Run both = Run.of(card.with(Key.HIGGS, true));
        try (Workers workers = both.workers()) {
            Integration all = both.integrate(both.plan(), both.target(false), workers);
            CrossSection.State measured =
                    Interference.of(all.unweighters(List.of()).get(0), new Streams(1), workers);
            CrossSection without = Run.of(card).crossSection();
            CrossSection alone = Run.of(
                            card.with(Key.HIGGS, true).with(Key.DIAGRAMS, "higgs or H(b, b~) or H(mu-, mu+)"))
                    .crossSection();
            Statistics.assertAgree(
                    measured.sigma(),
                    measured.error(),
                    all.crossSection().sigma() - without.sigma() - alone.sigma(),
                    Math.hypot(all.crossSection().error(), Math.hypot(without.error(), alone.error())));
            assertThat(Math.abs(measured.sigma()))
                    .isGreaterThan(8 * all.crossSection().error());
        }
    }

    @Test
    void theCutsAndHistogramsOfAShippedCardNeedNotMatch() {
        Card card = Card.read(Path.of("cards/ww-200.toml"))
                .with(Key.PRECISION, 0.05)
                .with(Key.PRESET, "excalibur")
                .with(Key.CUTS, "m(u, d~) > 10; " + Cards.ACCEPTANCE);
        assertThat(Studies.signature(Run.of(card), "mu+ mu- missing", "WW"))
                .hasSize(3)
                .filteredOn(one -> one.signal().isPresent())
                .hasSize(1);
    }
}
