package hep.caliburn.integration;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.lanes.Backend;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.Integration;
import hep.caliburn.run.Plan;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyTest {
    private static final double OVERWEIGHT = 0.003;
    private static final Card LEPTONS = Cards.modern("mu- vm~ u d~", 200)
            .with(Key.PROCESS, List.of("ta- vt~ c s~", "mu- vm~ u d~", "e- ve~ u d~"))
            .with(Key.CUTS, Cards.ACCEPTANCE)
            .with(Key.ISR, true);

    @TempDir
    Path folder;

    @Test
    void statesThatDifferInMassShareChannelsAndKeepTheirCrossSectionsAndTheBound() throws IOException {
        Integration integration = integrate(LEPTONS);
        Path file = Files.write(
                folder.resolve("a.grid"),
                integration.toGrid(new Settings(LEPTONS).toToml()).toBytes());
        GridFile grid = GridFile.read(file);
        assertThat(IntStream.range(0, 3).map(grid::firstWithChannelsOf)).containsExactly(0, 0, 2);

        Estimate tau = grid.tunings().get(0).estimate();
        CrossSection alone = Cards.sigma(LEPTONS.with(Key.PROCESS, "ta- vt~ c s~"), 0.003);
        Statistics.assertAgree(tau.sigma(), tau.error(), alone.sigma(), alone.error());

        // Fresh points, drawn with the tables that were read back.
        double above = 0;
        try (Workers workers = new Workers(1, Backend.fastest())) {
            for (Tuned tuned :
                    Integration.restore(integration.integrands(), grid, workers).tunings()) {
                Estimate estimate = tuned.estimate();
                Accumulator fresh = new Accumulator(estimate.sigma());
                tuned.sampler().sample(new Streams(2).open(), 50_000, new Workspace(Backend.fastest()), fresh::add);
                fresh.tried(50_000);
                Statistics.assertAgree(fresh.mean(), fresh.error(), estimate.sigma(), estimate.error());
                above += fresh.shareAbove(estimate.cap()) * estimate.sigma();
            }
        }
        assertThat(above / integration.crossSection().sigma()).isBetween(OVERWEIGHT / 30, OVERWEIGHT);
    }

    @Test
    void aCutOnOneFlavourKeepsThemApart() {
        Card card = LEPTONS.with(Key.CUTS, Cards.ACCEPTANCE + "; E(mu-) > 60");
        assertThat(Family.of(new Plan(new Settings(card), null, true)
                        .integrands().stream()
                                .map(integrand -> new Integrator.Request(integrand, 1, new Streams(1)))
                                .toList()))
                .hasSize(3);
    }

    private static Integration integrate(Card card) {
        try (Workers workers = new Workers(2, Backend.fastest())) {
            return new Plan(new Settings(card), null, true)
                    .integrate(
                            new Target(0.003, sigma -> 30_000, OVERWEIGHT, false, Double.POSITIVE_INFINITY, 0),
                            workers,
                            Monitor.SILENT);
        }
    }
}
