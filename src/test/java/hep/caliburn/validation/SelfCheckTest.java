package hep.caliburn.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.lanes.Backend;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.Subprocess;
import hep.caliburn.support.Cards;
import hep.caliburn.support.RandomStates;
import java.util.Collections;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SelfCheckTest {
    private static Settings settings(long seed, int particles) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Settings(Cards.modern(RandomStates.draw(random, particles), random.nextDouble(900, 2000))
                .with(Key.QCD, true)
                .with(Key.HIGGS, true));
    }

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void amplitudesHaveTheirSymmetries(@ForAll long seed) {
        Settings settings = settings(seed, 2 + Math.floorMod(seed, 4));
        assertThat(new SelfCheck(settings, settings.single()).amplitudes())
                .as(settings.card().toString())
                .hasSizeGreaterThan(1)
                .allMatch(SelfCheck.Finding::passes);
    }

    @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
    void mappingsHaveTheirVolumes(@ForAll long seed) {
        Settings settings = settings(seed, 2 + Math.floorMod(seed, 4));
        try (Workers workers = new Workers(1, Backend.fastest())) {
            assertThat(new SelfCheck(settings, settings.single()).volumes(3, workers))
                    .as(settings.card().toString())
                    .isNotEmpty()
                    .allMatch(SelfCheck.Finding::passes);
        }
    }

    /** The check must notice one missing graph. */
    @Test
    void aPartOfTheGraphsFailsTheWardIdentity() {
        Settings settings = new Settings(Cards.modern("w+ w- a", 500));
        Subprocess all = settings.single();
        Subprocess part = new Subprocess(
                all.state(), all.diagrams().subList(1, all.diagrams().size()));
        assertThat(new SelfCheck(settings, part).amplitudes())
                .filteredOn(finding -> finding.name().startsWith("Ward"))
                .singleElement()
                .matches(finding -> !finding.passes());
    }

    /** Without masses, n particles have (pi/2)^(n - 1) s^(n - 2) / ((n - 1)! (n - 2)!). */
    @Test
    void theQuadratureGivesTheVolumeOfMasslessParticles() {
        assertThat(Volumes.of(10, Collections.nCopies(5, 0.0)))
                .isCloseTo(Math.pow(Math.PI / 2, 4) * 1e6 / (24 * 6), withinPercentage(1e-6));
    }
}
