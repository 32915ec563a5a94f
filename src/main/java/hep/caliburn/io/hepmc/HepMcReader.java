package hep.caliburn.io.hepmc;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.Lineage;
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
    /** Only the first three are kept: the others follow from the helicity. */
    private static final List<String> PARTICLE_ATTRIBUTES =
            List.of("flow1", "flow2", "helicity", "spin", "theta", "phi");

    private static final int KEPT = 3;

    private final Lines lines;
    private final Sample sample;
    private final int nominalBeams;

    HepMcReader(Lines lines) throws IOException {
        this.lines = lines;
        lines.expect(HepMcFormat.VERSION);
        lines.expect(HepMcFormat.START);
        StringBuilder record = new StringBuilder();
        boolean smeared = false;
        while (!lines.next().startsWith("E ") && !lines.is(HepMcFormat.END) && record.length() <= SampleText.LONGEST) {
            smeared |= lines.is(HepMcFormat.SMEARED);
            if (lines.startsWith(HepMcFormat.RECORD)) {
                String line = lines.text();
                record.append(URLDecoder.decode(
                                line.substring(line.indexOf(':') + 1).replace("+", "%2B"), StandardCharsets.US_ASCII))
                        .append('\n');
            }
        }
        sample = SampleText.read(record.toString());
        nominalBeams = smeared ? 2 : 0;
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        if (lines.is(HepMcFormat.END)) {
            lines.expectEnd();
            return null;
        }
        if (!lines.take("E")) {
            throw lines.unexpected();
        }
        int count = Lineage.count(lines.skip().skip().integer() - nominalBeams);
        lines.expect("U GEV MM");
        double weight = lines.next().skip().number();
        List<Double> variations = new ArrayList<>();
        while (variations.size() < sample.variations().size()) {
            variations.add(lines.number());
        }
        int[] attributes = new int[KEPT * count];
        double scale = 0;
        int process = 0;
        Particle[] particles = new Particle[count];
        // Nominal beams come first, and are passed over.
        for (int row = -nominalBeams; row < count; ) {
            if (lines.next().take("A")) {
                int id = lines.integer();
                if (id > 0) {
                    attribute(attributes, id - nominalBeams - 1);
                } else if (lines.take("event_scale")) {
                    scale = lines.number();
                } else if (lines.take("signal_process_id")) {
                    process = lines.integer();
                }
            } else if (lines.take("P") && lines.integer() == nominalBeams + row + 1) {
                if (row >= 0) {
                    particles[row] = particle(attributes, row);
                }
                row++;
            } else if (!lines.startsWith("V ")) {
                throw lines.unexpected();
            }
        }
        lines.next();
        return new Event(process, weight, variations, scale, List.of(particles));
    }

    private void attribute(int[] attributes, int row) throws IOException {
        for (int i = 0; i < PARTICLE_ATTRIBUTES.size(); i++) {
            if (lines.take(PARTICLE_ATTRIBUTES.get(i))) {
                if (i < KEPT) {
                    attributes[KEPT * row + i] = lines.integer();
                }
                return;
            }
        }
        throw lines.unexpected();
    }

    private Particle particle(int[] attributes, int row) throws IOException {
        int mother = Lineage.mother(lines.integer() - nominalBeams);
        int pdg = lines.integer();
        double[] p = {lines.number(), lines.number(), lines.number(), lines.number(), lines.number()};
        Particle.Status status = Lineage.status(lines.integer());
        int at = KEPT * row;
        return new Particle(
                pdg,
                status,
                mother,
                attributes[at],
                attributes[at + 1],
                p[0],
                p[1],
                p[2],
                p[3],
                p[4],
                attributes[at + 2]);
    }
}
