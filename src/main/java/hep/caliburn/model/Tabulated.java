package hep.caliburn.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that is computed when it is first needed, unless a stored copy comes first. */
public final class Tabulated {
    private final Supplier<double[]> calculation;
    private double @Nullable [] values;

    public Tabulated(Supplier<double[]> calculation) {
        this.calculation = calculation;
    }

    public synchronized double[] values() {
        if (values == null) {
            values = calculation.get();
        }
        return values.clone();
    }

    public synchronized void restore(double[] stored) {
        values = stored.clone();
    }
}
