package hep.caliburn.downstream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The events of a HepMC3 file that Pythia wrote. */
record Showered(List<List<Line>> events) {
    /** A particle, with the place of its first mother in the event, or -1. */
    record Line(int pdg, int status, int mother, double px, double py, double pz, double energy) {
        double pt() {
            return Math.hypot(px, py);
        }

        double cosTheta() {
            return pz / Math.hypot(pt(), pz);
        }

        double mass() {
            return Math.sqrt(Math.max(0, energy * energy - px * px - py * py - pz * pz));
        }

        Vector3D momentum() {
            return new Vector3D(px, py, pz);
        }

        Line plus(Line other) {
            return new Line(0, 0, -1, px + other.px, py + other.py, pz + other.pz, energy + other.energy);
        }

        /** The momentum in the rest frame of another particle. */
        Vector3D seenFrom(Line frame) {
            double along = momentum().dotProduct(frame.momentum()) / (frame.energy + frame.mass());
            return momentum().add((along - energy) / frame.mass(), frame.momentum());
        }
    }

    static Showered read(Path file) throws IOException {
        List<List<Line>> events = new ArrayList<>();
        Map<Integer, Integer> vertices = new HashMap<>();
        try (Stream<String> lines = Files.lines(file)) {
            lines.map(line -> line.split("[ \\[\\],]+", -1)).forEach(words -> {
                if (words[0].equals("E")) {
                    events.add(new ArrayList<>());
                    vertices.clear();
                } else if (words[0].equals("V")) {
                    vertices.put(Integer.valueOf(words[1]), words[3].matches("\\d+") ? Integer.parseInt(words[3]) : 0);
                } else if (words[0].equals("P")) {
                    double[] x = Stream.of(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    events.get(events.size() - 1)
                            .add(new Line(
                                    (int) x[2],
                                    (int) x[8],
                                    vertices.getOrDefault((int) x[1], (int) x[1]) - 1,
                                    x[3],
                                    x[4],
                                    x[5],
                                    x[6]));
                }
            });
        }
        return new Showered(events);
    }

    /** The last copy of the first particle with this code. */
    static Line last(List<Line> event, int pdg) {
        int found = -1;
        for (int i = 0; i < event.size(); i++) {
            found = event.get(i).pdg() == pdg
                            && event.get(i).status() != 4
                            && (found < 0 || event.get(i).mother() == found)
                    ? i
                    : found;
        }
        return event.get(found);
    }

    static Line daughter(List<Line> event, Line mother, int pdg) {
        return event.stream()
                .filter(line -> line.pdg() == pdg
                        && line.mother() >= 0
                        && event.get(line.mother()).equals(mother))
                .findFirst()
                .orElseThrow();
    }
}
