package hep.caliburn.downstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.support.Downstream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands for Pythia 8, Delphes and Rivet, word for word. */
@Downstream
class RecipesIT {
    @TempDir
    static Path folder;

    private static Bench bench;

    @BeforeAll
    static void build() throws Exception {
        bench = Bench.in(folder);
        bench.follow("Building the shower program");
    }

    @Test
    void aColliderCardReachesDelphesAndRivet() throws Exception {
        bench.follow("From a card to the detector");
        Sample sample = bench.sample("fccee-240.lhe.gz");
        double sigma = sample.crossSection().sigma();
        assertThat(bench.delphes("fccee-240.root"))
                .hasSize(10_000)
                .allSatisfy(event -> assertThat(event[0]).isCloseTo(sigma, withinPercentage(1e-3)));
        assertThat(bench.yoda("fccee-240.yoda", "/_XSEC")).isCloseTo(sigma, withinPercentage(1e-3));
        assertThat(bench.yoda("fccee-240.yoda", "/RAW/_EVTCOUNT")).isEqualTo(10_000);
    }

    @Test
    void theWeightsOfParameterPointsKeepTheirNames() throws Exception {
        bench.follow("Weights");
        Sample sample = bench.sample("ww.lhe.gz");
        List<Event> events = bench.events("ww.lhe.gz");
        double nominal = bench.yoda("ww.yoda", "/RAW/_EVTCOUNT");
        assertThat(bench.yoda("ww.yoda", "/_XSEC"))
                .isCloseTo(sample.crossSection().sigma(), withinPercentage(1e-3));
        assertThat(sample.variations()).hasSize(3);
        for (int i = 0; i < 3; i++) {
            int point = i;
            double ratio = events.stream()
                            .mapToDouble(event -> event.variations().get(point))
                            .sum()
                    / events.stream().mapToDouble(Event::weight).sum();
            String name = "[" + sample.variations().get(i) + "]";
            assertThat(bench.yoda("ww.yoda", "/RAW/_EVTCOUNT" + name) / nominal)
                    .isCloseTo(ratio, withinPercentage(1e-3));
            assertThat(bench.yoda("ww.yoda", "/_XSEC" + name))
                    .isCloseTo(ratio * sample.crossSection().sigma(), withinPercentage(1e-2));
        }
    }

    @Test
    void aWeightedSampleKeepsItsWeightsThroughTheShower() throws Exception {
        bench.run("""
                bin/caliburn generate cards/ww-couplings-240.toml -n 300 --set run.weighted=true -o weighted.lhe
                micromamba activate rivet
                ./shower weighted.cmnd weighted.hepmc2
                micromamba activate delphes
                DelphesHepMC2 "$CONDA_PREFIX/cards/delphes_card_ILD.tcl" weighted.root weighted.hepmc2
                """);
        assertHolds(bench.delphes("weighted.root"), "weighted.lhe", true);
    }

    @Test
    void theHiggsBosonPeaksInTheRecoilMassAfterDelphes() throws Exception {
        bench.follow("Pythia inside Delphes");
        List<double[]> events = bench.delphes("zh.root");
        assertHolds(events, "zh.lhe", false);
        double[] recoil = events.stream()
                .mapToDouble(event -> event[2])
                .filter(mass -> mass > 0)
                .sorted()
                .toArray();
        assertThat(recoil.length).isGreaterThan(events.size() / 2);
        // Radiation leaves a tail above the peak.
        assertThat(recoil[recoil.length / 2]).isBetween(125.0, 126.5);
        assertThat(recoil[recoil.length / 10]).isGreaterThan(123.5);
    }

    @Test
    void leptonsNeedNoShower() throws Exception {
        bench.follow("Leptons alone");
        double sigma = bench.sample("ll.lhe").crossSection().sigma();
        for (String format : List.of("lhe", "hepmc3", "hepmc2")) {
            List<double[]> events = bench.delphes("ll-" + format + ".root");
            assertHolds(events, "ll." + format, false);
            assertThat(events.stream().filter(event -> event[2] > 0).count())
                    .as("muon pairs from " + format)
                    .isGreaterThan(events.size() / 2);
        }
        bench.run("micromamba activate rivet\nrivet -a MC_XS -o ll2.yoda ll.hepmc2");
        for (String file : List.of("ll.yoda", "ll2.yoda")) {
            assertThat(bench.yoda(file, "/_XSEC")).isCloseTo(sigma, withinPercentage(1e-3));
        }
    }

    /** Every event, with the cross section and its weights. */
    private static void assertHolds(List<double[]> simulated, String file, boolean variations) {
        List<Event> events = bench.events(file);
        double sigma = bench.sample(file).crossSection().sigma();
        assertThat(simulated).hasSameSizeAs(events);
        for (int i = 0; i < events.size(); i++) {
            double[] row = simulated.get(i);
            assertThat(row[0]).as(file).isCloseTo(sigma, withinPercentage(1e-3));
            assertThat(row[1]).as(file).isCloseTo(events.get(i).weight(), withinPercentage(1e-3));
            if (variations) {
                assertThat(row[row.length - 1])
                        .isCloseTo(events.get(i).variations().get(2), withinPercentage(1e-3));
            }
        }
    }
}
