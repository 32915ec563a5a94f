package hep.caliburn.lanes;

/**
 * Several step functions of the same variables, each a product over the variables. The values for one bin
 * of one variable lie side by side in a row, so that vector lanes run over the functions.
 */
public final class Table {
    public static final int BINS = 32;

    final int width;
    final int stride;
    final int factor;
    final int[] bins;
    final double[] values;

    /**
     * A table of zeros.
     *
     * @param width the number of functions
     * @param factor where a machine's memory has a factor common to all functions
     * @param bins where it has the bin of each variable, as {@link Elementary#floorInBits} gives it
     */
    public Table(int width, int factor, int[] bins) {
        this(width, factor, bins, new double[(bins.length * BINS + 1) * stride(width)]);
    }

    private Table(int width, int factor, int[] bins, double[] values) {
        this.width = width;
        this.factor = factor;
        this.bins = bins;
        this.values = values;
        stride = stride(width);
    }

    private static int stride(int width) {
        return (width + TableKernels.PARTS - 1) / TableKernels.PARTS * TableKernels.PARTS;
    }

    /** The very same functions, for a program that has the factor and the bins elsewhere. */
    public Table at(int otherFactor, int[] otherBins) {
        return new Table(width, otherFactor, otherBins, values);
    }

    /** A table of zeros of the same shape. */
    public Table blank() {
        return new Table(width, factor, bins);
    }

    /** The rows run through the bins of each variable in turn; one spare row follows. */
    public double get(int row, int function) {
        return values[row * stride + function];
    }

    /** Makes a function a weight times the product of its steps, which are in the order of the rows. */
    public void set(int function, double weight, double[] steps) {
        for (int row = 0; row < steps.length; row++) {
            values[row * stride + function] = steps[row] * (row < BINS ? weight : 1);
        }
    }

    public void add(Table other) {
        for (int i = 0; i < values.length; i++) {
            values[i] += other.values[i];
        }
    }

    /** The start of the row that a point has for a variable. */
    int row(double[] memory, int variable, int lane) {
        return (variable * BINS + (Elementary.floorFromBits(memory[bins[variable] + lane]) & (BINS - 1))) * stride;
    }

    int spareRow() {
        return bins.length * BINS * stride;
    }
}
