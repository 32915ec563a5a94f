package hep.caliburn.corrections.loop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The loop integrals that have been asked for, each computed once. */
final class Integrals {
    private final Bubbles bubbles;
    private final ScalarIntegrals scalars;
    private final Map<Ring, Tensor> known = new HashMap<>();

    Integrals(Regulators regulators) {
        bubbles = new Bubbles(regulators);
        scalars = new ScalarIntegrals(regulators);
    }

    Tensor of(Ring ring) {
        return known.computeIfAbsent(ring, unused -> switch (ring.size()) {
            case 1 -> new Tensor(ring, this, bubbles.tadpole(ring.massSquared(0)));
            case 2 -> new Tensor(ring, this, bubbles.coefficients(ring));
            case 3 -> new Tensor(ring, this, scalars.triangle(ring));
            default -> new Tensor(ring, this, scalars.box(ring));
        });
    }

    /** A loop of one or two lines at the invariant of the second ring, along its tangent at that of the first. */
    Tensor alongTangent(Ring ring, Ring moved, Gauss gauss) {
        if (ring.size() == 1) {
            return of(ring);
        }
        double[] values = bubbles.coefficients(ring);
        double[] slopes = bubbles.slopes(ring, gauss);
        double step = moved.invariant(0, 1) - ring.invariant(0, 1);
        Arrays.setAll(values, n -> values[n] + step * slopes[n]);
        return new Tensor(moved, this, values);
    }
}
