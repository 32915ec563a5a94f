package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import java.util.Arrays;
import java.util.function.LongFunction;

/** The five benchmark cases, with their cross sections from EXCALIBUR in pb. */
public enum Case {
    A("mu- vm~ u d~", 200, "cosangle(u, d~) < 0.9; m(u, d~) > 10", 0.36017, 0.00013),
    B("e- ve~ u d~", 200, "cosangle(u, d~) < 0.9; m(u, d~) > 10", 0.37364, 0.00014),
    C("e- e+ ve ve~", 500, "m(e-, e+) > 30", 0.06019, 0.00004),
    D("u u~ d d~", 200, "m(visible, visible) > 10; cosangle(visible, visible) < 0.9", 0.8990, 0.0006),
    E("e- e+ e- e+", 200, "m(visible, visible) > 10", 0.002341, 0.000002);

    private final String state;
    private final double sqrtS;
    private final String cuts;
    private final double sigma;
    private final double error;

    Case(String state, double sqrtS, String cuts, double sigma, double error) {
        this.state = state;
        this.sqrtS = sqrtS;
        this.cuts = cuts;
        this.sigma = sigma;
        this.error = error;
    }

    public Card card() {
        return MatrixElementTables.scheme("paper")
                .with(Key.PROCESS, state)
                .with(Key.SQRT_S, sqrtS)
                .with(Key.CUTS, "E(visible) > 20; abs(costheta(visible)) < 0.9; " + cuts);
    }

    public Value reference() {
        return new Value(sigma, error);
    }

    public static Suite suite() {
        return new Suite(
                "Benchmark cases",
                Arrays.stream(values())
                        .<LongFunction<Outcome>>map(one -> seed ->
                                Outcome.of("case " + one, References.integrate(one.card(), seed), one.reference()))
                        .toList());
    }
}
