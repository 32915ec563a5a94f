package hep.caliburn.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.beam.Beam;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Streams;
import hep.caliburn.run.Plan;
import hep.caliburn.support.Cards;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    /** Otherwise a point would get the density of another bin of the grids than the one that it was drawn from. */
    @ParameterizedTest
    @CsvSource({
        "e- ve~ u d~, exact",
        "e- e+ mu- mu+, exact",
        "vm vm~ b b~, massless",
        "mu- vm~ u d~ a, massless",
        "e- ve~ u d~ a, exact",
        "e- e+, exact",
        "mu- mu+ > b b~, exact",
        "z a, massless",
        "ve ve~ h, exact",
        "mu- mu+ a, exact",
        "ve ve~ a a, exact",
        "w+ w- a a, exact"
    })
    void aPointTellsTheNumbersThatMadeIt(String state, String masses) {
        Integrand integrand = new Plan(
                        new Settings(
                                Cards.modern(state, 240).with(Key.ISR, true).with(Key.MASSES, masses)),
                        null,
                        false)
                .integrands()
                .get(0);
        UniformRandomProvider random = new Streams(1).open();
        List<Beam> beams = List.of(Beam.of(Real.of(120)), Beam.of(Real.of(120)));
        int compared = 0;
        for (Mapping mapping : integrand.mappings()) {
            for (int trial = 0; trial < 3; trial++) {
                List<Real> numbers = random.doubles(mapping.dimensions(), 0.2, 0.8)
                        .mapToObj(Real::of)
                        .toList();
                Draw draw = new Draw(mapping, integrand.region(), numbers, Real.of(0.3), Real.of(trial % 2), beams);
                if (draw.margin().constant() > 0) {
                    Measure measure =
                            new Measure(mapping, integrand.region(), draw.point(), new Kinematics(draw.point()));
                    List<Real> told = measure.coordinates();
                    assertThat(draw.density().constant() / measure.density().constant())
                            .as("%s", mapping)
                            .isCloseTo(1, within(5e-3));
                    assertThat(told.stream().mapToDouble(Real::constant).toArray())
                            .as("%s", mapping)
                            .containsExactly(
                                    numbers.stream().mapToDouble(Real::constant).toArray(), within(1e-3));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(integrand.mappings().size());
    }
}
