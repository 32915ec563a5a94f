package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.beam.Spectrum;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spectra of a few lines, whose cross sections are sums over plain runs. */
class SpectrumTest {
    private static final Card PAIRS = Cards.paper("mu- vm~ u d~", 200);

    @TempDir
    Path folder;

    @Test
    void aCirce2FileIsReadAsUsersHaveIt() throws IOException {
        Path file = folder.resolve("x.circe.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((block(500, "averaged", channel(0, 0, 1, 1)) + block(200, "averaged", channel(0, 0, 1, 0.7225)))
                    .replace("\n", "\r\n")
                    .getBytes(StandardCharsets.US_ASCII));
        }
        assertMixture(PAIRS.with(Key.SPECTRUM, file.toString()), 0.25, PAIRS.with(Key.SQRT_S, 170), PAIRS);
    }

    /** Only a left-handed electron makes a W by this graph, and its channel has a fifth of the luminosity. */
    @Test
    void channelsOfHelicitiesHaveTheirOwnSpectra() throws IOException {
        Card card = withFile(PAIRS, block(200, "helicities", channel(-1, 1, 1, 0.7225), channel(1, 1, 4, 1)));
        Card left = PAIRS.with(Key.POLARIZATION, List.of(-1, 1));
        assertMixture(card.with(Key.POLARIZATION, List.of(-1, 0)), 0.25, left.with(Key.SQRT_S, 170), left);
        CrossSection all = Cards.sigma(card, 0.002);
        CrossSection part =
                Cards.sigma(card.with(Key.POLARIZATION, List.of(-1, 0)).with(Key.SEED, 2), 0.002);
        Statistics.assertAgree(all.sigma(), all.error(), part.sigma() / 5, part.error() / 5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTailOfAGuineaPigFileReturnsToTheZ(boolean radiation) throws IOException {
        Card plain = Cards.modern("mu- mu+ ta- ta+", 200)
                .with(Key.ENERGY_SPREAD, 0.002)
                .with(Key.ISR, radiation);
        Card card = withFile(plain, "45.6 4.56D+01 0 0 0 0\n" + "100 100 0 0 0 0\n".repeat(99));
        // Radiation keeps the scale of the nominal energy, so only a bound is known with it.
        if (radiation) {
            double peak = Cards.sigma(plain.with(Key.SQRT_S, 91.2), 0.005).sigma();
            assertThat(Cards.sigma(card, 0.002).sigma())
                    .isCloseTo(0.01 * peak + 0.99 * Cards.sigma(plain, 0.002).sigma(), withinPercentage(2));
        } else {
            assertMixture(card, 0.01, plain.with(Key.SQRT_S, 91.2), plain);
        }
    }

    @Test
    void theRecordKeepsTheLostEnergyApartFromThePhotons() throws IOException {
        Card card = withFile(PAIRS, "80 100\n" + "100 100\n".repeat(3))
                .with(Key.ISR, true)
                .with(Key.PHOTONS, "resolved");
        List<Event> events = Cards.events(Cards.rough(card, 500));
        assertThat(events.stream()
                        .map(event -> Math.round(energy(event, Particle.Status.FINAL)))
                        .distinct())
                .containsExactlyInAnyOrder(180L, 200L);
        assertThat(events)
                .allSatisfy(event -> assertThat(event.particles().get(0).energy()
                                + event.particles().get(1).energy())
                        .isCloseTo(energy(event, Particle.Status.FINAL), within(1e-8)));
    }

    @Test
    void aGridKnowsItsSpectrumByItsChecksum() throws IOException {
        Card card = Cards.rough(withFile(PAIRS, "100 100\n99 100\n"), 10);
        Run.of(card).generate(List.of(folder.resolve("x.lhe")), false);
        String stored = SampleFiles.inspect(folder.resolve("x.lhe")).card();
        assertThat(stored).containsPattern("spectrum_sha256 = \"[0-9a-f]{64}\"");
        assertThat(folder.resolve("x.cmnd")).content().contains("matchInOut = off");
        Run.of(card.with(Key.TIME_LIMIT, 1)).tune(folder.resolve("x.grid"), false);
        withFile(PAIRS, "100 100\n98 100\n");
        assertThatThrownBy(() -> Run.of(card)
                        .from(Grid.read(folder.resolve("x.grid")))
                        .events()
                        .close())
                .isInstanceOf(RequestException.class);
    }

    /** Each file has a quarter of its e- e+ luminosity at 170 GeV. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "100 100 3\n85 85 1\n",
                "E1 E2 z weight\n100 100 7 0.75\n85 85 -2 0.25",
                "# e1 e2\n1 1\n1 1\n1 1\n0.85 0.85",
                "100 100\n100 100\n100 -20\n100 100\n85 85\n"
            })
    void listsOfCollisionsAreReadAsTheirProgramsWriteThem(String text) throws IOException {
        Spectrum spectrum = new Settings(withFile(PAIRS, text).with(Key.SPECTRUM_DESIGN, "*"))
                .beams()
                .spectrum()
                .orElseThrow();
        assertThat(spectrum.origin().notes().stream().filter(note -> note.startsWith("1 of the 5 collisions")))
                .hasSize(text.contains("-20") ? 1 : 0);
        assertMixture(withFile(PAIRS, text), 0.25, PAIRS.with(Key.SQRT_S, 170), PAIRS);
    }

    @Test
    void theEnergyThatIsNamedIsTheOneThatIsUsed() throws IOException {
        Card card = withFile(PAIRS, "80.5 80.5\n".repeat(9) + "80 80.5\n");
        assertThatThrownBy(() -> Studies.scan(Run.of(card.with(Key.SQRT_S, "160.9:161.1:0.1"))))
                .hasMessageContaining("scan");
        assertThatThrownBy(() -> Run.of(card.with(Key.SQRT_S, 163)).plan())
                .hasMessageContainingAll("161 GeV", "beams.sqrt_s");
        assertThat(Run.of(card.with(Key.SQRT_S, 161)).plan().states()).hasSize(1);
    }

    @Test
    void aFileOfHelicitiesSetsThePolarizationOnce() throws IOException {
        Card card =
                Cards.rough(withFile(PAIRS, block(200, "helicities", channel(-1, 1, 9, 1), channel(1, 1, 1, 1))), 1);
        Run.of(card).generate(List.of(folder.resolve("x.hepmc")), false);
        assertThat(folder.resolve("x.hepmc"))
                .content()
                .contains("polarization_electron -0.8\n", "polarization_positron 1\n");
        assertThatThrownBy(() ->
                        Run.of(card.with(Key.POLARIZATION, List.of(-0.8, 0))).plan())
                .hasMessageContaining("twice");
    }

    @Test
    void aPhotonCollidersFileDrawsAWarning() throws IOException {
        Heard heard = new Heard();
        Run.of(withFile(
                        PAIRS,
                        block(
                                200,
                                "averaged",
                                channel(0, 0, 1, 1),
                                channel(0, 0, 99, 1).replace("11 0 -11", "22 0 22"))))
                .monitor(heard)
                .plan();
        assertThat(heard.otherWarnings()).singleElement().asString().contains("1% of the luminosity");
    }

    @Test
    void badFilesAreRefusedWithTheLineAndTheCause() throws IOException {
        String whole = block(200, "averaged", channel(0, 0, 1, 0.7225));
        assertRefused(block(240, "averaged", channel(0, 0, 1, 1)), "no spectrum for 200 GeV");
        assertRefused(whole.substring(0, whole.indexOf("weights")), "cut off");
        assertRefused(whole + whole, "beams.spectrum_design");
        assertRefused(whole.replace("averaged", "density"), "polarization");
        assertRefused("100,0 100,0\n99,5 100,0\n", "decimal comma");
        assertRefused("100 100 1\n99 10", "cut off");
        assertRefused("100 100\nNaN 100\n", "expected a number");
        assertRefused("100 100\n".repeat(1_000_001), "limit");
    }

    private void assertRefused(String text, String cause) throws IOException {
        Card card = withFile(PAIRS, text);
        assertThatThrownBy(() -> Cards.sigma(card, 0.1))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause)
                .hasMessageFindingMatch("spectrum:\\d+: ");
    }

    private static double energy(Event event, Particle.Status status) {
        return event.particles().stream()
                .filter(p -> p.status() == status)
                .mapToDouble(Particle::energy)
                .sum();
    }

    private static void assertMixture(Card mixture, double share, Card low, Card nominal) {
        CrossSection found = Cards.sigma(mixture, 0.002);
        CrossSection first = Cards.sigma(low.with(Key.SEED, 2), 0.002);
        CrossSection second = Cards.sigma(nominal.with(Key.SEED, 3), 0.002);
        Statistics.assertAgree(
                found.sigma(),
                found.error(),
                share * first.sigma() + (1 - share) * second.sigma(),
                Math.hypot(share * first.error(), (1 - share) * second.error()));
    }

    private Card withFile(Card card, String text) throws IOException {
        return card.with(
                Key.SPECTRUM,
                Files.writeString(folder.resolve("spectrum"), text).toString());
    }

    private static String block(int sqrtS, String support, String... channels) {
        return "! made by hand\nCIRCE2 FORMAT#1\ndesign, roots\n'test' " + sqrtS + "\n#channels, pol.support\n"
                + channels.length + " '" + support + "'\n" + String.join("", channels) + "ECRIC2\n";
    }

    /** The e- beam has this fraction in a quarter of the collisions. The weights add up to 4. */
    private static String channel(int electron, int positron, int luminosity, double fraction) {
        return Words.format("""
                pid1, pol1, pid2, pol2, lumi
                11 %d -11 %d %d
                #bins1, #bins2, triangle?
                3 1 F
                x1, map1, alpha1, xi1, eta1, a1, b1
                %s
                %4$s 0 1 0 0 1 1
                1.0D0 0 1 0 0 1 1
                1.0D0 0 1 0 0 1 1
                x2, map2, alpha2, xi2, eta2, a2, b2
                2
                2 1 2 0 0 1 4
                weights
                0.1D+01
                0
                3.0d0
                """, electron, positron, luminosity, fraction);
    }
}
