package hep.caliburn.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.request.RequestException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E(visible) > 20                | 20 GeV < e( VISIBLE )
            10 < m(3, 4) < 90              | m(4, 3) > 10 and m(3, 4) < 0.09 TeV
            not (pt(ta-) > 5 or E(u) > 1)  | pt(tau-) <= 5 and E(u) <= 1
            """)
    void spellingsOfOneCutMeanTheSame(String first, String second) {
        assertThat(new Cut(first).meaning()).isEqualTo(new Cut(second).meaning());
        assertThat(new Cut(first).meaning()).isNotEqualTo(new Cut("not (" + second + ")").meaning());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cosheta(3) < 1    | costheta
            m(3) > 1          | 2 to 8 particles
            E(11) > 1         | 3 to 10
            E(3)              | comparison
            1 < 2             | two numbers
            E(3) / 0 > 1      | zero
            E(3) > 1,5        | ,5
            E(3) > 1e999      | too large
            """)
    void aMistakeIsNamed(String text, String cause) {
        assertThatThrownBy(() -> new Cut(text))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nestingAndLengthAreBounded() {
        assertThatThrownBy(() -> new Cut("(".repeat(900) + "E(3) > 1" + ")".repeat(900)))
                .hasMessageContaining("32 deep");
        assertThatThrownBy(() -> new Cut("E(3) > 1" + " or E(3) > 1".repeat(1000)))
                .hasMessageContaining("2000 characters");
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsACutOrARefusal(@ForAll("words") List<String> words) {
        String text = String.join(" ", words);
        try {
            assertThat(new Cut("not not (" + text + ")").meaning()).isEqualTo(new Cut(text).meaning());
        } catch (RequestException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "null");
        }
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of(
                        "E(3) > 1",
                        "E(3) > 1",
                        "m(all, all)",
                        "pt(",
                        "missing_pt",
                        "(",
                        ")",
                        "<",
                        "> 5",
                        "and",
                        "or",
                        "not",
                        "abs(",
                        "-",
                        "*",
                        "/",
                        "0",
                        "1e9",
                        ",",
                        "e-",
                        "\u2212")
                .list()
                .ofMaxSize(7);
    }
}
