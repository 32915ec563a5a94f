package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Lost particles, counts, candidates and the missing momentum, against the same selections spelt out in Java. */
class DetectorTest {
    private static final String ACCEPTANCE = "abs(costheta(visible)) < 0.8 and E(lepton) > 25";

    private static boolean isSeen(Particle p) {
        int pdg = Math.abs(p.pdg());
        return (pdg < 11 || pdg % 2 == 1) && Math.abs(p.cosTheta()) < 0.8 && (pdg < 11 || p.energy() > 25);
    }

    private static List<Particle> seen(Fermions all, int pdg) {
        return all.list().stream().filter(p -> p.pdg() == pdg && isSeen(p)).toList();
    }

    /** The seen muon pair nearest to the Z. */
    private static Optional<Fermions> pair(Fermions all) {
        return seen(all, 13).stream()
                .flatMap(a -> seen(all, -13).stream().map(b -> new Fermions(List.of(a, b))))
                .min(Comparator.comparingDouble(two -> Math.abs(two.mass(3, 4) - 91.19)));
    }

    private static double missing(Fermions all, ToDoubleFunction<Particle> part) {
        return -all.list().stream()
                .filter(DetectorTest::isSeen)
                .mapToDouble(part)
                .sum();
    }

    private static Card card(String process) {
        return Cards.rough(Cards.paper(process, 240), 10)
                .with(Key.CUTS, "m(3, 4) > 10; m(3, 6) > 10; m(4, 5) > 10; m(5, 6) > 10")
                .with(Key.ACCEPTANCE, ACCEPTANCE)
                .with("candidates.Z", "closest(m(mu-, mu+), 91.19)")
                .with(Key.HISTOGRAM_POINTS, 5000);
    }

    static Stream<Arguments> observables() {
        return Stream.of(
                observable(
                        "mu- mu+ mu- mu+",
                        "count(lepton)",
                        -0.5,
                        19.5,
                        all -> seen(all, 13).size() + seen(all, -13).size()),
                observable(
                        "mu- mu+ mu- mu+",
                        "count(lost) + count(E(mu-) > 50)",
                        -0.5,
                        19.5,
                        all -> all.list().stream().filter(p -> !isSeen(p)).count()
                                + seen(all, 13).stream()
                                        .filter(p -> p.energy() > 50)
                                        .count()),
                observable(
                        "mu- mu+ mu- mu+",
                        "m(Z)",
                        0,
                        200,
                        all -> pair(all).map(two -> two.mass(3, 4)).orElse(-1.0)),
                observable(
                        "mu- mu+ mu- mu+",
                        "max(E(mu+))",
                        0,
                        120,
                        all -> seen(all, -13).stream()
                                .mapToDouble(Particle::energy)
                                .max()
                                .orElse(-1)),
                observable(
                        "mu- mu+ mu- mu+",
                        "acoplanarity(Z)",
                        0,
                        180,
                        all -> pair(all)
                                .map(two -> 180
                                        - Math.toDegrees(Math.acos((two.get(3).px()
                                                                * two.get(4).px()
                                                        + two.get(3).py()
                                                                * two.get(4).py())
                                                / (two.get(3).pt() * two.get(4).pt()))))
                                .orElse(-1.0)),
                observable(
                        "mu- vm~ u d~",
                        "acollinearity(5, 6)",
                        0,
                        180,
                        all -> 180
                                - Math.toDegrees(Math.acos(1
                                        - Math.pow(all.mass(5, 6), 2)
                                                / (2
                                                        * all.get(5).energy()
                                                        * all.get(6).energy())))),
                observable("mu- vm~ u d~", "E(missing)", 0, 250, all -> 240 + missing(all, Particle::energy)),
                observable(
                        "mu- vm~ u d~",
                        "missing_pt",
                        -1,
                        120,
                        all -> Math.hypot(missing(all, Particle::px), missing(all, Particle::py))),
                observable(
                        "mu- vm~ u d~",
                        "costheta(missing)",
                        -1,
                        1,
                        all -> all.list().stream().noneMatch(DetectorTest::isSeen)
                                ? -2 // No momentum has no direction.
                                : missing(all, Particle::pz)
                                        / Math.hypot(
                                                missing(all, Particle::pz),
                                                Math.hypot(missing(all, Particle::px), missing(all, Particle::py)))));
    }

    private static Arguments observable(
            String process, String text, double low, double high, ToDoubleFunction<Fermions> function) {
        return Arguments.of(process, text, Axis.of("", 20, low, high), function);
    }

    /** Both histograms get the same points, so they must be equal. */
    @ParameterizedTest
    @MethodSource("observables")
    void anObservableIsWhatItsDefinitionSays(
            String process, String text, Axis axis, ToDoubleFunction<Fermions> function) {
        Card card = card(process)
                .with(Key.HISTOGRAM, List.of(Cards.histogram("card", text, 20, List.of(axis.edge(0), axis.edge(20)))));
        try (EventSource source = Run.of(card).histogram("java", axis, function).events()) {
            List<List<Long>> entries = source.histograms().stream()
                    .map(one -> one.bins().subList(1, 21).stream()
                            .map(Histogram.Bin::entries)
                            .toList())
                    .toList();
            assertThat(entries.get(0))
                    .isEqualTo(entries.get(1))
                    .filteredOn(count -> count > 0)
                    .hasSizeGreaterThan(3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count(lepton) == 0; count(jet) == 2 | abs(costheta(3)) >= 0.8 or E(3) <= 25; abs(costheta(5)) < 0.8; abs(costheta(6)) < 0.8",
                "count(jet) != 1; E(mu-) > 60 | abs(costheta(3)) >= 0.8 or E(3) <= 25 or E(3) > 60; (abs(costheta(5)) - 0.8) * (abs(costheta(6)) - 0.8) > 0",
                "any(E(jet) > 70) | (E(5) > 70 and abs(costheta(5)) < 0.8) or (E(6) > 70 and abs(costheta(6)) < 0.8)"
            })
    void aCutWithinAnAcceptanceIsTheSameByNumbers(String named, String numbered) {
        Card card = Cards.paper("mu- vm~ u d~", 240);
        Card plain = card.with(Key.CUTS, "m(5, 6) > 10; " + numbered).with(Key.SEED, 2);
        Statistics.assertAgree(
                Cards.sigma(card.with(Key.ACCEPTANCE, ACCEPTANCE).with(Key.CUTS, "m(5, 6) > 10; " + named), 0.005),
                Cards.sigma(plain, 0.005));
    }

    @Test
    void aCutOnACandidateFailsWithoutOne() {
        Card card = card("mu- mu+ mu- mu+").with(Key.PRECISION, 0.01);
        List<String> cuts = new ArrayList<>(new Settings(card).texts(Key.CUTS));
        cuts.add("m(Z) < 85");
        Statistics.assertAgree(
                Run.of(card.with(Key.CUTS, cuts)).crossSection(),
                Run.of(card.with(Key.SEED, 2))
                        .where(all ->
                                pair(all).filter(two -> two.mass(3, 4) < 85).isPresent())
                        .crossSection());
    }

    @Test
    void aCountLeavesOutTheStatesThatItRulesOut() {
        Card card = Cards.modern("2f", 240).with(Key.CUTS, "count(mu-) + count(b) == 1");
        assertThat(Cards.sigma(card, 0.05).processes())
                .map(CrossSection.State::finalState)
                .containsExactlyInAnyOrder("mu- mu+", "b b~");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cuts                | E(mu-) == 20                    | is for counts
            cuts                | count(g) == 1                   | that the cuts count
            cuts                | angle(Z, missing) > 20          | takes 2 particles, not 3
            cuts                | Q2(missing) > 1                 | takes particles
            detector.acceptance | m(mu-, mu+) > 20                | is no acceptance
            detector.acceptance | E(3) > 2                        | is no acceptance
            candidates.jet      | largest(E(mu-))                 | cannot name a candidate
            candidates.Z        | m(mu-, mu+)                     | closest(X, VALUE)
            candidates.Z        | smallest(E(mu-) - E(mu+))       | the same particles
            forward_electrons   | e-                              | Keep one
            """)
    void whatHasNoMeaningIsRefused(String key, String value, String cause) {
        assertThatThrownBy(
                        () -> Run.of(card("mu- mu+ mu- mu+").with(key, value)).plan())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }
}
