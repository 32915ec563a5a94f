package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resolved photons from the beams, and the photon as a fifth particle. */
class PhotonTest {
    private static final Card RESOLVED =
            Cards.modern("vm vm~ vt vt~", 240).with(Key.ISR, true).with(Key.PHOTONS, "resolved");

    @ParameterizedTest
    @CsvSource({"mu- vm~ u d~, exact", "e- e+ mu- mu+, exact", "ta- ta+ b b~, physical"})
    void resolvedPhotonsConserveMomentum(String state, String masses) {
        List<Event> events =
                Cards.events(Cards.rough(RESOLVED.with(Key.PROCESS, state).with(Key.MASSES, masses), 2000));
        assertThat(events)
                .allMatch(event -> Cards.isSound(event, 240, 1e-8))
                .anyMatch(event -> photons(event).anyMatch(photon -> photon.pt() > 0.1));
    }

    @Test
    void withoutCutsTheyLeaveTheCrossSection() {
        Statistics.assertAgree(
                Cards.sigma(RESOLVED, 0.001),
                Cards.sigma(RESOLVED.with(Key.PHOTONS, "collinear").with(Key.SEED, 2), 0.001));
    }

    @Test
    void cutsActOnTheFermionsAfterTheirRecoil() {
        assertThat(Cards.events(Cards.rough(RESOLVED.with(Key.CUTS, "pt(3, 4) > 30; E(5) > 40; theta(6) > 60"), 3000)))
                .allMatch(event -> {
                    Fermions p = event.fermions();
                    return Math.hypot(
                                            p.get(3).px() + p.get(4).px(),
                                            p.get(3).py() + p.get(4).py())
                                    > 30
                            && p.get(5).energy() > 40
                            && p.get(6).cosTheta() < 0.5;
                });
    }

    /**
     * The amplitude must lose energy to further photons too, and is no yardstick for soft ones. The bound is 1.5% for
     * the approximation and three statistical errors.
     */
    @Test
    void theirTransverseMomentumFollowsTheExactAmplitude() {
        Card amplitude =
                Cards.modern("vm vm~ vt vt~ a", 240).with(Key.ISR, true).with(Key.CUTS, "5 < pt(a) < 20");
        double exact = Cards.sigma(amplitude, 0.003).sigma();
        List<Event> events = Cards.events(Cards.rough(RESOLVED, 300_000).with(Key.PRECISION, 0.003));
        double resolved = events.stream()
                .mapToDouble(event -> event.weight()
                        * photons(event).filter(p -> p.pt() > 5 && p.pt() < 20).count())
                .average()
                .orElseThrow();
        assertThat(resolved).isCloseTo(exact, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"exact, E(3) > 1", "massless, E(a) > 1", "massless, pt(a) > 1"})
    void anOpenLimitIsRefusedWithTheCutThatMendsIt(String masses, String cut) {
        Card card = Cards.modern("mu- vm~ u d~ a", 200).with(Key.MASSES, masses).with(Key.CUTS, cut);
        assertThatThrownBy(() -> Cards.sigma(card, 0.1))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("infinite");
    }

    @Test
    void radiationOnTopOfAPhotonDrawsAWarning() {
        Heard heard = new Heard();
        Run.of(Cards.modern("vm vm~ vt vt~ a", 240)
                        .with(Key.CUTS, "pt(a) > 5")
                        .with(Key.ISR, true)
                        .with(Key.PRECISION, 0.05))
                .monitor(heard)
                .crossSection();
        assertThat(heard.warnings).anyMatch(warning -> warning.contains("twice"));
    }

    @Test
    void theFifthParticleIsInEveryEvent() {
        assertThat(Cards.events(Cards.rough(Cards.modern("mu- vm~ u d~ a", 200).with(Key.CUTS, "E(a) > 2"), 1000)))
                .allMatch(event -> Cards.isSound(event, 200, 1e-8)
                        && event.fermions().get(7).pdg() == 22
                        && event.fermions().get(7).energy() > 2);
    }

    private static Stream<Particle> photons(Event event) {
        return event.particles().stream().filter(particle -> particle.pdg() == 22);
    }
}
