package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.advice.CutMeanings;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests as the users of other generators type them. */
class HabitsTest {
    @Test
    void eachStateKeepsItsOwnBranchOfACut() {
        Card card = Cards.modern("mu- vm~ u d~", 240).with(Key.CUTS, "E(mu-) > 90");
        CrossSection one = Cards.sigma(card, 0.004);
        CrossSection both = Cards.sigma(
                card.with(Key.PROCESS, List.of("mu- vm~ u d~", "vm mu+ d u~"))
                        .with(Key.CUTS, "E(mu-) > 90 or E(mu+) > 90")
                        .with(Key.SEED, 2),
                0.004);
        Statistics.assertAgree(both.sigma(), both.error(), 2 * one.sigma(), 2 * one.error());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e2 N2 u D                 | mu- vm~ u d~
            e1, E1 => e3, E3, b, B    | ta- ta+ b b~
            n1 N1 n3 N3               | ve ve~ vt vt~
            mu-,vm~,u,d~              | mu- vm~ u d~
            e1, E1 => Wp, Wm          | w+ w-
            e+e- -> Z, H              | z h
            t T A                     | t t~ a
            MU- VM~ U D~              | mu- vm~ u d~
            mu- vm~ U d~              | mu- vm~ u d~
            e+ e- > l+ vl j j         | ve e+ d u~, ve e+ s c~, vm mu+ d u~, vm mu+ s c~
            l+ l- b b~                | e- e+ b b~, mu- mu+ b b~
            """)
    void namesOfOtherGeneratorsAreUnderstood(String typed, String states) {
        assertThat(ProcessPattern.expand(typed, false, false).stream().map(Catalogue::number))
                .containsExactlyElementsOf(Arrays.stream(states.split(", "))
                        .map(ProcessPattern::single)
                        .map(Catalogue::number)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u u~ d d~    | costheta(U) > 0.5 |
            u u~ d d~    | E(U) > 5          |
            U U~ D D~    | COSTHETA(U) > 0.5 | costheta(u) > 0.5
            u U d D      | costheta(U) > 0.5 | costheta(u~) > 0.5
            mu- vm~ u d~ | E(D) > E(U)       | E(u) < E(d~)
            """)
    void aQuarkInCapitalsIsSettledOrRefused(String process, String cut, String meaning) {
        Settings settings = new Settings(Cards.modern(process, 240).with(Key.CUTS, cut));
        if (meaning == null) {
            assertThatThrownBy(settings::cuts).hasMessageContainingAll("antiquark", "u or u~");
        } else {
            assertThat(CutMeanings.of(settings).get(cut)).containsOnlyKeys(meaning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            process              | ww                  | "w+ w-"          |
            process              | p p > z z           | mu+ and a        |
            process              | * * b B             | b or b~          |
            process              | e4 E4 b b~          | no particle      | Did you mean
            cuts                 | deltaR(3, 4) > 1 rad | plain numbers   |
            cuts                 | thrust(3) > 1       | no observable    | Did you mean
            cuts                 | dR(3, 4) > 1        | mean "deltaR"    |
            beams.bunch_length   | 0.03                | no setting       | Did you mean
            beams.sqrts          | 240                 | mean "beams.sqrt_s" |
            run.sede             | 1                   | mean "run.seed"  |
            """)
    void aMessageHintsOnlyAtWhatIsMeant(String key, String value, String present, String absent) {
        assertThatThrownBy(() -> Run.of(Cards.modern("mu- vm~ u d~", 240).with(key, value))
                        .crossSection())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(present)
                .hasMessageNotContaining(absent == null ? "  " : absent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu- vm~ u d~ | cuts           | 0.17 < theta(mu-) < 2.97         | radians
            mu- vm~ u d~ | cuts           | deltaphi(u, d~) > 2              | radians
            mu- vm~ u d~ | cuts           | 0.17 rad < theta(mu-) < 2.97 rad |
            mu- vm~ u d~ | cuts           | theta(mu-) > 0.5; theta(mu-) < 179.5 |
            e- ve~ u d~  | cuts           | theta(e-) < 0.1                  |
            mu- vm~ u d~ | model.sin2w    | 0.23122                          | model.width_w = 1.97
            mu- vm~ u d~ | model.alpha    | 1/137                            | model.width_w
            mu- vm~ u d~ | model.width_w  | 2.3                              | model.width_w = 2.04
            mu- mu+ b b~ | model.width_z  | 2.2                              | model.width_z = 2.4
            mu- mu+ b b~ | model.width_w  | 2.3                              |
            mu- vm~ u d~ | model.mw       | 80.4                             |
            u u~ d d~    | model.preset   | gmu                              |
            mu- vm~ u d~ | model.preset   | excalibur                        | model.width_w = 2.03
            mu- vm~ u d~ | model.preset   | whizard                          |
            """)
    void aWarningComesJustWhereARateWouldSilentlyMove(String process, String key, String value, String expected) {
        Heard heard = new Heard();
        Run.of(Cards.modern(process, 240).with(key, value)).monitor(heard).plan();
        if (expected == null) {
            assertThat(heard.warnings).isEmpty();
        } else {
            assertThat(heard.warnings).singleElement().asString().contains(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"massless", "physical"})
    void oneRefusalNamesTheCutsThatMendAllStates(String masses) {
        Card card = Cards.modern("all", 240).with(Key.MASSES, masses);
        String message = org.assertj.core.api.Assertions.catchThrowable(
                        () -> Run.of(card).plan())
                .getMessage();
        assertThat(Run.of(card.with(Key.CUTS, message.split("\"")[1])).plan().states())
                .hasSize(86);
    }

    @Test
    void aGridWhoseCutWasMisreadIsRefusedButOpens() {
        Path grid = Stored.FOLDER.resolve("misread.grid");
        assertThat(SampleFiles.inspect(grid).isWhole()).isTrue();
        assertThatThrownBy(() -> Run.of(Card.empty()).from(Grid.read(grid)))
                .hasMessageContainingAll("dropped a part", "Tune again");
    }
}
