package hep.caliburn.downstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Downstream;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Statistics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Pythia 8 makes of the events: with nothing but the command file, and through the shipped program. */
@Downstream
class PythiaIT {
    private static final String[] TO_PIONS = {
        "15:onMode = off", "15:onIfMatch = 16 211", "TimeShower:QEDshowerByL = off"
    };
    private static final String NO_HADRONS = "HadronLevel:all = off";
    private static final int TAU = 15;
    private static final int PION = 211;

    @TempDir
    static Path folder;

    private static Bench bench;

    @BeforeAll
    static void build() throws Exception {
        bench = Bench.in(folder);
        bench.buildPlainPythia();
        bench.follow("Building the shower program");
    }

    @Test
    void aPipeIsReadAndAMuonWithNoWLineRadiates() throws Exception {
        Card card = Cards.rough(Cards.modern("mu- vm~ u d~", 240), 2000)
                .with(Key.ISR, true)
                .with(Key.DIAGRAMS, "not W(3, 4)");
        bench.run("mkfifo pipe.lhe");
        CompletableFuture<?> run = CompletableFuture.runAsync(
                () -> Run.of(card).generate(List.of(folder.resolve("pipe.lhe"), folder.resolve("x.lhe.gz")), false));
        Shell.await("the command file", () -> run.isDone() || Files.exists(folder.resolve("pipe.cmnd")));
        Showered with = bench.shower("pythia", "pipe.cmnd", NO_HADRONS);
        run.get();
        Showered without = bench.shower("pythia", "x.cmnd", NO_HADRONS, "TimeShower:allowBeamRecoil = on");
        assertThat(with.events()).hasSize(2000);
        // A muon of some 50 GeV loses a few percent.
        assertThat(muonLoss(with)).isBetween(0.5, 4.0).isGreaterThan(3 * muonLoss(without));
    }

    /** A two-photon event has no particle that could emit such a photon; from the whole energy, 3.5% gain one. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoPhotonEventsGainNoHardCentralPhoton(boolean radiation) throws Exception {
        generate(Cards.rough(Cards.modern("e- e+ mu- mu+", 240), 4000).with(Key.ISR, radiation), "soft.lhe");
        Showered showered = bench.shower("pythia", "soft.cmnd");
        assertThat(showered.events()).hasSize(4000);
        assertThat(showered.events().stream()
                        .filter(event -> event.stream()
                                .anyMatch(line -> line.pdg() == 22
                                        && line.status() == 1
                                        && line.energy() > 5
                                        && Math.abs(line.cosTheta()) < 0.95))
                        .count())
                .isLessThanOrEqualTo(2);
    }

    /** The muons are hard and must radiate, but the electrons went on along the beams and must stay there. */
    @Test
    void eachLineOfAHardTwoPhotonEventHasItsOwnScale() throws Exception {
        generate(
                Cards.rough(Cards.modern("e- e+ mu- mu+", 240), 3000)
                        .with(Key.CUTS, "pt(mu-) > 20; Q2(e-) < 0.01; Q2(e+) < 0.01"),
                "hard.lhe");
        Showered showered = bench.shower("pythia", "hard.cmnd", NO_HADRONS);
        assertThat(showered.events()).hasSize(3000);
        assertThat(kicked(showered)).isLessThanOrEqualTo(3);
        assertThat(muonLoss(showered)).isGreaterThan(0.2);
        assertThat(kicked(bench.shower("pythia", "hard.cmnd", NO_HADRONS, "Beams:setProductionScalesFromLHEF = off")))
                .isGreaterThan(30);
    }

    @Test
    void theCommandFileCorrelatesTheTausOfAHiggsBoson() throws Exception {
        Heard heard = generate(taus().with(Key.DIAGRAMS, "H(5, 6)"), "higgs.lhe");
        assertThat(heard.warnings).noneMatch(warning -> warning.contains("tau pairs"));
        assertCorrelated(bench.shower("pythia", "higgs.cmnd", TO_PIONS), bench.events("higgs.lhe"));
    }

    @Test
    void theCommandFilePolarizesOtherTaus() throws Exception {
        generate(taus().with(Key.HIGGS, false), "plain.lhe");
        assertPolarized(bench.shower("pythia", "plain.cmnd", TO_PIONS), bench.events("plain.lhe"));
    }

    @Test
    void theProgramThatTheWarningNamesDoesBothInOneSample() throws Exception {
        Heard heard = generate(
                taus().with(Key.CUTS, "100 < m(5, 6) < 150; 80 < m(3, 4) < 100").with(Key.EVENTS, 12_000), "both.lhe");
        assertThat(heard.warnings).anyMatch(warning -> warning.contains("event-formats/pythia/shower.cc"));
        Showered showered = bench.shower("shower", "both.cmnd", TO_PIONS);
        assertCorrelated(showered, bench.events("both.lhe"));
        assertPolarized(showered, bench.events("both.lhe"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2f                 | 240  | abs(costheta(lepton)) < 0.99
            2f                 | 91.2 | abs(costheta(lepton)) < 0.99
            a a;z a            | 240  | pt(a) > 5
            ffh                | 240  |
            w+ w-;z z;z h;t t~ | 365  |
            u u~ g;b b~ g      | 91.2 | m(jet, jet) > 5
            t t~ g;t t~ h      | 1000 | E(g) > 20
            mu- mu+ a          | 240  | pt(a) > 5
            e- ve~ w+;e- e+ z  | 240  |
            w+ w- b b~         | 365  |
            t~ b mu+ vm        | 500  |
            b b~ g g g         | 240  | m(jet, jet) > 15
            mu- mu+ b b~ g     | 240  | m(jet, jet) > 10; m(mu-, mu+) > 10
            b b~ mu- vm~ u d~  | 365  |
            u d~ s c~ b b~     | 365  | m(jet, jet) > 10
            z h, z > l+ l-, h > all | 240 |
            mu- mu+ > vm vm~ h | 3000 |
            mu- mu+ > 2f       | 125  | abs(costheta(lepton)) < 0.99
            """)
    void noEventOfAnyKindOfStateIsLost(String processes, double sqrtS, String cuts) throws Exception {
        generate(
                Cards.rough(Cards.modern("", sqrtS), 2000)
                        .with(Key.PROCESS, List.of(processes.split(";")))
                        .with(Key.CUTS, cuts == null ? "" : cuts)
                        .with(Key.QCD, true)
                        .with(Key.ISR, true),
                "any.lhe");
        Showered showered = bench.shower("pythia", "any.cmnd");
        assertThat(showered.events()).hasSize(2000).allSatisfy(event -> {
            List<Showered.Line> stable =
                    event.stream().filter(line -> line.status() == 1).toList();
            assertThat(stable.stream().mapToDouble(Showered.Line::energy).sum())
                    .isCloseTo(sqrtS, withinPercentage(0.01));
            assertThat(stable)
                    .noneMatch(line ->
                            Math.abs(line.pdg()) <= 6 || Set.of(21, 23, 24, 25).contains(Math.abs(line.pdg())));
        });
    }

    @Test
    void theHiggsBosonDecaysWithTheFractionsOfTheTable() throws Exception {
        generate(Cards.rough(Cards.modern("z h", 240), 20_000).with(Key.MH, 125), "zh.lhe");
        List<List<Showered.Line>> events = bench.shower("pythia", "zh.cmnd", NO_HADRONS, "PartonLevel:FSR = off")
                .events();
        Map.of(5, 0.5824, 24, 0.2137, 21, 0.0819, 15, 0.06272, 4, 0.02891)
                .forEach((pdg, fraction) -> Statistics.assertAgree(
                        events.stream()
                                        .filter(event -> event.stream()
                                                .anyMatch(line -> line.pdg() == pdg
                                                        && event.get(line.mother())
                                                                        .pdg()
                                                                == 25))
                                        .count()
                                / 2e4,
                        Math.sqrt(fraction * (1 - fraction) / 2e4),
                        fraction,
                        0));
    }

    @ParameterizedTest
    @CsvSource({
        "fccee-240/2f, 0",
        "fccee-240/4f, 0.03",
        "fccee-365/6f, 0.03",
        "fccee-240/higgs, 0.03",
        "fccee-240/e-gamma, 0",
        "ilc-250/gamma-e, 0.014",
        "fccee-240/gamma-gamma, 0",
        "muon-3000/gamma-gamma, 0"
    })
    void noEventOfAFactoryIsLost(String name, double angle) throws Exception {
        assertAllArrive(Card.read(Path.of("cards/factory", name + ".toml")).with(Key.CROSSING_ANGLE, angle));
    }

    @ParameterizedTest
    @CsvSource({
        "a a > 2f, e- e+",
        "a a > w+ w-, a a",
        "e- a > e- u u~, e- a",
        "a e+ > e+ u u~, a e+",
        "mu- mu+ b b~, e- e+"
    })
    void noEventOfOtherBeamsIsLost(String process, String beams) throws Exception {
        assertAllArrive(Cards.modern(process, 0.5e3)
                .without(Key.SQRT_S)
                .with(Key.ENERGIES, List.of(300, 100))
                .with(Key.PARTICLES, beams)
                .with(Key.CUTS, "m(3, 4) > 4"));
    }

    private static void assertAllArrive(Card card) throws Exception {
        generate(Cards.rough(card, 2000), "class.lhe");
        List<Event> events = bench.events("class.lhe");
        List<List<Showered.Line>> showered =
                bench.shower("pythia", "class.cmnd").events();
        assertThat(showered).hasSize(2000);
        for (int i = 0; i < events.size(); i++) {
            Showered.Line sum = showered.get(i).stream()
                    .filter(line -> line.status() == 1)
                    .reduce(Showered.Line::plus)
                    .orElseThrow();
            assertThat(showered.get(i)).noneMatch(line -> line.status() == 1 && Math.abs(line.pdg()) < 7);
            List<Particle> beams = events.get(i).particles().subList(0, 2);
            assertThat(new double[] {sum.energy(), sum.px()})
                    .containsExactly(
                            new double[] {
                                beams.get(0).energy() + beams.get(1).energy(),
                                beams.get(0).px() + beams.get(1).px()
                            },
                            within(1e-4 * sum.energy()));
        }
    }

    /** The stable descendants of each resonance have its mass. Hadrons would join those of a top to the other's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"b b~ mu- vm~ u d~ | 6", "b b~ mu- vm~ u d~ | 24", "z h, z > mu- mu+, h > all | 25"})
    void theMassesOfResonancesSurviveTheShower(String process, int pdg) throws Exception {
        generate(Cards.rough(Cards.modern(process, 365), 500).with(Key.ISR, true), "nested.lhe");
        List<Event> events = bench.events("nested.lhe");
        List<List<Showered.Line>> showered =
                bench.shower("pythia", "nested.cmnd", "HadronLevel:all = off").events();
        int compared = 0;
        for (int i = 0; i < events.size(); i++) {
            List<Particle> written = events.get(i).particles().stream()
                    .filter(line -> line.pdg() == pdg)
                    .toList();
            if (written.size() == 1) {
                List<Showered.Line> event = showered.get(i);
                Showered.Line last = Showered.last(event, pdg);
                assertThat(event.stream()
                                .filter(line -> line.status() == 1 && descends(line, last, event))
                                .reduce(Showered.Line::plus)
                                .orElseThrow()
                                .mass())
                        .isCloseTo(written.get(0).mass(), within(0.01));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(450);
    }

    private static boolean descends(Showered.Line line, Showered.Line ancestor, List<Showered.Line> event) {
        return line.equals(ancestor) || (line.mother() >= 0 && descends(event.get(line.mother()), ancestor, event));
    }

    private static Card taus() {
        return Cards.rough(Cards.modern("mu- mu+ ta- ta+", 240), 5000)
                .with(Key.HIGGS, true)
                .with(Key.ISR, true);
    }

    /**
     * The angle between the decay planes of a scalar follows 1 - (pi^2 / 16) cos, which has a mean cosine of -pi^2 /
     * 32.
     */
    private static void assertCorrelated(Showered showered, List<Event> events) {
        SummaryStatistics cosines = new SummaryStatistics();
        assertThat(showered.events()).hasSameSizeAs(events);
        for (int i = 0; i < events.size(); i++) {
            if (isFromHiggs(events.get(i))) {
                List<Showered.Line> event = showered.events().get(i);
                Showered.Line minus = Showered.last(event, TAU);
                Showered.Line plus = Showered.last(event, -TAU);
                Showered.Line pair = minus.plus(plus);
                Vector3D axis = minus.seenFrom(pair);
                cosines.addValue(Math.cos(Vector3D.angle(
                        axis.crossProduct(Showered.daughter(event, minus, -PION).seenFrom(pair)),
                        axis.crossProduct(Showered.daughter(event, plus, PION).seenFrom(pair)))));
            }
        }
        assertMean(cosines, -Math.PI * Math.PI / 32);
    }

    /** The pion of a tau- follows 1 + helicity cos. */
    private static void assertPolarized(Showered showered, List<Event> events) {
        SummaryStatistics products = new SummaryStatistics();
        assertThat(showered.events()).hasSameSizeAs(events);
        for (int i = 0; i < events.size(); i++) {
            if (!isFromHiggs(events.get(i))) {
                Showered.Line tau = Showered.last(showered.events().get(i), TAU);
                Vector3D pion =
                        Showered.daughter(showered.events().get(i), tau, -PION).seenFrom(tau);
                products.addValue(3
                        * events.get(i).fermions().get(5).helicity()
                        * Math.cos(Vector3D.angle(pion, tau.momentum())));
            }
        }
        assertMean(products, 1);
    }

    private static void assertMean(SummaryStatistics values, double expected) {
        double error = values.getStandardDeviation() / Math.sqrt(values.getN());

        assertThat(error).isLessThan(Math.abs(expected) / 12);
        Statistics.assertAgree(values.getMean(), error, expected, 0);
    }

    private static boolean isFromHiggs(Event event) {
        int mother = event.fermions().get(5).mother();
        return mother > 0 && event.particles().get(mother - 1).pdg() == 25;
    }

    private static long kicked(Showered showered) {
        return showered.events().stream()
                .filter(event -> event.stream()
                        .anyMatch(line -> line.status() == 1
                                && line.pdg() == 11
                                && line.pz() > 20
                                && line.cosTheta() > 0.9
                                && line.pt() > 1
                                && event.get(line.mother()).pdg() == 11))
                .count();
    }

    private static double muonLoss(Showered showered) {
        return showered.events().stream()
                .mapToDouble(event -> event.stream()
                                .filter(line -> line.pdg() == 13)
                                .findFirst()
                                .orElseThrow()
                                .energy()
                        - Showered.last(event, 13).energy())
                .average()
                .orElseThrow();
    }

    private static Heard generate(Card card, String name) {
        Heard heard = new Heard();
        Run.of(card).monitor(heard).generate(List.of(folder.resolve(name)), true);
        return heard;
    }
}
