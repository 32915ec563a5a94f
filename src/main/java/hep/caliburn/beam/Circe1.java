package hep.caliburn.beam;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;

/**
 * The parametrisation of T. Ohl, hep-ph/9607454: for each beam, a0 delta(1 - x) + a1 x^a2 (1 - x)^a3. Its sets here are
 * those of the accelerator ILC in version 10.
 */
final class Circe1 {
    static final String NAME = "circe1:ILC:10";

    private static final int BINS = 64;

    /** By energy: a0, a2 and a3. The norm gives a1. */
    private static final Map<Double, List<Double>> SETS = Map.of(
            250.0, List.of(0.59996, 26.647, -0.64331),
            350.0, List.of(0.58875, 18.594, -0.63380),
            500.0, List.of(0.46755, 8.3463, -0.62311));

    private Circe1() {}

    static List<Cell> cells(String name, double sqrtS) {
        List<Double> set = SETS.get(sqrtS);
        if (!name.equalsIgnoreCase(NAME) || set == null) {
            throw new RequestException("there is no parametrisation " + Words.quote(name) + " for "
                    + Words.number(sqrtS) + " GeV. There is " + NAME
                    + ", for 250, 350 and 500 GeV; otherwise name a CIRCE2 or GUINEA-PIG file.");
        }
        // In u = (1 - x)^(a3 + 1), the peak is flat.
        double exponent = 1 / (set.get(2) + 1);
        DoubleUnaryOperator map = u -> 1 - StrictMath.pow(u, exponent);
        DoubleUnaryOperator below = x -> x <= 0 || x >= 1 ? x : Beta.regularizedBeta(x, set.get(1) + 1, set.get(2) + 1);
        Map<Cell.Span, Double> axis = new LinkedHashMap<>(Map.of(Cell.Span.flat(1, 1), set.get(0)));
        for (double bin = 0; bin < BINS; bin++) {
            Cell.Span span = new Cell.Span(bin / BINS, (bin + 1) / BINS, map, set.get(1));
            axis.put(
                    span,
                    (1 - set.get(0)) * (below.applyAsDouble(span.highest()) - below.applyAsDouble(span.lowest())));
        }
        List<Cell> cells = new ArrayList<>();
        axis.forEach((first, a) -> axis.forEach((second, b) -> cells.add(new Cell(first, second, a * b, 0, 0, false))));
        return cells;
    }
}
