package hep.caliburn.cli;

/** One command, with its flags already read into its fields. */
interface Action {
    /** Does the work, and says whether what it checked was in order. */
    boolean run(Console console);
}
