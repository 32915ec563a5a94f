package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.integration.Integrand;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;

/** Table 4: the W-pair signal with a vanishing width, against the cross section for stable W bosons. */
public final class ZeroWidth {
    private static final double ALPHA = 1 / 129.0;
    private static final double MW = 80.5;

    /** The paper's caption has 91.9, but its numbers are those of 91.19. */
    private static final double MZ = 91.19;

    private static final double SIN2W = 1 - MW * MW / (MZ * MZ);
    private static final double NARROWING = 1e5;

    /** Both W bosons decay to the chosen pairs in 1/9 x 1/3 of the cases. */
    private static final double BRANCHING = 1.0 / 27;

    /** The energies with the paper's Monte Carlo results and errors. */
    private static final double[][] TABLE = {
        {165, 11.96, 0.03}, {175, 18.45, 0.04}, {185, 20.40, 0.05}, {195, 20.79, 0.05}
    };

    private ZeroWidth() {}

    public static Suite suite() {
        return new Suite(
                "Table 4",
                Arrays.stream(TABLE)
                        .<LongFunction<Outcome>>map(row -> seed -> {
                            Card card = MatrixElementTables.scheme("paper")
                                    .with(Key.PROCESS, "mu- vm~ u d~")
                                    .with(Key.DIAGRAMS, "WW")
                                    .with(Key.SQRT_S, row[0])
                                    .with(Key.SIN2W, SIN2W)
                                    .with(Key.WIDTH_W, 3 * ALPHA * MW / (4 * SIN2W) / NARROWING)
                                    .with(Key.WIDTH_Z, 1e-6);
                            Value ours =
                                    References.integrate(card, seed).times(1 / (BRANCHING * NARROWING * NARROWING));
                            return new Outcome(
                                    "t4-" + Words.number(row[0]),
                                    ours,
                                    Optional.of(new Value(row[1], row[2])),
                                    Value.exact(stable(row[0])),
                                    row[2],
                                    "");
                        })
                        .toList());
    }

    /** The Born cross section of e+ e- to W+ W-, in pb. */
    public static double stable(double sqrtS) {
        double s = sqrtS * sqrtS;
        double r = MW * MW / s;
        double beta = Math.sqrt(1 - 4 * r);
        double log = Math.log((1 + beta) / (1 - beta)) / beta;
        double z = MZ * MZ / (s - MZ * MZ);
        double neutrino = (1 + 2 * r + 2 * r * r) * log - 1.25;
        double interference = z * (1 - 2 * SIN2W) * (2 * (r * r + 2 * r) * log - 1 / (12 * r) - 5.0 / 3 - r);
        double annihilation =
                z * z * (8 * SIN2W * SIN2W - 4 * SIN2W + 1) * beta * beta / 48 * (1 / (r * r) + 20 / r + 12);
        return Integrand.PICOBARN
                * Math.PI
                * ALPHA
                * ALPHA
                * beta
                / (2 * s * SIN2W * SIN2W)
                * (neutrino + interference + annihilation);
    }
}
