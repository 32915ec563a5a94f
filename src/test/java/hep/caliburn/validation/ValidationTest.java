package hep.caliburn.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Key;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    static Stream<Suite> subsets() {
        return Stream.of(
                Case.suite(),
                References.paperTables().every(13),
                References.crossSections().every(5),
                References.massive(0.005).every(2),
                References.whizard(0.005, Optional.empty()),
                References.general(),
                SpectrumMoments.suite(Optional.empty()),
                MassiveVolumes.suite().every(9),
                ModelIntegrals.suite(0.01),
                ModelIntegrals.volumes().every(9),
                ZeroWidth.suite());
    }

    @ParameterizedTest(name = "suite {index}")
    @MethodSource("subsets")
    @Tag("long")
    void resultsAgreeWithTheirReferences(Suite suite) {
        Suite.Result result = suite.run(1, THREADS, outcome -> {});
        assertThat(result.outcomes()).as(result.title()).isNotEmpty().allMatch(Outcome::passes);
        assertThat(result.passes())
                .as("%s, chi-squared per row %s", result.title(), result.chi2PerRow())
                .isTrue();
    }

    @Test
    void theLoopsAgreeWithOtherProgramsWhateverTheirRegulators() {
        assertThat(StablePairs.compare(19)).hasSize(9).allMatch(Match::passes);
    }

    @Test
    void aDifferenceBeyondItsBoundFails() {
        Match match = Match.relative("", new Value(1.008, 0.001), Value.exact(1), 0.005);
        assertThat(match.passes()).isFalse();
        assertThat(match.beyondErrors().passes()).isFalse();
        assertThat(Match.absolute("", Double.NaN, 0, 1).passes()).isFalse();
    }

    /** Case C and the two-photon state are slow, and left to {@code validate --pulls}. */
    @Test
    @Tag("long")
    void pullsOverAHundredSeedsHaveUnitWidth() {
        Case subject = Case.A;
        Suite.Result result = Pulls.of("case " + subject, subject.card().with(Key.PRECISION, 0.01), 100, 1, THREADS);
        assertThat(result.outcomes()).hasSize(100);
        assertThat(Math.sqrt(result.chi2PerRow())).isBetween(0.8, 1.2);
        double mean = result.outcomes().get(0).reference().value();
        double error = result.outcomes().stream()
                        .mapToDouble(run -> run.ours().error())
                        .average()
                        .orElseThrow()
                / 10;
        Statistics.assertAgree(
                mean, error, subject.reference().value(), subject.reference().error());
    }

    @Test
    @Tag("long")
    void pullsWithoutCutsHaveUnitWidth() {
        String name = "uncut e- ve~ u d~";
        Suite.Result result = Pulls.of(name, Pulls.subjects().get(name).with(Key.PRECISION, 0.01), 100, 1, THREADS);
        assertThat(Math.sqrt(result.chi2PerRow())).isBetween(0.8, 1.2);
    }

    @ParameterizedTest
    @CsvSource({
        "cepc_sze_l0mu, 0.84581",
        "fcc_mumuH_Hbb_ecm240, 0.003940",
        "fcc_mumuH_ecm240, 0.0067643",
        "fcc_tautau_ecm240, 4.668"
    })
    void productionCardsGiveTheirPublishedCrossSections(String name, double published) {
        assertThat(Cards.sigma(Production.card(name), 0.002).sigma()).isCloseTo(published, withinPercentage(1));
    }

    @Test
    void everyProductionCardHasItsPublishedCrossSection() {
        assertThat(References.rows("production-samples.tsv", "id").stream().map(row -> row.text("id") + ".toml"))
                .containsExactlyInAnyOrder(Path.of("cards/production").toFile().list());
    }

    @Test
    void oneRowFiveErrorsOffFailsItsSuite() {
        List<Outcome> outcomes =
                new ArrayList<>(Collections.nCopies(99, Outcome.of("good", new Value(1, 0.01), Value.exact(1))));
        outcomes.add(Outcome.of("bad", new Value(1.05, 0.01), Value.exact(1)));
        assertThat(new Suite.Result("", outcomes.subList(0, 99)).passes()).isTrue();
        assertThat(new Suite.Result("", outcomes).passes()).isFalse();
    }

    @Test
    void manyRowsThatAreAllSomewhatOffFailTheirSuite() {
        Outcome off = Outcome.of("off", new Value(1.013, 0.01), Value.exact(1));
        assertThat(new Suite.Result("", Collections.nCopies(218, off)).passes()).isFalse();
    }
}
