package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForwardElectronTest {
    private static final Card SINGLE_W = Cards.paper("e- ve~ u d~", 200)
            .with(Key.FORWARD_ELECTRONS, "e-")
            .with(Key.CUTS, "m(u, d~) > 45; abs(costheta(quark)) < 0.95; costheta(e-) > 0.95");

    @Test
    void theResultDoesNotDependOnTheExponentOfTheMapping() {
        Statistics.assertAgree(
                Cards.sigma(SINGLE_W.with(Key.PHOTON_EXPONENT, 0.9), 0.004),
                Cards.sigma(SINGLE_W.with(Key.PHOTON_EXPONENT, 1.1).with(Key.SEED, 2), 0.004));
    }

    @Test
    void electronsReachTheSmallestAngleAndNeverPassIt() {
        double closest = Cards.events(Cards.rough(SINGLE_W, 3000)).stream()
                .map(event -> event.fermions().get(3))
                .mapToDouble(electron -> Math.atan2(electron.pt(), electron.pz())
                        / (0.000510999 * (100 - electron.energy()) / (100 * electron.energy())))
                .min()
                .orElseThrow();
        assertThat(closest).isBetween(0.99999, 1.1);
    }

    @Test
    void theRunStatesItsAccuracy() {
        Heard heard = new Heard();
        Run.of(Cards.rough(SINGLE_W, 1)).monitor(heard).crossSection();
        assertThat(String.join(" ", heard.notes) + heard.warnings).contains("leading-logarithm");
    }

    @Test
    void aQuarkThatMayFollowThePhotonDrawsAWarning() {
        Heard heard = new Heard();
        Card rough = Cards.rough(SINGLE_W, 1).with(Key.PRECISION, 0.1);
        Run.of(rough).monitor(heard).crossSection();
        assertThat(heard.otherWarnings()).isEmpty();
        Run.of(rough.with(Key.CUTS, "m(u, d~) > 45; abs(costheta(u)) < 0.9"))
                .monitor(heard)
                .crossSection();
        assertThat(heard.otherWarnings()).singleElement().asString().contains("keeps d~ from the beam");
    }

    /** The gauge terms of the other graphs are large here, but within a width of the peak the W outweighs them. */
    @Test
    void pairsOnThePeakComeFromAW() {
        List<Event> peak = Cards.events(Cards.rough(SINGLE_W, 1000)).stream()
                .filter(event -> Math.abs(event.fermions().mass(5, 6) - 80.5) < 2.3)
                .toList();
        assertThat(peak.stream()
                        .filter(event -> event.fermions().get(5).mother() > 0)
                        .count())
                .isGreaterThan((long) (0.97 * peak.size()));
    }

    @Test
    void twoForwardElectronsDrawNoWarningAboutEachOther() {
        Heard heard = new Heard();
        Card card = Cards.paper("e- e+ mu- mu+", 200)
                .with(Key.FORWARD_ELECTRONS, "both")
                .with(Key.CUTS, "m(5, 6) > 45; abs(costheta(visible)) < 0.9; m(3, 4) > 1");
        CrossSection first = Run.of(card.with(Key.PHOTON_EXPONENT, 0.9).with(Key.PRECISION, 0.01))
                .monitor(heard)
                .crossSection();
        assertThat(heard.otherWarnings()).isEmpty();
        Statistics.assertAgree(
                first, Cards.sigma(card.with(Key.PHOTON_EXPONENT, 1.1).with(Key.SEED, 2), 0.01));
    }

    @Test
    void aSampleThatTwoPhotonsDominateSaysSo() {
        assertThat(notes("e- e+ mu- mu+")).contains("both electrons along");
        // Both electrons may follow the beams here too, but no photon couples to the neutrinos.
        assertThat(notes("e- e+ vm vm~")).doesNotContain("both electrons along");
    }

    private static String notes(String largest) {
        Heard heard = new Heard();
        Card card = Cards.modern(largest, 161)
                .with(Key.PROCESS, List.of(largest, "vm vm~ vt vt~"))
                .with(Key.CUTS, "m(lepton, lepton) > 4")
                .with(Key.PRECISION, 0.1);
        Run.of(card).monitor(heard).crossSection();
        return String.join(" ", heard.notes);
    }
}
