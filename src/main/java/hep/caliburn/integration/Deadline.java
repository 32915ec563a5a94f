package hep.caliburn.integration;

/** The time that a run may take. Without a limit, the clock never changes a result. */
record Deadline(long start, double seconds) {
    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    /** The share of the time that has passed; 0 without a limit. */
    double used() {
        return (System.nanoTime() - start) * 1e-9 / seconds;
    }
}
