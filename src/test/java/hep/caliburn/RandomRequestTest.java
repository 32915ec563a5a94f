package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.process.Catalogue;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class RandomRequestTest {
    @Property(seed = "1", tries = 25, shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void anyRequestGivesAFiniteResultOrARefusal(
            @ForAll @IntRange(max = 85) int state,
            @ForAll @DoubleRange(min = 1, max = 3.47) double decades,
            @ForAll("cuts") List<String> cuts,
            @ForAll boolean modern) {
        Card card = Cards.rough(Cards.paper(Catalogue.all().get(state).toString(), Math.pow(10, decades)), 20)
                .with(Key.PRESET, modern ? "gmu" : "excalibur")
                .with(Key.ISR, modern)
                .with(Key.CUTS, cuts)
                .with(Key.PRECISION, 0.1);
        try (EventSource source = Run.of(card).events()) {
            assertThat(source.crossSection().sigma()).isPositive().isFinite();
            assertThat(source.stream())
                    .hasSize(20)
                    .allMatch(event -> Double.isFinite(event.fermions().mass(3, 4, 5, 6)));
        } catch (RequestException e) {
            assertThat(e.getMessage()).containsAnyOf("infinite", "phase space", "match");
        }
    }

    @Provide
    Arbitrary<List<String>> cuts() {
        return Arbitraries.of(
                        "m(all, all) > 1; abs(costheta(all)) < 0.99",
                        "m(all, all) > 2; pt(all) > 1",
                        "E(3) > 30",
                        "m(3, 4) < 50",
                        "not (80 < m(5, 6) < 100)",
                        "missing_pt > 5 or eta(4) > 0",
                        "cosangle(3, 5) < 0")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }
}
