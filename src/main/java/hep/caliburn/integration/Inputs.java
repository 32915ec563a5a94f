package hep.caliburn.integration;

import hep.caliburn.lanes.Program;

/** Where the numbers of one block of points come from. */
interface Inputs {
    /** How many points each channel gets. */
    int[] counts();

    /**
     * Draws a channel's next points into some lanes: its variables, each between 0 and {@link Channel#BINS}, then the
     * azimuth of the event and its reflection.
     */
    void draw(int channel, double[] memory, int from, int to);

    /** The last two, from 32 random bits. */
    static void orient(int bits, int dimensions, double[] memory, int lane) {
        memory[Program.input(dimensions) + lane] = ((bits >>> 1) + 0.5) * 0x1p-31;
        memory[Program.input(dimensions + 1) + lane] = bits & 1;
    }
}
