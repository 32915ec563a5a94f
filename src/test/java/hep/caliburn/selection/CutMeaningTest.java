package hep.caliburn.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.beam.Beams;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vm mu+ d u~   | E(mu-) > 90 or E(mu+) > 90                              | E(mu+) > 90
            vm mu+ d u~   | not (E(mu-) > 90 and E(mu+) > 80)                       | E(mu+) <= 80
            vm mu+ d u~   | not (E(mu-) > 90 or E(mu+) > 80) or E(d) > 1            | E(mu+) <= 80 or E(d) > 1
            vm mu+ d u~   | (E(mu-) > 90 and E(d) > 5) or (E(mu+) > 80 and E(d) > 6) | E(mu+) > 80 and E(d) > 6
            vm mu+ d u~   | E(mu-) > 90 and E(d) > 5                                | E(d) > 5
            vm mu+ d u~   | E(mu-) > 90 or E(ta-) > 90                              | always
            vm mu+ d u~   | max(E(jet)) < 100                                       | E(d) < 100 and E(u~) < 100
            vm mu+ d u~   | max(E(jet)) > 50                                        | max(E(d), E(u~)) > 50
            vm mu+ d u~   | any(pt(jet) > 20)                                       | pt(d) > 20 or pt(u~) > 20
            vm mu+ d u~   | not any(pt(jet) > 20)                                   | pt(d) <= 20 and pt(u~) <= 20
            vm mu+ d u~   | theta(l+) > 0.5 rad                                     | theta(mu+) > 28.64788976
            vm mu+ d u~   | theta(E2) > 500 mrad                                    | theta(mu+) > 28.64788976
            u u~ u u~     | any(pt(lepton) > 20)                                    | never
            u u~ u u~     | all(pt(lepton) > 20)                                    | always
            u u~ u u~     | min(E(u)) > min(3, 4)                                   | E(3) > 3 and E(5) > 3
            b b~ c c~     | pt(j) > 1                                               | pt(c) > 1 and pt(c~) > 1
            """)
    void aCutMeansWhatAPhysicistReads(String state, String cut, String meaning) {
        assertThat(meaning(state, cut, Set.of())).isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(costheta(lepton)) < 0.9          | always
            pt(lepton) > 0.1 * E(lepton)         | always
            abs(costheta(e-)) < 0.9              | abs(costheta(e-)) < 0.9
            abs(costheta(lepton)) > 0.99         | abs(costheta(e-)) > 0.99
            costheta(lepton) > -0.9              | costheta(e-) > -0.9
            1 < theta(lepton) < 10               | theta(e-) < 10
            pt(lepton) > 10 or E(lepton) > 99    | pt(e-) > 10 or E(e-) > 99
            min(pt(visible)) > 5                 | pt(u) > 5 and pt(d~) > 5
            """)
    void forwardElectronsPassOverJustTheCutsThatKeepThemFromTheBeam(String cut, String meaning) {
        assertThat(meaning("e- ve~ u d~", cut, Set.of(Species.ELECTRON))).isEqualTo(meaning);
    }

    /** Particle 3 has pt 30 at phi = 0 and pz 40; particle 4 has pt 12 at phi = -90 degrees and pz -5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            phi(4)          | -90
            phi(3, 4)       | -21.801409486
            deltaphi(3, 4)  | 90
            angle(3, 4)     | 107.920213139
            deltaR(3, 4)    | 2.174774954
            rapidity(3)     | 1.098612289
            rapidity(3, 4)  | 0.626381484
            p(3, 4)         | 47.634021455
            pz(3, 4)        | 35
            sqrt(E(3) - 1)  | 7
            min(E(lepton))  | 13
            max(p(3), 60)   | 60
            theta(3) / (1 rad) | 0.643501109
            """)
    void observablesHaveTheirTextbookValues(String text, double expected) {
        List<Momentum> momenta = Stream.of(
                        new double[] {50, 30, 0, 40},
                        new double[] {13, 0, -12, -5},
                        new double[] {5, 3, 4, 0},
                        new double[] {5, 4, 3, 0})
                .map(p -> Momentum.onShell(Real.ZERO, Real.of(p[0]), Real.of(p[1]), Real.of(p[2]), Real.of(p[3])))
                .toList();
        Laboratory lab = new Laboratory(ProcessPattern.single("mu- mu+ u u~"), momenta, Beams.plain(200), Masses.NONE);
        assertThat(Quantity.values(List.of(new Quantity(text)), lab))
                .singleElement()
                .satisfies(entry -> assertThat(entry.values().get(0).constant()).isCloseTo(expected, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(abs(rapidity(all))) < 2",
                "min(p(all)) > 20",
                "angle(all, all) > 20",
                "all(sqrt(pt(all)) > 3); deltaR(all, all) > 1",
                "pz(3) < -20"
            })
    @Tag("long")
    void narrowedSamplingLosesNothing(String cuts) {
        Card card = Cards.paper("mu- vm~ u d~", 200);
        String hidden = Arrays.stream(cuts.split(";"))
                .map(cut -> "(" + cut + ") or E(3) < 0")
                .collect(Collectors.joining(";"));
        CrossSection narrowed = Cards.sigma(card.with(Key.CUTS, cuts), 0.004);
        Statistics.assertAgree(narrowed, Cards.sigma(card.with(Key.CUTS, hidden).with(Key.SEED, 2), 0.004));
    }

    private static String meaning(String state, String cut, Set<Species> untagged) {
        Subprocess process = new Subprocess(ProcessPattern.single(state), List.of());
        return new Acceptance(process, Beams.plain(200), List.of(), MassScheme.MASSLESS, untagged)
                .meaning(new Cut(cut));
    }
}
