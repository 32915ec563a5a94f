package hep.caliburn.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a test's own reader found in a file. These readers use no class of Caliburn. */
record Decoded(double sigma, List<Collision> events) {
    record Collision(int process, double weight, List<Double> variations, List<Row> rows) {}

    /** The mother is its particle code, or 0 for a beam and for what the beams make. */
    record Row(int pdg, boolean stable, int mother, double px, double py, double pz, double energy) {}

    /** Reads what the programs of src/test/cpp print. */
    static Decoded parse(String dump) {
        List<Collision> events = new ArrayList<>();
        double sigma = 0;
        for (String line : dump.lines().toList()) {
            double[] x = numbers(line);
            if (line.startsWith("E")) {
                sigma = x[0];
                events.add(new Collision(
                        (int) x[1], x[2], Arrays.stream(x).skip(3).boxed().toList(), new ArrayList<>()));
            } else if (line.startsWith("P")) {
                events.get(events.size() - 1)
                        .rows()
                        .add(new Row((int) x[0], x[1] == 1, (int) x[2], x[3], x[4], x[5], x[6]));
            }
        }
        return new Decoded(sigma, events);
    }

    /** The numbers of the lines of such a print that start with this letter. */
    static List<double[]> lines(String dump, String letter) {
        return dump.lines()
                .filter(line -> line.startsWith(letter))
                .map(Decoded::numbers)
                .toList();
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(" "))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
