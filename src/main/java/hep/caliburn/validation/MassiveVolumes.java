package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Integrand;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** The volume of phase space with four heavy particles, through each mapping alone and by quadrature. */
public final class MassiveVolumes {
    private static final double SQRT_S = 200;
    private static final int STEPS = 1000;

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

    /** For a squared matrix element of 1 GeV^-4: three two-body volumes, integrated over the masses of two pairs. */
    private static double crossSection(List<Double> m) {
        double room = SQRT_S - m.get(2) - m.get(3) - m.get(4) - m.get(5);
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            double excess = room * (i + 0.5) / STEPS;
            double first = m.get(2) + m.get(3) + excess;
            for (int j = 0; j < STEPS; j++) {
                double second = m.get(4) + m.get(5) + (room - excess) * (j + 0.5) / STEPS;
                sum += 4
                        * first
                        * second
                        * room
                        * (room - excess)
                        / (STEPS * STEPS)
                        * twoBody(SQRT_S, first, second)
                        * twoBody(first, m.get(2), m.get(3))
                        * twoBody(second, m.get(4), m.get(5));
            }
        }
        double flux = 2 * SQRT_S * Math.sqrt(SQRT_S * SQRT_S - 4 * m.get(0) * m.get(0));
        return Integrand.PICOBARN * sum / (flux * Math.pow(2 * Math.PI, 8));
    }

    private static double twoBody(double mass, double first, double second) {
        double s = mass * mass;
        return Math.PI / 2 * Math.sqrt((s - Math.pow(first + second, 2)) * (s - Math.pow(first - second, 2))) / s;
    }
}
