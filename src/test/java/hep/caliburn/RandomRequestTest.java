package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.process.Catalogue;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.RandomStates;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RandomRequestTest {
    private static final int REQUESTS = 40;
    private static final List<String> CUTS = List.of(
            "m(all, all) > 1; abs(costheta(all)) < 0.99",
            "m(all, all) > 2; pt(all) > 1",
            "E(3) > 30",
            "m(3, 4) < 50",
            "not (80 < m(3, 4) < 100)",
            "missing_pt > 5 or eta(4) > 0",
            "cosangle(3, 4) < 0");

    /** Half are four fermions. A refusal must be one that the request can deserve, and most must get none. */
    @Test
    @Tag("long")
    void anyRequestGivesAFiniteResultOrARefusal() {
        SplittableRandom random = new SplittableRandom(1);
        int answered = 0;
        for (int request = 0; request < REQUESTS; request++) {
            boolean four = request % 2 == 0;
            boolean modern = !four || random.nextBoolean();
            String process = four
                    ? Catalogue.all().get(random.nextInt(86)).toString()
                    : RandomStates.draw(random, random.nextInt(2, 5));
            Card card = Cards.rough(Cards.modern(process, Math.pow(10, random.nextDouble(four ? 1 : 2.5, 3.47))), 20)
                    .with(Key.PRESET, modern ? "gmu" : "excalibur")
                    .with(Key.ISR, modern)
                    .with(Key.QCD, !four)
                    .with(
                            Key.CUTS,
                            random.ints(random.nextInt(1, 4), 0, CUTS.size())
                                    .mapToObj(CUTS::get)
                                    .toList())
                    .with(Key.PRECISION, 0.1);
            try (EventSource source = Run.of(card).events()) {
                assertThat(source.crossSection().sigma())
                        .as("%s", card)
                        .isPositive()
                        .isFinite();
                assertThat(source.stream())
                        .as("%s", card)
                        .hasSize(20)
                        .allMatch(event -> Cards.isSound(event, source.sample().sqrtS(), 1e-6));
                answered++;
            } catch (RequestException e) {
                assertThat(e.getMessage())
                        .as("%s", card)
                        .containsAnyOf("infinite", "phase space", "gauge cancellations");
            }
        }
        assertThat(answered).isGreaterThan(REQUESTS / 2);
    }
}
