package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a point enters into a histogram.
 *
 * @param gate positive where it does; elsewhere the values mean nothing
 * @param values one for each axis
 */
public record Entry(Real gate, List<Real> values) {
    /** The gate, and then the values. */
    public List<Real> columns() {
        return Stream.concat(Stream.of(gate), values.stream()).toList();
    }
}
