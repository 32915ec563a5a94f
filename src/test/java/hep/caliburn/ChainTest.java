package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decay chains against closed forms, and as MadGraph writes them. */
class ChainTest {
    private static final double X = Math.pow(80.5 / 175, 2);
    private static final String TOPS = "t t~, (t > b w+, w+ > mu+ vm), t~ > b~ e- ve~";

    /** The paper's parameters, with narrow tops and W bosons. */
    private static Card narrow(String process, double sqrtS) {
        return Cards.paper(process, sqrtS)
                .with(Key.MT, 175)
                .with(Key.WIDTH_T, 0.01)
                .with(Key.WIDTH_W, 0.01);
    }

    @Test
    void withNarrowWidthsARateIsTheProductionTimesTheFractions() {
        double coupling = 1 / (129 * 0.23);
        double top = coupling * 175 * (1 - X) * (1 - X) * (1 + 2 * X) / (16 * X) / 0.01;
        double w = coupling * 80.5 / 12 / 0.01;
        CrossSection stable = Cards.sigma(narrow("t t~", 500), 3e-4);
        CrossSection chain = Cards.sigma(narrow(TOPS, 500), 1e-3);
        double fractions = Math.pow(top * w, 2);
        Statistics.assertAgree(chain.sigma(), chain.error(), stable.sigma() * fractions, stable.error() * fractions);
    }

    /** At threshold the top has the spin of the beams, and the lepton follows it as 1 + cos. */
    @Test
    void theLeptonOfATopHasItsClosedAngles() {
        List<Event> events = Cards.events(narrow(TOPS, 350.5)
                .with(Key.POLARIZATION, List.of(-1, 1))
                .with(Key.EVENTS, 20_000)
                .with(Key.PRECISION, 0.01)
                .with(Key.OVERWEIGHT, 1e-3));
        assertMean(
                events,
                event -> {
                    double[] lepton = inFrameOf(event.fermions(), new int[] {4}, 3, 4, 5);
                    return lepton[2] / lepton[3];
                },
                -1.0 / 3);
        ToDoubleFunction<Event> inW = event -> {
            Fermions f = event.fermions();
            return 2 * Math.pow(f.mass(3, 4), 2) / (Math.pow(f.mass(3, 4, 5), 2) - Math.pow(f.mass(4, 5), 2)) - 1;
        };
        double left = 2 * X / (1 + 2 * X);
        assertMean(events, inW, -left / 2);
        assertMean(events, event -> Math.pow(inW.applyAsDouble(event), 2), (1 + left) / 5);
        assertThat(events).allSatisfy(event -> {
            List<Particle> lines = event.particles();
            Particle w = lines.get(event.fermions().get(4).mother() - 1);
            assertThat(List.of(w.pdg(), lines.get(w.mother() - 1).pdg(), w.mother()))
                    .containsExactly(24, 6, event.fermions().get(3).mother());
        });
    }

    /** The term in cos 2 phi has the size 1 / (2 (2 + y)), where y is (q1.q2)^2 over the squared masses. */
    @Test
    void theDecayPlanesOfTwoZBosonsHaveTheirClosedAngle() {
        List<Event> events =
                Cards.events(Cards.rough(Cards.modern("z h, (h > z z, z > e- e+, z > mu- mu+)", 240), 20_000)
                        .with(Key.OVERWEIGHT, 1e-3));
        assertMean(
                events,
                event -> {
                    Fermions f = event.fermions();
                    double[] first = normal(f, 4);
                    double[] second = normal(f, 6);
                    double cos2 = Math.pow(dot(first, second), 2) / (dot(first, first) * dot(second, second));
                    double y = Math.pow(
                            (Math.pow(f.mass(4, 5, 6, 7), 2) - Math.pow(f.mass(4, 5), 2) - Math.pow(f.mass(6, 7), 2))
                                    / (2 * f.mass(4, 5) * f.mass(6, 7)),
                            2);
                    return 2 * cos2 - 1 - 1 / (4 * (2 + y));
                },
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e+ e- > z h, z > l+ l-, h > b b~                | e+ e- b b~;mu+ mu- b b~
            z z, z > e- e+, z > mu- mu+                     | e- e+ mu- mu+
            z z, z > l- l+                                  | e- e+ e- e+;e- e+ mu- mu+;mu- mu+ mu- mu+
            w+ w-, w+ > j j                                 | u d~ w-;c s~ w-
            e1, E1 => e2, E2, H, h > z a                    | mu- mu+ z a
            z h, (h > w+ w-, w+ > e+ ve, w- > mu- vm~)      | z e+ ve mu- vm~
            t t~, (t > b w+, w+ > u d~), t~ > b~ mu- vm~    | b u d~ b~ mu- vm~
            """)
    void aChainEndsInItsParticlesWhereTheyWereWritten(String process, String states) {
        assertThat(new Settings(Cards.modern(process, 500)).subprocesses())
                .map(one -> one.state().toString())
                .containsExactly(states.split(";"));
    }

    @Test
    void aSlashLeavesOutTheGraphsWithThatLine() {
        Card card = Cards.modern("mu- mu+ b b~", 240).with(Key.CUTS, Cards.ACCEPTANCE);
        Statistics.assertAgree(
                Cards.sigma(card.with(Key.HIGGS, true).with(Key.PROCESS, "mu- mu+ b b~ / h"), 0.003),
                Cards.sigma(card.with(Key.SEED, 2), 0.003));
        assertThat(new Settings(Cards.modern("mu- mu+ / z", 240)).single().diagrams())
                .singleElement()
                .matches(diagram -> diagram.exchanges(Species.PHOTON));
    }

    @Test
    void aSignalAndItsBackgroundShareAState() {
        Card card = Cards.modern("", 240).with(Key.CUTS, Cards.ACCEPTANCE);
        List<String> both = List.of("b b~ mu+ mu- / h", "z h, z > mu- mu+, h > b b~");
        List<CrossSection> parts = both.stream()
                .map(one -> Cards.sigma(card.with(Key.PROCESS, one), 0.003))
                .toList();
        CrossSection sum = Cards.sigma(card.with(Key.PROCESS, both), 0.003);
        Statistics.assertAgree(
                sum.sigma(),
                sum.error(),
                parts.get(0).sigma() + parts.get(1).sigma(),
                Math.hypot(parts.get(0).error(), parts.get(1).error()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t t~, t > b w+, w+ > u d~              | goes in parentheses
            z h, w+ > u d~                         | there is no w+
            z h, z > mu- e+                        | lepton family
            z h, z > w+ w-                         | too light
            z h, h > t t~                          | no decay of the Higgs boson
            z h, h > z mu- mu+                     | no decay of the Higgs boson
            z h, (z > mu- mu+                      | parentheses do not match
            e+ e- > z > mu+ mu-                    | between two >
            mu- mu+ b b~ $ z                       | are not read
            u u~ d d~ QCD=0                        | are not read
            mu- mu+ /                              | needs the particles
            mu- mu+ / z a                          | without the lines after its /
            ta- ta+, ta- > e- ve~ vt               | a decay starts with
            h > b b~                               | caliburn decays
            z h h, z > l+ l-, h > all              | more than 8 particles
            e- ve~ w+, w+ > u d~                   | not gauge invariant
            mu- mu+ u u~ d d~ a                    | two to six
            """)
    void whatCannotBeReadAsWrittenIsRefused(String process, String cause) {
        assertThatThrownBy(() -> Run.of(Cards.modern(process, 500)).plan())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNumberThatChangesItsDecayDrawsAWarningWhoseCutIsRight() {
        Card card = Cards.modern("z h, z > b b~, h > b b~", 240);
        Heard heard = new Heard();
        Run.of(card.with(Key.CUTS, "m(5, 6) > 120")).monitor(heard).plan();
        assertThat(heard.warnings).singleElement().asString().contains("\"m(b, b~)\"", "any(...)");
        Statistics.assertAgree(
                Cards.sigma(card.with(Key.CUTS, "any(m(b, b~) > 120)"), 0.003),
                Cards.sigma(card.with(Key.SEED, 2), 0.003));
    }

    private static void assertMean(List<Event> events, ToDoubleFunction<Event> value, double expected) {
        SummaryStatistics found = new SummaryStatistics();
        events.stream().mapToDouble(value).forEach(found::addValue);
        Statistics.assertAgree(found.getMean(), found.getStandardDeviation() / Math.sqrt(events.size()), expected, 0);
    }

    /** Of the plane of a pair, in the frame of particles 4 to 7. */
    private static double[] normal(Fermions f, int first) {
        double[] a = inFrameOf(f, new int[] {first}, 4, 5, 6, 7);
        double[] b = inFrameOf(f, new int[] {first + 1}, 4, 5, 6, 7);
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double[] inFrameOf(Fermions f, int[] some, int... frame) {
        double[] p = sum(f, some);
        double[] q = sum(f, frame);
        double mass = f.mass(frame);
        double energy = (p[3] * q[3] - dot(p, q)) / mass;
        double shift = (p[3] + energy) / (q[3] + mass);
        return new double[] {p[0] - shift * q[0], p[1] - shift * q[1], p[2] - shift * q[2], energy};
    }

    private static double[] sum(Fermions f, int... numbers) {
        return Stream.<ToDoubleFunction<Particle>>of(Particle::px, Particle::py, Particle::pz, Particle::energy)
                .mapToDouble(part -> Arrays.stream(numbers)
                        .mapToObj(f::get)
                        .mapToDouble(part)
                        .sum())
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
