package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.validation.Case;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventTest {
    private static List<Event> mixed;

    @BeforeAll
    static void generate() {
        mixed = Cards.events(Cards.mixed(20_000));
    }

    @Test
    void momentumIsConservedAtEveryVertex() {
        for (Event event : mixed) {
            List<Particle> lines = event.particles();
            assertThat(sum(lines, line -> line.status() == Particle.Status.FINAL))
                    .containsExactly(new double[] {240, 0, 0, 0}, within(1e-8));
            for (int i = 0; i < lines.size(); i++) {
                Particle parent = lines.get(i);
                int number = i + 1;
                if (parent.status() == Particle.Status.RESONANCE) {
                    assertThat(sum(lines, line -> line.mother() == number))
                            .containsExactly(sum(List.of(parent), line -> true), within(1e-8));
                }
            }
        }
    }

    @Test
    void writtenFermionsAreOnShellAndPassTheCuts() {
        Map<Integer, Double> masses = Map.of(13, 0.10566, 14, 0.0, 15, 1.777, 5, 4.8);
        for (Event event : mixed) {
            for (Particle p : event.fermions().list()) {
                assertThat(p.energy() * p.energy() - p.pt() * p.pt() - p.pz() * p.pz())
                        .isCloseTo(p.mass() * p.mass(), within(1e-7));
                assertThat(p.mass()).isCloseTo(masses.getOrDefault(Math.abs(p.pdg()), p.mass()), within(1e-3));
                assertThat(Math.abs(p.pdg()) == 14 || p.energy() > 10 && Math.abs(p.cosTheta()) < 0.95)
                        .isTrue();
            }
            assertThat(event.fermions().mass(5, 6)).isGreaterThan(10);
        }
    }

    @Test
    void everyColourLineHasOneQuarkAndOneAntiquarkOfTheSameParent() {
        for (Event event : mixed) {
            for (Particle quark : event.fermions().list()) {
                assertThat(quark.colour() > 0).isEqualTo(quark.pdg() > 0 && quark.pdg() < 6);
                if (quark.colour() > 0) {
                    assertThat(event.particles())
                            .filteredOn(line -> line.anticolour() == quark.colour())
                            .singleElement()
                            .matches(anti -> anti.pdg() < 0 && anti.mother() == quark.mother());
                }
            }
        }
    }

    @Test
    void wBosonsDecayToLeftHandedFermionsWhereAmplitudesAreMassless() {
        List<Particle> daughters = Cards.events(Cards.mixed(20_000).with(Key.MASSES, "physical")).stream()
                .flatMap(event -> event.particles().stream()
                        .filter(line -> line.mother() > 0
                                && Math.abs(event.particles()
                                                .get(line.mother() - 1)
                                                .pdg())
                                        == 24))
                .toList();
        assertThat(daughters)
                .hasSizeGreaterThan(mixed.size())
                .allMatch(line -> line.helicity() == -Integer.signum(line.pdg()));
    }

    @Test
    void statesComeInRandomOrderInProportionToTheirCrossSections() {
        try (EventSource source = Run.of(Cards.mixed(20_000)).events()) {
            double repeat = 0;
            for (CrossSection.State state : source.crossSection().processes()) {
                double share = state.sigma() / source.crossSection().sigma();
                long count = mixed.stream()
                        .filter(event -> event.process() == state.number())
                        .count();
                Statistics.assertAgree(count, Math.sqrt(20_000 * share * (1 - share)), 20_000 * share, 0);
                repeat += share * share;
            }
            long repeats = IntStream.range(1, 20_000)
                    .filter(i -> mixed.get(i).process() == mixed.get(i - 1).process())
                    .count();
            Statistics.assertAgree(repeats, Math.sqrt(20_000 * repeat * (1 - repeat)), 20_000 * repeat, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 4097", "true, 1", "true, 4097"})
    void theSampleHasItsSizeAndItsMeanWeightIsTheCrossSection(boolean weighted, int size) {
        try (EventSource source =
                Run.of(Cards.mixed(size).with(Key.WEIGHTED, weighted)).events()) {
            double[] weights = source.stream().mapToDouble(Event::weight).toArray();
            assertThat(weights).hasSize(size);
            assertThat(Arrays.stream(weights).sum() / size)
                    .isCloseTo(source.crossSection().sigma(), withinPercentage(1e-9));
        }
    }

    @Test
    void weightedAndUnweightedSamplesHaveTheSameMassesAndAngles() {
        Card card = Case.C.card().with(Key.EVENTS, 60_000).with(Key.PRECISION, 0.01);
        List<Event> unweighted = Cards.events(card.with(Key.SEED, 1));
        List<Event> weighted = Cards.events(card.with(Key.SEED, 2).with(Key.WEIGHTED, true));
        assertThat(unweighted.stream().map(Event::weight).distinct()).hasSize(1);
        List<ToDoubleFunction<Fermions>> fractions = List.of(
                f -> f.mass(3, 4) / 500,
                f -> f.mass(3, 6) / 500,
                f -> (f.get(3).cosTheta() + 1) / 2,
                f -> (f.get(5).cosTheta() + 1) / 2);
        for (ToDoubleFunction<Fermions> fraction : fractions) {
            double[][] first = shape(unweighted, fraction);
            double[][] second = shape(weighted, fraction);
            int[] filled =
                    IntStream.range(0, 40).filter(bin -> first[0][bin] > 1e-3).toArray();
            Statistics.assertChiSquared(
                    Arrays.stream(filled)
                            .mapToDouble(bin ->
                                    Math.pow(first[0][bin] - second[0][bin], 2) / (first[1][bin] + second[1][bin]))
                            .sum(),
                    filled.length);
        }
    }

    @Test
    void littleLiesAboveTheCapByDefault() {
        try (EventSource source = Run.of(Case.B.card().with(Key.SEED, 1).with(Key.EVENTS, 200_000))
                .events()) {
            Summary summary = source.count();
            assertThat(summary.events()).isEqualTo(200_000);
            assertThat(summary.overweight()).isLessThanOrEqualTo(1e-4);
        }
        try (EventSource source = Run.of(Case.B.card().with(Key.SEED, 1).with(Key.OVERWEIGHT, 0.1))
                .events()) {
            assertThat(source.count().overweight()).isBetween(1e-3, 0.1);
        }
    }

    @Test
    void aReweightedSampleAgreesWithADirectRun() {
        Card card = Card.parse("""
                process = "mu- vm~ u d~"
                beams = { sqrt_s = 165, isr = true }
                run = { seed = 1, events = 40000, precision = 0.002 }
                variation = [{ name = "same", dg1z = 0 }, { name = "heavy", mw = 80.6, width_w = 2.3, lambda_z = 1 }]
                """, "card");
        List<Event> events = Cards.events(card);
        assertThat(events)
                .allSatisfy(event ->
                        assertThat(event.variations().get(0)).isCloseTo(event.weight(), withinPercentage(1e-8)));
        SummaryStatistics weights = new SummaryStatistics();
        events.forEach(event -> weights.addValue(event.variations().get(1)));
        CrossSection direct = Cards.sigma(
                card.without(Key.VARIATION)
                        .with(Key.MW, 80.6)
                        .with(Key.WIDTH_W, 2.3)
                        .with(Key.LAMBDA_Z, 1)
                        .with(Key.SEED, 2),
                0.002);
        double error = Math.hypot(weights.getStandardDeviation() / 200, 0.002 * weights.getMean());
        Statistics.assertAgree(weights.getMean(), error, direct.sigma(), direct.error());
        assertThat(Math.abs(direct.sigma() - events.get(0).weight())).isGreaterThan(10 * error);
    }

    @Test
    void aLuminositySetsTheSize() {
        try (EventSource source = Run.of(Cards.mixed(1).without(Key.EVENTS).with(Key.LUMINOSITY, "0.002 /ab"))
                .events()) {
            assertThat((double) source.stream().count())
                    .isCloseTo(2000 * source.crossSection().sigma(), within(1.0));
        }
    }

    @Test
    void neitherThreadsNorVectorsChangeAnEvent() {
        Card card = Cards.mixed(20_000);
        assertThat(Cards.events(card.with(Key.THREADS, 5)).equals(mixed)).isTrue();
        assertThat(Cards.events(card.with(Key.THREADS, 1).with(Key.VECTOR, false))
                        .equals(mixed))
                .isTrue();
        assertThat(Cards.events(card.with(Key.SEED, 2)).get(0).particles())
                .isNotEqualTo(mixed.get(0).particles());
    }

    private static double[] sum(List<Particle> lines, Predicate<Particle> chosen) {
        return lines.stream()
                .filter(chosen)
                .map(p -> new double[] {p.energy(), p.px(), p.py(), p.pz()})
                .reduce(new double[4], (a, b) -> new double[] {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]});
    }

    /** The share of each of 40 bins, and its variance. */
    private static double[][] shape(List<Event> events, ToDoubleFunction<Fermions> fraction) {
        double total = events.stream().mapToDouble(Event::weight).sum();
        double[][] bins = new double[2][40];
        for (Event event : events) {
            int bin = (int) (40 * fraction.applyAsDouble(event.fermions()));
            bins[0][bin] += event.weight() / total;
            bins[1][bin] += Math.pow(event.weight() / total, 2);
        }
        return bins;
    }
}
