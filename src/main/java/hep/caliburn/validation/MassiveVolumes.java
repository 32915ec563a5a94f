package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** The volume of phase space with four heavy particles, through each mapping alone and by quadrature. */
public final class MassiveVolumes {
    private static final double SQRT_S = 200;

    private MassiveVolumes() {}

    /** Masses that take half the energy, and wide resonances that keep the variance of a constant low. */
    public static Suite suite() {
        Card card = Card.empty()
                .with(Key.SQRT_S, SQRT_S)
                .with(Key.MASS_E, 12)
                .with(Key.MASS_MU, 35)
                .with(Key.MASS_U, 20)
                .with(Key.MASS_D, 45)
                .with(Key.HADRON_THRESHOLDS, false)
                .with(Key.WIDTH_W, 40)
                .with(Key.WIDTH_Z, 40);
        List<LongFunction<Outcome>> checks = new ArrayList<>();
        for (String state : List.of("e- e+ mu- mu+", "e- ve~ u d~", "ve e+ mu- vm~")) {
            Integrand all = new Plan(new Settings(card.with(Key.PROCESS, state)), fermions -> 1, false)
                    .integrands()
                    .get(0);
            Value expected = Value.exact(crossSection(all.acceptance().dynamicMasses()));
            for (Mapping mapping : all.mappings()) {
                Integrand one = new Integrand(all.acceptance(), all.region(), List.of(mapping), null, all.factor());
                checks.add(seed -> Outcome.of(mapping.toString(), ModelIntegrals.integrate(one, 3e-3, seed), expected));
            }
        }
        return new Suite("Phase-space volume with masses", checks);
    }

    private static double crossSection(List<Double> masses) {
        return Volumes.flux(SQRT_S, masses) * Volumes.of(SQRT_S, masses.subList(Legs.FIRST_OUTGOING, masses.size()));
    }
}
