package hep.caliburn.request;

/** Hears what a run is doing. The library itself never prints. Calls come from the thread that called the library. */
public interface Monitor {
    /** Hears nothing. */
    Monitor SILENT = new Monitor() {};

    /** The work of a stage, such as "tuning", is done to this fraction; the total is an estimate that may change. */
    default void progress(String stage, double fraction) {}

    /** The cross section so far and its error, in pb, while a run tunes and integrates. */
    default void estimate(double sigma, double error) {}

    /** Something that the run does and that the user did not write, such as an added cut. */
    default void note(String message) {}

    /** Something that may make the result other than the user expects. */
    default void warning(String message) {}
}
