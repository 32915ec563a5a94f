package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Incoming photons, the scale of radiation, and beams that are unequal or cross. */
class PhotonCollisionTest {
    private static final String PAIR = "m(mu-, mu+) > 10";

    @TempDir
    Path folder;

    private static Card thomson(String process) {
        return Cards.modern(process, 240).with(Key.ALPHA, 1 / 137.036);
    }

    @Test
    @Tag("long")
    void equivalentPhotonsGiveTheExactRateOfUntaggedElectrons() {
        Card exact = thomson("e- e+ mu- mu+").with(Key.CUTS, PAIR + "; Q2_hard(e-) < 1; Q2_hard(e+) < 1");
        double expected = Cards.sigma(exact, 0.001).sigma();
        assertThat(Cards.sigma(thomson("a a > mu- mu+").with(Key.CUTS, PAIR).with(Key.PHOTON_Q2_MAX, 1), 0.001)
                        .sigma())
                .isCloseTo(expected, withinPercentage(2));
        assertThat(Cards.sigma(exact.with(Key.ISR, true), 0.002).sigma()).isCloseTo(expected, withinPercentage(2));
    }

    /** The flux holds while the muons' transverse momenta are far above the photons' virtualities. */
    @Test
    @Tag("long")
    void theClassesOfAFactoryAddUpWhereverTheyMeet() {
        String pair = "m(mu-, mu+) > 40; abs(costheta(mu-)) < 0.9; abs(costheta(mu+)) < 0.9";
        double whole = Cards.sigma(thomson("e- e+ mu- mu+").with(Key.CUTS, pair), 0.002)
                .sigma();
        for (double boundary : new double[] {1, 16}) {
            double sum = 0;
            for (String name : List.of("4f", "e-gamma", "gamma-e", "gamma-gamma")) {
                Card card = Card.read(Path.of("cards/factory/fccee-240", name + ".toml"));
                String cuts = ((List<?>) card.get(Key.CUTS).orElseThrow())
                        .stream()
                                .map(Object::toString)
                                .filter(cut -> cut.startsWith("Q2"))
                                .map(cut -> cut.replace("16", Double.toString(boundary)) + "; ")
                                .collect(Collectors.joining());
                assertThat(card.get(Key.PHOTON_Q2_MAX)).contains(16.0);
                String process = Map.of(
                                "4f", "e- e+ mu- mu+", "e-gamma", "e- a > e- mu- mu+", "gamma-e", "a e+ > e+ mu- mu+")
                        .getOrDefault(name, "a a > mu- mu+");
                sum += Cards.sigma(
                                thomson(process).with(Key.CUTS, cuts + pair).with(Key.PHOTON_Q2_MAX, boundary), 0.002)
                        .sigma();
            }
            assertThat(sum).as("at %s GeV^2", boundary).isCloseTo(whole, withinPercentage(2));
        }
    }

    @Test
    void theScaleOfRadiationLeavesWPairsAlone() {
        Card card = Cards.modern("e- ve~ u d~", 200).with(Key.ISR, true).with(Key.CUTS, "abs(costheta(e-)) < 0.98");
        Statistics.assertAgree(Cards.sigma(card, 5e-4), Cards.sigma(card.with(Key.ISR_SCALE, "s"), 5e-4));
    }

    /** Each channel has one narrow cell, so its rate is that of photon beams times its share of the luminosity. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a a > w+ w- | a a | 200 | 0.25",
                "e- a > ve w- | e- a | 282.842712 | 0.5",
                "a e+ > ve~ w+ | a e+ | 282.842712 | 0.75"
            })
    void photonsOfASpectrumHaveTheLuminosityOfTheirChannel(String process, String beams, double sqrtS, double share)
            throws IOException {
        StringBuilder text =
                new StringBuilder("CIRCE2 FORMAT#1\ndesign, roots\n'T' 400\n#channels, pol.support\n4 'averaged'\n");
        // As in WHIZARD's files, the positron beside a photon has the electron's code.
        for (String channel : List.of("11 0 -11 0 4", "11 0 22 0 2", "22 0 11 0 3", "22 0 22 0 1")) {
            text.append("pid1, pol1, pid2, pol2, lumi\n" + channel + "\n#bins1, #bins2, triangle?\n1 1 F\n");
            for (String code : List.of(channel.split(" ")[0], channel.split(" ")[2])) {
                text.append("x, map\n")
                        .append(code.equals("22") ? "0.49999\n0.50001" : "0.99999\n1")
                        .append(" 0 1 0 0 1 1\n");
            }
            text.append("weights\n1\n");
        }
        Path file = Files.writeString(folder.resolve("t.circe"), text + "ECRIC2\n");
        CrossSection found = Cards.sigma(
                Cards.modern(process, 400).with(Key.SPECTRUM, file.toString()).with(Key.PHOTON_SOURCE, "spectrum"),
                0.001);
        CrossSection direct = Cards.sigma(Cards.modern(process, sqrtS).with(Key.PARTICLES, beams), 0.001);
        Statistics.assertAgree(found.sigma(), found.error(), share * direct.sigma(), share * direct.error());
    }

    /** A soft photon's virtuality is even in its logarithm, but for the dead cone. */
    @Test
    void aResolvedLeptonHasTheVirtualityOfItsPhoton() {
        List<Event> events = Cards.events(Cards.rough(
                thomson("a a > mu- mu+").with(Key.CUTS, "m(3, 4) > 60").with(Key.PHOTONS, "resolved"), 5000));
        double hard = events.stream()
                        .map(event -> event.particles().get(4))
                        .filter(lepton -> lepton.pt() * lepton.pt() * 120 / lepton.energy() > 1)
                        .count()
                / 5000.0;
        Card card = thomson("a a > mu- mu+").with(Key.CUTS, "m(3, 4) > 60");
        // Both photons are below the limit, so one is with the root of that share, to second order in what it lacks.
        double expected = 1
                - Math.sqrt(Cards.sigma(card.with(Key.PHOTON_Q2_MAX, 1), 0.001).sigma()
                        / Cards.sigma(card, 0.001).sigma());
        Statistics.assertAgree(hard, Math.sqrt(expected / 5000), expected, 0.001);
    }

    @Test
    void unequalBeamsAreABoostOfEqualOnes() {
        Card equal = Cards.modern("mu- mu+ h", 250).with(Key.ISR, true);
        Card unequal = equal.without(Key.SQRT_S)
                .with(Key.ENERGIES, List.of(500, 31.25))
                .with(Key.SEED, 2);
        Statistics.assertAgree(
                Cards.sigma(equal.with(Key.CUTS, "rapidity(h) > 0.1; recoil(3, 4) < 130"), 0.002),
                Cards.sigma(
                        unequal.with(Key.CUTS, "rapidity(h) > " + (0.1 + Math.log(4)) + "; recoil(3, 4) < 130")
                                .with(Key.CROSSING_ANGLE, "30 mrad"),
                        0.002));
        assertThat(Cards.sigma(unequal.with(Key.CUTS, "E(h) > 260"), 0.01).sigma())
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mu- mu+ h", "a a > mu- mu+", "mu- a > mu- u u~"})
    void theMomentaOfEveryFormatAreThoseOfTheBeams(String process) {
        Card card = Cards.rough(Cards.modern(process, 250).without(Key.SQRT_S), 100)
                .with(Key.ENERGIES, List.of(200, 100))
                .with(Key.CROSSING_ANGLE, 0.03)
                .with(Key.ISR, true)
                .with(Key.PHOTONS, "resolved")
                .with(Key.ENERGY_SPREAD, List.of(0, 1e-9));
        List<Path> files = Stream.of("lhe", "hepmc", "hepmc2", "slcio", "promc", "stdhep", "parquet")
                .map(extension -> folder.resolve("x." + extension))
                .toList();
        Run.of(card).generate(files, false);
        for (Path file : files) {
            assertThat(Stored.events(file))
                    .hasSize(100)
                    .allSatisfy(event -> assertThat(Stream.<ToDoubleFunction<Particle>>of(
                                            Particle::px, Particle::py, Particle::pz, Particle::energy)
                                    .mapToDouble(part -> event.particles().stream()
                                            .filter(line -> line.status() == Particle.Status.FINAL)
                                            .mapToDouble(part)
                                            .sum())
                                    .toArray())
                            .containsExactly(
                                    new double[] {300 * Math.tan(0.015), 0, 100, 300 / Math.cos(0.015)}, within(0.02)));
        }
    }

    @Test
    void eachBeamHasItsOwnSpread() {
        SummaryStatistics[] energies = {new SummaryStatistics(), new SummaryStatistics()};
        Cards.events(Cards.rough(Cards.modern("z h", 240).with(Key.ENERGY_SPREAD, List.of(0.001, 0.003)), 4000))
                .forEach(event -> IntStream.range(0, 2)
                        .forEach(beam -> energies[beam].addValue(
                                event.particles().get(beam).energy() / 120)));
        Statistics.assertAgree(energies[0].getStandardDeviation(), 0.001 / Math.sqrt(8000), 0.001, 0);
        Statistics.assertAgree(energies[1].getStandardDeviation(), 0.003 / Math.sqrt(8000), 0.003, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a a > mu- mu+;mu- mu+ | beams.isr           | false      | one pair of beams
            a a > mu- mu+         | beams.photon_source | spectrum   | the beams have none
            mu- a > mu- z         | beams.particles     | e- e+      | other beams
            e- a > e- a           | beams.isr           | true       | is infinite
            z h                   | beams.energies      | [200, 100] | Keep one
            """)
    void whatContradictsItselfIsRefused(String processes, String key, String value, String cause) {
        assertThatThrownBy(() -> Run.of(Cards.modern("", 240)
                                .with(Key.PROCESS, List.of(processes.split(";")))
                                .with(key, value))
                        .plan())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }
}
