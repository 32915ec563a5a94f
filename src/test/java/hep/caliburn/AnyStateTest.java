package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.beam.Beam;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.integration.Integrand;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.kinematics.FlatPoints;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Streams;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Plan;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What four fermions have, for states of any kind: refusals, mixtures, records and files. */
class AnyStateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e- e+             | model.qcd=false                       | away from the beam
            mu- mu+ > mu- mu+ | beams.isr=true                        | away from the beam
            a a               | model.masses=massless                 | photon away from the beams
            mu- mu+ a         | model.qcd=false                       | photon from being soft
            mu- mu+ a         | model.masses=massless                 | photon away from the mu-
            z a               | beams.isr=true                        | photon from being soft
            u u~              | model.masses=massless beams.isr=true  | photon pole
            u u~ g            | model.qcd=true                        | gluon from being soft
            t t~ g            | model.qcd=true                        | gluon from being soft
            mu- mu+ h         | model.width_z=0                       | the Z has no width
            mu- mu+           | model.width_z=0 beams.isr=true        | the Z has no width
            w+ b t~           | model.width_t=0                       | the t has no width
            """)
    void anInfiniteRateIsRefusedWithCutsThatMendIt(String process, String settings, String cause) {
        Card card = card(process, 400, settings);
        String message = catchThrowable(() -> Run.of(card).plan()).getMessage();
        assertThat(message).contains("is infinite", cause);
        Card mended = card.with(Key.CUTS, message.split("\"")[1]);
        Statistics.assertAgree(Cards.sigma(mended, 0.005), Cards.sigma(mended.with(Key.SEED, 2), 0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu- mu+;mu- mu+ a     | beams.isr=true                        | count them twice
            w+ w-;mu- vm~ u d~    | model.qcd=false                       | count events twice
            t t~;w+ w- b b~       | model.qcd=false                       | count events twice
            z h;mu- mu+ h         | model.qcd=false                       | count events twice
            z e- e+;z mu- mu+     | model.qcd=false                       | count events twice
            mu- mu+               | beams.isr=true model.corrections=ww   | is for four fermions
            z h                   | model.higgs=false                     | model.higgs is false
            z h                   | model.masses=physical                 | exact or massless
            t t~                  | model.preset=excalibur                | model.mt is 0
            h a                   | model.mass_e=0                        | no diagram
            w+ w- z               | model.dg1z=0.1                        | quartic
            mu- mu+ > z h         | beams.particles=e-,e+                 | one pair of beams
            mu- mu+ > z h         | beams.spectrum=circe1:ILC:10          | electron beams
            """)
    void whatCannotBeRightIsRefused(String processes, String settings, String cause) {
        assertThatThrownBy(() -> Run.of(card(processes, 400, settings)).plan())
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aWeightCannotMoveTheMassOfAnOutgoingParticle() {
        assertThatThrownBy(() -> Run.of(Cards.modern("w+ w-", 240)
                                .with(Key.VARIATION, List.of(Map.of("name", "up", "mw", 80.5))))
                        .plan())
                .hasMessageContaining("mass of the outgoing w+");
    }

    @Test
    void anOutgoingHiggsBosonTakesItsDecaysOutOfOtherStates() {
        Heard heard = new Heard();
        Card card = card("mu- mu+ h;mu- mu+ b b~", 240, "run.precision=0.003").with(Key.CUTS, "m(mu-, mu+) > 20");
        CrossSection.State rest =
                Run.of(card).monitor(heard).crossSection().processes().get(1);
        assertThat(heard.notes).anyMatch(note -> note.contains("leave out the graphs"));
        CrossSection background =
                Cards.sigma(card.with(Key.PROCESS, "mu- mu+ b b~").with(Key.SEED, 2), 0.003);
        Statistics.assertAgree(rest.sigma(), rest.error(), background.sigma(), background.error());
    }

    @Test
    void theLoopsOfWPairsLeaveOtherStatesOfASampleAlone() {
        Settings loops = new Settings(card("ta- ta+;mu- vm~ u d~", 240, "beams.isr=true model.corrections=ww"));
        Settings plain = new Settings(loops.card().without(Key.CORRECTIONS));
        Integrand pairs = new Plan(loops, null, true).integrands().get(0);
        Beam beam = Beam.of(Real.of(120));
        List<Double> masses = pairs.acceptance().dynamicMasses();
        Kinematics point = new Kinematics(
                new Point(beam, beam, FlatPoints.draw(new Streams(1).open(), 240, masses.subList(2, 4)), masses));
        assertThat(pairs.element(loops.model(), point, MassTerms.EXACT)
                        .average()
                        .constant())
                .isPositive()
                .isEqualTo(pairs.element(plain.model(), point, MassTerms.EXACT)
                        .average()
                        .constant());
    }

    /** Lepton universality: only the radiation and the Higgs coupling tell the beams apart. */
    @Test
    void muonBeamsMakeWhatElectronBeamsDo() {
        String cuts = "pt(visible) > 10; m(visible, visible) > 10";
        Statistics.assertAgree(
                Cards.sigma(Cards.modern("mu- mu+ > mu- vm~ u d~", 240).with(Key.CUTS, cuts), 0.003),
                Cards.sigma(
                        Cards.modern("e- ve~ u d~", 240).with(Key.CUTS, cuts).with(Key.SEED, 2), 0.003));
    }

    @Test
    void beamsInTheOtherOrderGiveTheMirrorImage() {
        Card card = Cards.modern("e- ve~ w+", 240).with(Key.ISR, true);
        Statistics.assertAgree(
                Cards.sigma(
                        card.with(Key.CUTS, "Q2(e-) < 1; costheta(w+) > 0").with(Key.POLARIZATION, List.of(0, 0.5)),
                        0.003),
                Cards.sigma(
                        card.with(Key.PARTICLES, "e+ e-")
                                .with(Key.CUTS, "Q2(e-) < 1; costheta(w+) < 0")
                                .with(Key.POLARIZATION, List.of(0.5, 0))
                                .with(Key.SEED, 2),
                        0.003));
    }

    /** As its width falls, the top pair's rate tends to that of stable tops times the squared fraction to W b. */
    @Test
    void topLinesInFourParticlesGiveTopPairsWithTheirColours() {
        Card card = card(
                        "w+ w- b b~",
                        500,
                        "model.width_t=0.05 model.mass_b=0 model.widths=fixed model.running_alpha=false model.alpha=0.0075 model.mw=80 model.mz=91")
                .with(Key.DIAGRAMS, "t(3, 5) and t(4, 6)");
        double ratio = Math.pow(80 / 172.57, 2);
        double width = 0.0075
                / (16 * (1 - Math.pow(80 / 91.0, 2)))
                * 172.57
                / ratio
                * Math.pow(1 - ratio, 2)
                * (1 + 2 * ratio);
        assertThat(Cards.sigma(card, 0.002).sigma())
                .isCloseTo(
                        Cards.sigma(card.with(Key.PROCESS, "t t~").without(Key.DIAGRAMS), 0.001)
                                        .sigma()
                                * Math.pow(width / 0.05, 2),
                        withinPercentage(0.8));
        for (Event event : Cards.events(Cards.rough(card, 100))) {
            Particle bottom = event.fermions().get(5);
            Particle top = event.particles().get(bottom.mother() - 1);
            assertThat(List.of(top.pdg(), top.colour(), top.anticolour())).containsExactly(6, bottom.colour(), 0);
            assertThat(event.fermions().get(3).mother()).isEqualTo(bottom.mother());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e- e+;mu- mu+;b b~;z h;a a  | abs(costheta(visible)) < 0.9
            mu- mu+ > vm vm~ h;t t~ g   | E(g) > 10
            t~ b mu+ vm                 | E(b) > 1
            t~ t, t > b u d~, t~ > b~ e- ve~ | E(b) > 1
            z h, z > u u~, h > g g, h > z a, h > e- e+ mu- mu+ | E(u) > 1
            e- mu+ > e- mu+ z           | pt(lepton) > 5
            """)
    void everyFormatGivesBackEveryLine(String processes, String cuts) {
        Card card = Cards.rough(
                card(
                                processes,
                                500,
                                "beams.isr=true beams.photons=resolved beams.energy_spread=0.002 model.qcd=true output.stdhep_extended=true")
                        .with(Key.CUTS, cuts),
                150);
        List<Path> files = Stream.of("lhe", "hepmc", "hepmc2", "slcio", "promc", "stdhep", "parquet")
                .map(extension -> folder.resolve("x." + extension))
                .toList();
        Run.of(card).generate(files, false);
        List<Event> events = Stored.events(files.get(0));
        assertThat(events).hasSize(150);
        if (processes.startsWith("t~")) {
            assertThat(events)
                    .anyMatch(event ->
                            event.particles().stream().anyMatch(line -> line.pdg() == 24 && line.mother() > 0));
        }
        for (Path file : files) {
            assertThat(Stored.events(file).stream().map(AnyStateTest::labels))
                    .as("%s", file)
                    .containsExactlyElementsOf(
                            events.stream().map(AnyStateTest::labels).toList());
        }
    }

    @Test
    @Tag("long")
    void shardsFromAGridMergeWithTheirHistograms() {
        Card card = card("mu- mu+ > ta- ta+;z h", 300, "beams.isr=true run.precision=0.02 run.overweight=0.01");
        Run.of(card).tune(folder.resolve("x.grid"), false);
        for (int shard = 0; shard < 2; shard++) {
            Run.of(Card.empty().with(Key.SHARD, shard + "/2").with(Key.EVENTS, 400))
                    .from(Grid.read(folder.resolve("x.grid")))
                    .generate(List.of(folder.resolve(shard + ".lhe"), folder.resolve(shard + ".aida")), false);
        }
        for (String extension : List.of(".lhe", ".aida")) {
            SampleFiles.merge(
                    List.of(folder.resolve(0 + extension), folder.resolve(1 + extension)),
                    folder.resolve("all" + extension),
                    false,
                    true,
                    Monitor.SILENT);
        }
        assertThat(Stored.events(folder.resolve("all.lhe")))
                .hasSize(400)
                .allMatch(event ->
                        event.particles().get(0).pdg() == 13 && event.outgoing().size() == 2);
        HistogramFile histograms = HistogramFile.read(folder.resolve("all.aida"));
        assertThat(histograms.histograms().get(0).inRange().height())
                .isCloseTo(histograms.sample().crossSection().sigma(), withinPercentage(1));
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

    private static Card card(String processes, double sqrtS, String settings) {
        Card card = Cards.modern("", sqrtS).with(Key.PROCESS, List.of(processes.split(";")));
        for (String setting : settings.split(" ")) {
            card = card.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return card;
    }
}
