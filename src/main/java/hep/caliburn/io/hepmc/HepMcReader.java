package hep.caliburn.io.hepmc;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.Family;
import hep.caliburn.io.Lines;
import hep.caliburn.io.SampleText;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link HepMcWriter} wrote. */
final class HepMcReader implements EventReader {
    private static final List<String> PARTICLE_ATTRIBUTES = List.of("flow1", "flow2", "helicity");
    private static final List<String> FROM_HELICITY = List.of("spin", "theta", "phi");

    private final Lines lines;
    private final Sample sample;
    private final int nominalBeams;
    private String line;

    HepMcReader(Lines lines) throws IOException {
        this.lines = lines;
        lines.expect(HepMcFormat.VERSION);
        lines.expect(HepMcFormat.START);
        StringBuilder record = new StringBuilder();
        boolean hasNominalBeams = false;
        for (line = lines.next();
                !line.startsWith("E ") && !line.equals(HepMcFormat.END) && record.length() <= SampleText.LONGEST;
                line = lines.next()) {
            hasNominalBeams |= line.equals(HepMcFormat.SMEARED);
            if (line.startsWith(HepMcFormat.RECORD)) {
                record.append(URLDecoder.decode(
                                line.substring(line.indexOf(':') + 1).replace("+", "%2B"), StandardCharsets.US_ASCII))
                        .append('\n');
            }
        }
        sample = SampleText.read(record.toString());
        nominalBeams = hasNominalBeams ? 2 : 0;
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        if (line.equals(HepMcFormat.END)) {
            lines.expectEnd();
            return null;
        }
        if (!lines.word().equals("E")) {
            throw lines.unexpected();
        }
        lines.word();
        lines.word();
        int count = Family.count(lines.integer() - nominalBeams);
        lines.expect("U GEV MM");
        lines.next();
        lines.word();
        double weight = lines.number();
        List<Double> variations = new ArrayList<>();
        while (variations.size() < sample.variations().size()) {
            variations.add(lines.number());
        }
        int[][] attributes = new int[count][PARTICLE_ATTRIBUTES.size()];
        double scale = 0;
        int process = 0;
        List<Particle> particles = new ArrayList<>();
        while (particles.size() < count) {
            lines.next();
            String kind = lines.word();
            int id = lines.integer();
            int row = id - nominalBeams;
            if (kind.equals("P") && id > 0 && row <= 0) {
                continue;
            }
            if (kind.equals("P") && row == particles.size() + 1) {
                particles.add(particle(attributes[row - 1]));
            } else if (kind.equals("A") && id > 0) {
                String name = lines.word();
                if (!FROM_HELICITY.contains(name)) {
                    attributes[row - 1][PARTICLE_ATTRIBUTES.indexOf(name)] = lines.integer();
                }
            } else if (kind.equals("A")) {
                String name = lines.word();
                scale = name.equals("event_scale") ? lines.number() : scale;
                process = name.equals("signal_process_id") ? lines.integer() : process;
            } else if (!kind.equals("V")) {
                throw lines.unexpected();
            }
        }
        line = lines.next();
        return new Event(process, weight, variations, scale, particles);
    }

    private Particle particle(int[] attributes) throws IOException {
        int mother = Family.mother(lines.integer() - nominalBeams);
        int pdg = lines.integer();
        double[] p = {lines.number(), lines.number(), lines.number(), lines.number(), lines.number()};
        return new Particle(
                pdg,
                Family.status(lines.integer()),
                mother,
                attributes[0],
                attributes[1],
                p[0],
                p[1],
                p[2],
                p[3],
                p[4],
                attributes[2]);
    }
}
