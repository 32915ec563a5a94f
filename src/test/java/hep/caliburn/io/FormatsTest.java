package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.lhe.LheFormat;
import hep.caliburn.output.Merge;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void proMcAndStdHepHoldTheEvents(boolean weighted) throws Exception {
        Written written = Written.of(Written.card(weighted), folder, "x.promc", "x.stdhep", "x.lhe");
        DoubleSummaryStatistics weights =
                written.events().stream().mapToDouble(Event::weight).summaryStatistics();
        Element summary =
                (Element) xml("x.lhe").getElementsByTagName("xsecinfo").item(0);
        assertThat(Double.valueOf(summary.getAttribute("maxweight")))
                .isCloseTo(weights.getMax(), withinPercentage(1e-8));
        assertThat(Double.valueOf(summary.getAttribute("meanweight")))
                .isCloseTo(weights.getAverage(), withinPercentage(1e-8));
        assertThat(summary.getAttribute("varweights")).isEqualTo(weighted ? "yes" : "no");
        written.assertIn(ProMcDecoder.read(folder.resolve("x.promc")), 5.1e-6, true);
        written.assertIn(StdHepDecoder.read(folder.resolve("x.stdhep")), 0, false);
    }

    @Test
    void everyFormatGivesBackAFifthParticleAndResolvedPhotonsInTheirOrder() throws IOException {
        Card card = Cards.rough(Cards.modern("mu- vm~ u d~ a", 250), 200)
                .with(Key.CUTS, "pt(a) > 2")
                .with(Key.ISR, true)
                .with(Key.PHOTONS, "resolved")
                .with(Key.SPECTRUM, "circe1:ILC:10")
                .with(Key.STDHEP_EXTENDED, true);
        Written written =
                Written.of(card, folder, "x.promc", "x.stdhep", "x.lhe", "x.hepmc", "x.hepmc2", "x.slcio", "x.parquet");
        written.assertIn(ProMcDecoder.read(folder.resolve("x.promc")), 5.1e-6, false);
        written.assertIn(StdHepDecoder.read(folder.resolve("x.stdhep")), 0, false);
        for (String name : List.of("x.lhe", "x.hepmc", "x.hepmc2", "x.promc", "x.stdhep", "x.slcio", "x.parquet")) {
            try (EventFile file = Merge.open(folder.resolve(name))) {
                for (Event event : written.events()) {
                    Event read = file.next();
                    assertThat(labels(read)).isEqualTo(labels(event));
                    assertThat(px(read)).as(name).containsExactly(px(event), within(1e-5));
                }
            }
        }
    }

    @Test
    @Tag("long")
    void proMcHoldsMoreEventsThanAPlainZipHasEntries() throws IOException {
        Written.of(Cards.rough(Case.A.card().with(Key.SEED, 1), 66_000), folder, "x.promc")
                .assertIn(ProMcDecoder.read(folder.resolve("x.promc")), 5.1e-6, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.promc", "x.stdhep"})
    void aSampleTooLargeForItsFormatIsRefusedAtOnce(String name) {
        assertThatThrownBy(() -> Run.of(Cards.mixed(20_000_000)).generate(List.of(folder.resolve(name)), false))
                .hasMessageContaining("2 GiB");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aidaHoldsTheHistogramsAndTextStaysText() throws Exception {
        Written written = Written.of(Written.card(false), folder, "x.aida", "x.lhe", "x.html", "x.svg");
        Document aida = xml("x.aida");
        for (Histogram histogram : written.histograms()) {
            boolean plane = histogram.axes().size() == 2;
            Element element = (Element) aida.getElementsByTagName(plane ? "histogram2d" : "histogram1d")
                    .item(0);
            assertThat(element.getAttribute("title")).isEqualTo(plane ? "plane" : Written.TITLE);
            NodeList bins = element.getElementsByTagName(plane ? "bin2d" : "bin1d");
            assertThat(bins.getLength())
                    .isEqualTo(histogram.bins().stream()
                            .filter(bin -> bin.entries() > 0)
                            .count());
            for (int i = 0; i < bins.getLength(); i++) {
                Element bin = (Element) bins.item(i);
                Histogram.Bin expected = plane
                        ? histogram.bin(index(bin, "binNumX", 3), index(bin, "binNumY", 4))
                        : histogram.bins().get(index(bin, "binNum", 3));
                assertThat(Stream.of("entries", "height", "error", plane ? "weightedMeanX" : "weightedMean")
                                .map(name -> Double.valueOf(bin.getAttribute(name))))
                        .containsExactly(
                                (double) expected.entries(), expected.height(), expected.error(), expected.meanX());
            }
        }
        assertThat(xml("x.lhe").getElementsByTagName("event").getLength()).isEqualTo(250);
        assertThat(xml("x.svg").getElementsByTagName("script").getLength()).isZero();
        assertThat(folder.resolve("x.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "src=", "<link");
    }

    @Test
    void samplesThatNeedPythiaSettingsGetThem() {
        Written.of(Cards.mixed(1).with(Key.ENERGY_SPREAD, 0.002), folder, "x.lhe.gz");
        assertThat(folder.resolve("x.cmnd"))
                .content()
                .contains("LesHouches:matchInOut = off", "TauDecays:externalMode = 0");
    }

    @Property(seed = "1")
    void numbersKeepTwelveDigits(@ForAll @DoubleRange(min = -120, max = 120) double decades, @ForAll boolean negative) {
        double value = (negative ? -1 : 1) * Math.pow(10, decades);
        assertThat(Double.parseDouble(new Text(0).number(value).toString()) / value)
                .isCloseTo(1, within(5.1e-12));
    }

    @Property(seed = "2")
    void numbersAreReadAsJavaReadsThem(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-25, 15));
        int whole = random.nextInt() >> random.nextInt(32);
        String line = new Text(0)
                .number(value)
                .precise(value)
                .number(0)
                .integer(whole)
                .newLine()
                .toString();
        String[] words = line.strip().split(" ", -1);
        if (Math.abs(value) > 1e-7) {
            assertThat(new BigDecimal(words[1])).isEqualByComparingTo(new BigDecimal(value, new MathContext(16)));
        }
        assertThat(words[3]).isEqualTo(Integer.toString(whole));
        Lines lines = new Lines(new ByteArrayInputStream(line.getBytes(StandardCharsets.US_ASCII)), "END").next();
        for (int i = 0; i < 3; i++) {
            assertThat(lines.number()).isEqualTo(Double.parseDouble(words[i]));
        }
        assertThat(lines.integer()).isEqualTo(whole);
    }

    /** A direct integration at the parameter point is the reference. */
    @Test
    void hepMcHasTheCrossSectionOfAParameterPoint() throws IOException {
        Card card = Cards.rough(Case.A.card(), 1).with(Key.SEED, 3).with(Key.PRECISION, 0.005);
        Written written =
                Written.of(card.with(Key.VARIATION, List.of(Map.of("name", "far", "lambda_z", 1))), folder, "x.hepmc3");
        CrossSection direct =
                Run.of(card.with(Key.LAMBDA_Z, 1).with(Key.SEED, 4)).crossSection();
        String[] stated = Files.readAllLines(folder.resolve("x.hepmc3")).stream()
                .filter(line -> line.contains("GenCrossSection"))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        assertThat(direct.sigma()).isGreaterThan(1.05 * written.sigma());
        Statistics.assertAgree(
                Double.parseDouble(stated[7]), Double.parseDouble(stated[8]), direct.sigma(), direct.error());
    }

    /** A soft gluon at right angles to a pair that flies apart: its transverse momentum is its energy. */
    @Test
    void theShowerStartsAtTheSofterGluon() throws IOException {
        Sample sample = SampleFiles.inspect(Stored.FOLDER.resolve("sample.lhe"))
                .sample()
                .orElseThrow();
        Event event = new Event(
                1,
                1,
                List.of(),
                200,
                List.of(
                        new Particle(11, Particle.Status.BEAM, 0, 0, 0, 0, 0, 100, 100, 0, 1),
                        new Particle(-11, Particle.Status.BEAM, 0, 0, 0, 0, 0, -100, 100, 0, -1),
                        new Particle(1, Particle.Status.FINAL, 0, 501, 0, 0, 0, 50, 50, 0, 1),
                        new Particle(21, Particle.Status.FINAL, 0, 502, 501, 0.1, 0, 0, 0.1, 0, 1),
                        new Particle(21, Particle.Status.FINAL, 0, 503, 502, 0, 0, -50, 50, 0, 1),
                        new Particle(-1, Particle.Status.FINAL, 0, 0, 503, 0, 50, 0, 50, 0, -1)));
        ByteBuffer text = new LheFormat().writer(sample).encode(List.of(event), 0);
        String[] words = StandardCharsets.US_ASCII.decode(text).toString().split("\\s+", -1);
        assertThat(Double.valueOf(words[4])).isCloseTo(0.1, withinPercentage(0.2));
    }

    /** One electron is tagged at right angles, and the other goes on with a transverse momentum of 10 MeV. */
    @Test
    void aScatteredElectronHasItsOwnScale() throws IOException {
        Sample sample = SampleFiles.inspect(
                        Stored.FOLDER.resolveSibling("format-3").resolve("sample.lhe"))
                .sample()
                .orElseThrow();
        Event event = new Event(
                1,
                1,
                List.of(),
                200,
                List.of(
                        new Particle(11, Particle.Status.BEAM, 0, 0, 0, 0, 0, 100, 100, 0, 1),
                        new Particle(-11, Particle.Status.BEAM, 0, 0, 0, 0, 0, -100, 100, 0, -1),
                        new Particle(11, Particle.Status.FINAL, 0, 0, 0, 30, 0, 0, 30, 0, 1),
                        new Particle(-11, Particle.Status.FINAL, 0, 0, 0, 0, 0.01, -25, 25, 0, -1),
                        new Particle(13, Particle.Status.FINAL, 0, 0, 0, -20, 0, 0, 20, 0, 1),
                        new Particle(-13, Particle.Status.FINAL, 0, 0, 0, -10, 0, 0, 10, 0, -1)));
        assertThat(StandardCharsets.US_ASCII
                        .decode(new LheFormat().writer(sample).encode(List.of(event), 0))
                        .toString())
                .contains("<scales pt_start_1=\"3.00000000000e+01\" pt_start_4=\"2.00000000000e-02\">");
    }

    /** The group of doubles starts with its count, the name's length, the name and the number of values. */
    @ParameterizedTest
    @CsvSource({"true, weighted, true", "false, weighted, false", "false, always, true", "true, never, false"})
    void lcioHasTheWeightAsADoubleWhereAsked(boolean weighted, String setting, boolean present) throws IOException {
        Stored.run(3)
                .with("run.weighted", weighted)
                .with("output.lcio_doubles", setting)
                .generate(List.of(folder.resolve("x.slcio"), folder.resolve("x.lhe")), false);
        String bytes = Files.readString(folder.resolve("x.slcio"), StandardCharsets.ISO_8859_1);
        int group = bytes.indexOf("\0\0\0\1\0\0\0\14EventWeights");
        assertThat(group >= 0).isEqualTo(present);
        assertThat(SampleFiles.inspect(folder.resolve("x.slcio")).problem()).isEmpty();
        try (EventFile lhe = Merge.open(folder.resolve("x.lhe"))) {
            if (present) {
                assertThat(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1))
                                .getDouble(group + 24))
                        .isCloseTo(lhe.next().weight(), withinPercentage(1e-8));
            }
        }
    }

    private static List<String> labels(Event event) {
        return event.particles().stream()
                .map(p -> List.of(
                                event.process(),
                                p.pdg(),
                                p.status(),
                                p.mother(),
                                p.colour(),
                                p.anticolour(),
                                p.helicity())
                        .toString())
                .toList();
    }

    private static double[] px(Event event) {
        return event.particles().stream().mapToDouble(Particle::px).toArray();
    }

    private Document xml(String name) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return factory.newDocumentBuilder().parse(folder.resolve(name).toFile());
    }

    private static int index(Element bin, String name, int bins) {
        return switch (bin.getAttribute(name)) {
            case "UNDERFLOW" -> 0;
            case "OVERFLOW" -> bins + 1;
            default -> Integer.parseInt(bin.getAttribute(name)) + 1;
        };
    }
}
