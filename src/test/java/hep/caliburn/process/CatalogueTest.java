package hep.caliburn.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.request.RequestException;
import hep.caliburn.validation.MatrixElementTables;
import hep.caliburn.validation.References;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    @ParameterizedTest
    @CsvSource({"leptonic, 27", "semileptonic, 42", "hadronic, 17", "all, 86", "4f, 86", "2f, 11", "ffh, 11", "2f a, 11"
    })
    void groupsHaveTheSizesOfTablesOneToThree(String group, int size) {
        assertThat(ProcessPattern.expand(group, true, false))
                .hasSize(size)
                .noneMatch(state -> state.has(Species::isGluon));
    }

    /** One state for each row of Tables 1-3. The two marked rows have signal 5 swapped in the print. */
    @ParameterizedTest
    @CsvSource({
        "e- e+ ve ve~, 48, 8, WW ZZ W+ev W-ev Zee Zvv",
        "e- ve~ vm mu+, 14, 4, WW W+ev",
        "mu- mu+ vm vm~, 17, 2, WW ZZ",
        "mu- vm~ vt ta+, 7, 2, WW",
        "e- e+ e- e+, 144, 0, ZZ Zee",
        "e- e+ mu- mu+, 48, 0, ZZ Zee",
        "mu- mu+ mu- mu+, 48, 0, ZZ",
        "mu- mu+ ta- ta+, 24, 0, ZZ",
        "e- e+ vm vm~, 20, 0, ZZ Zee",
        "ve ve~ mu- mu+, 17, 2, ZZ Zvv",
        "vt vt~ mu- mu+, 10, 0, ZZ",
        "ve ve~ ve ve~, 32, 4, ZZ Zvv",
        "ve ve~ vm vm~, 11, 1, ZZ Zvv", // marked
        "vm vm~ vm vm~, 12, 0, ZZ", // marked
        "vm vm~ vt vt~, 6, 0, ZZ",
        "e- ve~ u d~, 16, 4, WW W+ev",
        "mu- vm~ u d~, 8, 2, WW",
        "e- e+ u u~, 48, 0, ZZ Zee",
        "mu- mu+ d d~, 24, 0, ZZ",
        "ve ve~ u u~, 17, 2, ZZ Zvv",
        "vm vm~ d d~, 10, 0, ZZ",
        "u u~ d d~, 33, 2, WW ZZ",
        "u d~ s c~, 9, 2, WW",
        "u u~ u u~, 48, 0, ZZ",
        "u u~ c c~, 24, 0, ZZ"
    })
    void diagramsAndSignalsAreThoseOfThePaper(String name, int abelian, int nonAbelian, String signals) {
        FinalState state = ProcessPattern.single(name);
        List<Diagram> diagrams = Diagrams.of(state, false);
        assertThat(diagrams).hasSize(abelian + nonAbelian);
        assertThat(diagrams).filteredOn(Diagram::hasTripleGaugeVertex).hasSize(nonAbelian);
        assertThat(DiagramSet.signals(state, diagrams).stream().map(DiagramSet::toString))
                .containsExactly(signals.split(" "));
    }

    @Test
    void everyStateHasAsManyDiagramsAsMadGraphFinds() {
        Set<Integer> seen = new HashSet<>();
        for (Sheet.Row row : References.rows("matrix-elements.tsv", "final_state")) {
            if (row.text("scheme").equals("paper")) {
                FinalState state = ProcessPattern.single(row.text("final_state"));
                assertThat(Diagrams.of(state, false)).as("%s", state).hasSize((int) row.number("n_diagrams"));
                seen.add(Catalogue.number(state));
            }
        }
        assertThat(seen).hasSize(86);
    }

    @ParameterizedTest
    @CsvSource({"mu- vm~ u d~, WW, 3", "e- ve~ u d~, W+ev, 9", "ve e+ d u~, W-ev, 9", "vm vm~ vt vt~, ZZ, 2"})
    void signalsHaveTheGraphsOfTheFigures(String state, String signal, int graphs) {
        assertThat(new DiagramSelection(signal)
                        .select(ProcessPattern.single(state), new Vertices(Vertices.Content.ELECTROWEAK))
                        .diagrams())
                .hasSize(graphs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tau- nu_tau~ u dbar", "15 -16 2 -1", "e+ e- > ta- vt~ u d~", "TA- VT~ U D~"})
    void spellingsOfOtherGeneratorsAreUnderstood(String spelling) {
        assertThat(ProcessPattern.single(spelling)).hasToString("ta- vt~ u d~");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mu- mu- u d~",
                "mu- ve~ u d~",
                "mu- mu+ d s~",
                "mu- mu+ t b~",
                "mu- e+",
                "g g",
                "z",
                "u u~ d d~ s s~ a"
            })
    void impossibleStatesAreRefused(String state) {
        assertThatThrownBy(() -> ProcessPattern.single(state)).isInstanceOf(RequestException.class);
    }

    @Test
    void aStateNamedTwiceCountsOnce() {
        Card card = Card.empty().with(Key.PROCESS, List.of("mu- vm~ u d~", "u d~ mu- vm~", "mu- vm~ * *"));
        assertThat(new Settings(card).subprocesses()).hasSameSizeAs(ProcessPattern.expand("mu- vm~ * *", false, false));
    }

    @Test
    void massiveStatesHaveAsManyDiagramsAsMadGraphFinds() {
        for (Sheet.Row row : References.rows("massive-matrix-elements.tsv", "final_state")) {
            Card card = MatrixElementTables.scheme(row.text("scheme")).with(Key.PROCESS, row.text("final_state"));
            assertThat(new Settings(card).subprocesses().get(0).diagrams())
                    .as(row.place())
                    .hasSize((int) row.number("n_diagrams"));
        }
    }

    @Test
    void theCatalogueHoldsJustTheStatesThatHaveADiagram() {
        Vertices vertices = new Vertices(new Vertices.Content(false, true, Set.of()));
        Set<List<Integer>> found = new HashSet<>();
        List<Species> all = Species.FERMIONS;
        for (int code = 0; code < all.size() * all.size() * all.size() * all.size(); code++) {
            int n = all.size();
            FinalState state = new FinalState(List.of(
                    all.get(code % n),
                    all.get(code / n % n).anti(),
                    all.get(code / n / n % n),
                    all.get(code / n / n / n).anti()));
            if (state.particles().stream().mapToInt(Species::thirds).sum() == 0
                    && !Diagrams.of(state, vertices).isEmpty()) {
                found.add(state.content());
            }
        }
        assertThat(ProcessPattern.expand("all", false, true).stream().map(FinalState::content))
                .containsExactlyInAnyOrderElementsOf(found);
    }

    @ParameterizedTest
    @CsvSource({
        "e- e+ e- e+, 1",
        "mu- vm~ u d~, 62",
        "u d~ s c~, 86",
        "b b~ g g, 91",
        "mu- vm~ u d~ a, 213",
        "e- e+, 1032",
        "mu- mu+, 1039"
    })
    void statesKeepTheirNumbers(String state, int number) {
        assertThat(Catalogue.number(ProcessPattern.single(state))).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        e- e+ mu- mu+   | QED                                  | 12
        e- e+ e- e+     | QED                                  | 36
        e- e+ mu- mu+   | photon(1, 3) and a(2, 4)             | 2
        u u~ d d~       | WW or ZZ                             | 5
        u u~ d d~       | not ZZ                               | 33
        u u~ d d~       | not (ww OR zz)                       | 30
        mu- mu+ b b~    | Z(3, 4) and H(5, 6)                  | 1
        b b~ mu- mu+    | Z(mu+, mu-) and H(b, b~)             | 1
        b b~ b b~       | Z(3, 4) and H(5, 6)                  | 4
        mu- mu+ mu- mu+ | Z(3, 4) and Z(5, 6)                  | 4
        mu- mu+ mu- mu+ | not Z(3, 4)                          | 20
        """)
    void expressionsSelectBySetAndByLine(String state, String expression, int graphs) {
        assertThat(new DiagramSelection(expression)
                        .select(ProcessPattern.single(state), new Vertices(Vertices.Content.ELECTROWEAK))
                        .diagrams())
                .hasSize(graphs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "WW ZZ", "WW or", "(WW", "Z(3)", "Z(3, 11)", "Z(3, 4", "QCD"})
    void aBrokenExpressionIsRefused(String expression) {
        assertThatThrownBy(() -> Card.empty().with(Key.DIAGRAMS, expression))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("diagrams");
    }

    @Test
    void statesOfAnyKindHaveAsManyDiagramsAsMadGraphFinds() {
        for (Sheet.Row row : References.rows("general-matrix-elements.tsv", "final_state")) {
            Card card = MatrixElementTables.scheme(MatrixElementTables.schemeOf(row))
                    .with(Key.PROCESS, row.text("beams") + " > " + row.text("final_state"));
            assertThat(new Settings(card).single().drawn()).as(row.place()).hasSize((int) row.number("n_diagrams"));
        }
    }

    @Test
    void everySetOfUpToThreeParticlesHasANumberOfItsOwnThatTellsItsSize() {
        Map<Integer, List<Integer>> contents = new HashMap<>();
        for (Species first : Species.ALL) {
            for (Species second : Species.ALL) {
                for (Species third : Species.ALL) {
                    for (FinalState state : List.of(
                            new FinalState(List.of(first, second)), new FinalState(List.of(first, second, third)))) {
                        int number = Catalogue.number(state);
                        assertThat(contents.computeIfAbsent(number, unused -> state.content()))
                                .isEqualTo(state.content());
                        assertThat(Catalogue.size(number))
                                .isEqualTo(state.particles().size());
                    }
                }
            }
        }
        assertThat(contents).hasSize(30 * 31 / 2 + 30 * 31 * 32 / 6);
    }
}
