package hep.caliburn.integration;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.lanes.Backend;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.Plan;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class TailTest {
    private static final int POINTS = 150_000;

    /** The channels start with nearly nothing for the mappings of the light pair, which makes a tenth of the rate. */
    @Test
    void aPeakThatTuningMissedGetsChannelsAndKeepsItsRate() {
        Card card = Cards.modern("mu- mu+ vm vm~", 240).with(Key.CUTS, "m(mu-, mu+) > 1");
        Integrand integrand =
                new Plan(new Settings(card), null, true).integrands().get(0);
        Sampler blind = new Sampler(
                integrand,
                Channel.normalised(Channel.untuned(integrand.mappings()).stream()
                        .filter(channel -> !integrand
                                .mappings()
                                .get(channel.mapping())
                                .toString()
                                .contains("34:MASSLESS"))
                        .toList()));
        Workspace workspace = new Workspace(Backend.fastest());
        CrossSection expected = Cards.sigma(card, 0.003);
        Integral integral = new Integral(integrand, 1, new Streams(1));
        integral.sampler = blind;
        integral.add(blind.sum(new Streams(2).open(), 4000, 1, workspace), true);
        integrate(integral, workspace);
        Accumulator after = Tail.shortened(blind, integral, 1e4, integral.heaviest.rows(), workspace)
                .sum(new Streams(3).open(), POINTS, expected.sigma(), workspace);
        assertThat(after.largest()).isLessThan(integral.accumulator.largest() / 10);
        Statistics.assertAgree(after.mean(), after.error(), expected.sigma(), expected.error());
    }

    /** The searches find nothing near such a weight, but it would still set the cap. */
    @Test
    void oneFreakWeightDoesNotSetTheCap() {
        Card card = Cards.modern("mu- vm~ u d~", 200).with(Key.CUTS, Cards.ACCEPTANCE);
        Integrand integrand =
                new Plan(new Settings(card), null, true).integrands().get(0);
        Target target = new Target(0.01, sigma -> 1e6, 1e-4, false, Double.POSITIVE_INFINITY, 0);
        try (Workers workers = new Workers(2, Backend.fastest())) {
            List<List<Integral>> families = new Tuner(target, workers, Deadline.in(target.seconds()), Monitor.SILENT)
                    .tune(List.of(new Integrator.Request(integrand, 1, new Streams(1))));
            Integral integral = families.get(0).get(0);
            Workspace workspace = new Workspace(Backend.fastest());
            integrate(integral, workspace);
            double usual = Caps.of(families, target).get(integral);

            Integral.Block freak = new Integral.Block(new Accumulator(integral.typical), new Heaviest(1));
            integral.sampler.sample(new Streams(2).open(), 8, workspace, batch -> {
                batch.size = 1;
                batch.weights[0] = 20 * usual;
                freak.sums().add(batch);
                freak.heaviest().add(batch);
            });
            freak.sums().tried(8);
            integral.add(freak);
            assertThat(Caps.of(families, target).get(integral)).isGreaterThan(10 * usual);

            Mending.run(families, target, workers);
            integrate(integral, workspace);
            assertThat(Caps.of(families, target).get(integral)).isLessThan(2 * usual);
        }
    }

    private static void integrate(Integral integral, Workspace workspace) {
        while (integral.blocks < POINTS / Integral.LARGEST_BLOCK) {
            integral.add(integral.sample(integral.blocks, workspace));
        }
    }

    @Test
    void theFirstTrialSparesMostPointsAndLeavesTheSumAndTheLargeWeights() {
        Card card = Cards.modern("e- ve~ u d~", 240).with(Key.ISR, true).with(Key.CUTS, Cards.ACCEPTANCE);
        Integrand integrand =
                new Plan(new Settings(card), null, true).integrands().get(0);
        Sampler sampler = new Sampler(integrand, Channel.untuned(integrand.mappings()));
        Workspace workspace = new Workspace(Backend.fastest());
        Accumulator plain = sampler.sum(new Streams(1).open(), POINTS, 0.5, workspace);
        double cap = plain.cap(0.02);
        Accumulator thinned = new Accumulator(0.5);
        sampler.sampleFor(cap, new Streams(2).open(), POINTS, workspace, thinned::add);
        thinned.tried(POINTS);
        assertThat(thinned.passed()).isLessThan(plain.passed() / 2);
        Statistics.assertAgree(thinned.mean(), thinned.error(), plain.mean(), plain.error());
        long above = plain.countAbove(cap);
        assertThat(above).isGreaterThan(50);
        Statistics.assertAgree(thinned.countAbove(cap), Math.sqrt(above), above, Math.sqrt(above));
    }
}
