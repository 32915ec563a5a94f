package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.validation.Case;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudiesTest {
    @Test
    void fourJetsHaveTheBackgroundOfThePaper() {
        Card card = Case.D.card().without(Key.PROCESS).with(Key.SEED, 1).with(Key.PRECISION, 0.004);
        List<Studies.Contribution> states = Studies.signature(Run.of(card), "jet jet jet jet", "WW");
        double signal = states.stream()
                .flatMap(state -> state.signal().stream())
                .mapToDouble(CrossSection.State::sigma)
                .sum();
        double others = states.stream()
                .filter(state -> state.signal().isEmpty())
                .mapToDouble(state -> state.all().sigma())
                .sum();
        assertThat(states).hasSize(17);
        assertThat(others / signal).isBetween(0.075, 0.085);
    }

    @Test
    void aWindowHoldsWhatTheSameCutLetsThrough() {
        Card card = Case.A.card().with(Key.SEED, 1).with(Key.PRECISION, 0.003);
        MassAnalysis analysis = MassAnalysis.of(Run.of(card), List.of("W(3,4)", "W(5,6)"));
        assertThat(analysis.windows()).hasSize(2);
        Statistics.assertAgree(
                analysis.rows().stream().mapToDouble(MassAnalysis.Row::sigma).sum(),
                        analysis.total().error(),
                Case.A.reference().value(), Case.A.reference().error());
        MassAnalysis.Row both = analysis.rows().stream()
                .filter(row -> !row.inside().contains(false))
                .findFirst()
                .orElseThrow();
        CrossSection direct = Run.of(card.with(Key.SEED, 2))
                .where(f -> Math.abs(f.mass(3, 4) - 80.5) < 4.6 && Math.abs(f.mass(5, 6) - 80.5) < 4.6)
                .crossSection();
        Statistics.assertAgree(both.sigma(), both.error(), direct.sigma(), direct.error());
    }

    @Test
    void aScanGivesEachEnergyItsOwnCrossSection() {
        Card card = Case.A.card().with(Key.SEED, 1).with(Key.PRECISION, 0.005).with(Key.SQRT_S, "160:200:20");
        List<Studies.ScanPoint> scan = Studies.scan(Run.of(card));
        assertThat(scan).extracting(Studies.ScanPoint::sqrtS).containsExactly(160.0, 180.0, 200.0);
        CrossSection last = scan.get(2).crossSection();
        Statistics.assertAgree(
                last.sigma(),
                last.error(),
                Case.A.reference().value(),
                Case.A.reference().error());
        assertThat(scan.get(0).crossSection().sigma()).isLessThan(last.sigma() / 3);
    }

    /** Without the Z, a muon pair has the cross section 4 pi alpha^2 / 3s. */
    @Test
    void anyNumberCanBeScanned() {
        Card card = Cards.paper("mu- mu+", 100).with(Key.DIAGRAMS, "QED").with(Key.ALPHA, "0.005:0.01:0.005");
        assertThat(card.scanned()).containsExactly(Key.ALPHA);
        assertThatThrownBy(() -> Run.of(card)).hasMessageContaining("only xsec scans");
        List<CrossSection> scan = Studies.scan(Run.of(card.without(Key.ALPHA)), "model.alpha", List.of(0.005, 0.01));
        for (int i = 0; i < 2; i++) {
            Statistics.assertAgree(
                    scan.get(i).sigma(),
                    scan.get(i).error(),
                    4 * Math.PI * Math.pow(0.005 * (i + 1), 2) / 3e4 * 0.3893793721e9,
                    0);
        }
    }
}
