package hep.caliburn.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.support.Cards;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayersTest {
    @TempDir
    Path folder;

    @Test
    void theLayersOfASplitFileAreItsGroupsAndAddUp() {
        Card card = Cards.rough(Cards.modern("", 240), 10)
                .with(Key.SPLIT, true)
                .with(Key.HISTOGRAM_POINTS, 1000)
                .with(Key.PROCESS, List.of("mu- mu+", "mu- mu+ vm vm~", "mu- mu+ vt vt~", "mu- mu+ h"))
                .with(Key.HISTOGRAM, List.of(Cards.histogram("angle", "costheta(mu-)", 2, List.of(-1, 1))));
        CrossSection total = Run.of(card)
                .generate(List.of(folder.resolve("x.aida")), false)
                .sample()
                .crossSection();
        Report report = Report.of(List.of(folder.resolve("x.aida"))).stacked().scaledTo(2);

        assertThat(report.yields())
                .map(row -> row.get(1))
                .containsExactly("layer", "ZZ", "WW", "Z/gamma*", "Higgs", "total");
        assertThat(report.by(Report.By.SIGNAL).yields())
                .map(row -> row.get(1))
                .containsExactly("layer", "background", "Higgs", "total");
        List<String[]> bins = new String(report.by(Report.By.STATE).render(Path.of("x.csv")), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        for (CrossSection.State state : total.processes()) {
            assertThat(bins.stream()
                            .filter(cells -> cells[1].equals(state.finalState()))
                            .mapToDouble(cells -> Double.parseDouble(cells[6]))
                            .sum())
                    .isCloseTo(2000 * state.sigma(), withinPercentage(1e-6));
        }
    }
}
