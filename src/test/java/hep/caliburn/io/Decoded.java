package hep.caliburn.io;

import java.util.List;

/** What a test's own reader found in a file. These readers use no class of Caliburn. */
record Decoded(double sigma, List<Collision> events) {
    record Collision(int process, double weight, List<Double> variations, List<Row> rows) {}

    /** The mother is its particle code, or 0 for a beam and for what the beams make. */
    record Row(int pdg, boolean stable, int mother, double px, double py, double pz, double energy) {}
}
