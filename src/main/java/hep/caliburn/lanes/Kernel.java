package hep.caliburn.lanes;

/** One operation on the first {@code count} lanes of its registers. */
interface Kernel {
    void apply(double[] memory, Step step, int count);
}
