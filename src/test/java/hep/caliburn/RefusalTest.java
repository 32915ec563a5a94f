package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class RefusalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e- ve~ u d~  | E(u) > 1                    | infinite  | costheta(e-)
            mu- mu+ u u~ | m(u, u~) > 5                | infinite  | m(mu-, mu+)
            mu- vm~ u d~ | E(all) > 60                 | phase space | cut
            mu- vm~ u d~ | m(3, 4) > 90; m(5, 6) > 120 | phase space | cut
            mu- vm~ u d~ | pt(ta-) > 5                 | ta-       | match
            """)
    void aRequestWithNoAnswerNamesItsCause(String state, String cuts, String cause, String remedy) {
        assertThatThrownBy(() ->
                        Run.of(Cards.paper(state, 200).with(Key.CUTS, cuts)).crossSection())
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll(cause, remedy);
    }

    @Test
    void theCutsThatARefusalSuggestsMendIt() {
        List<String> cuts = new ArrayList<>();
        Card card = Cards.rough(Cards.paper("e- e+ mu- mu+", 200), 1);
        for (int attempt = 0; attempt < 6; attempt++) {
            try {
                assertThat(Run.of(card.with(Key.CUTS, cuts)).crossSection().sigma())
                        .isPositive();
                assertThat(cuts).isNotEmpty();
                return;
            } catch (RequestException e) {
                Pattern.compile("\"([^\"]+)\"")
                        .matcher(e.getMessage())
                        .results()
                        .forEach(cut -> cuts.add(cut.group(1)));
            }
        }
        fail("still refused with " + cuts);
    }

    @Test
    void aFunctionThatGivesNaNFailsTheRun() {
        Run run = Run.of(Cards.rough(Cards.paper("mu- vm~ u d~", 200), 1));
        assertThatThrownBy(() -> run.integrate(fermions -> fermions.get(3).energy() > 50 ? Double.NaN : 1))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("finite");
    }
}
