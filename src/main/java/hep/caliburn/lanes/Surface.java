package hep.caliburn.lanes;

/** A function of two variables between 0 and 1, interpolated linearly between evenly spaced values. */
public final class Surface {
    private Surface() {}

    /**
     * The value at a point.
     *
     * @param values a row of this many columns for each value of x
     */
    public static Real at(double[] values, int columns, Real x, Real y) {
        int rows = values.length / columns;
        double[] constants = new double[3 + values.length];
        constants[0] = x.factor() * (rows - 1);
        constants[1] = y.factor() * (columns - 1);
        constants[2] = columns;
        System.arraycopy(values, 0, constants, 3, values.length);
        if (!x.isConstant() || !y.isConstant()) {
            return Real.record(Operation.LOOK_UP, new Real[] {x, y}, constants);
        }
        return Real.of(Step.constant(Operation.LOOK_UP, constants));
    }
}
