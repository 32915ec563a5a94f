package hep.caliburn.io.hepmc;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.Lines;
import hep.caliburn.io.SampleText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link HepMc2Writer} wrote. */
final class HepMc2Reader implements EventReader {
    private final Lines lines;
    private final Sample sample;

    HepMc2Reader(Lines lines) throws IOException {
        this.lines = lines;
        lines.expect(HepMc2Format.VERSION);
        StringBuilder record = new StringBuilder();
        while (lines.next().startsWith(HepMc2Format.RECORD) && record.length() <= SampleText.LONGEST) {
            record.append(lines.text().substring(HepMc2Format.RECORD.length())).append('\n');
        }
        sample = SampleText.read(record.toString());
        if (!lines.is(HepMc2Format.START)) {
            throw lines.unexpected();
        }
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        if (lines.next().is(HepMc2Format.END)) {
            lines.expectEnd();
            return null;
        }
        double scale = current("E").skip().skip().number();
        int process = lines.skip().skip().integer();
        int vertices = lines.skip().integer();
        double weight = lines.skip().skip().skip().skip().number();
        List<Double> variations = new ArrayList<>();
        while (variations.size() < sample.variations().size()) {
            variations.add(lines.number());
        }
        following("N");
        lines.expect("U GEV MM");
        following("C");
        SortedMap<Integer, Particle> particles = new TreeMap<>();
        for (int vertex = 1; vertex <= vertices; vertex++) {
            int count = following("V").skip().skip().skip().skip().skip().skip().integer() + lines.integer();
            for (int i = 0; i < count && particles.size() <= HepMc2Format.NOMINAL_BEAMS + Lineage.MOST_LINES; i++) {
                particles.put(following("P").integer(), particle(Lineage.mother(vertex - 1)));
            }
        }
        List<Particle> own =
                List.copyOf(particles.tailMap(HepMc2Format.NOMINAL_BEAMS + 1).values());
        Lineage.count(own.size());
        return new Event(process, weight, variations, scale, own);
    }

    private Particle particle(int mother) throws IOException {
        int pdg = lines.integer();
        double[] p = {lines.number(), lines.number(), lines.number(), lines.number(), lines.number()};
        Particle.Status status = Lineage.status(lines.integer());
        int helicity = (int) (-Math.signum(lines.number()) + Math.signum(lines.number()));
        int[] flows = new int[3];
        for (int count = lines.skip().integer(); count > 0; count--) {
            flows[lines.integer()] = lines.integer();
        }
        return new Particle(pdg, status, mother, flows[1], flows[2], p[0], p[1], p[2], p[3], p[4], helicity);
    }

    private Lines following(String key) throws IOException {
        lines.next();
        return current(key);
    }

    private Lines current(String key) throws IOException {
        if (!lines.take(key)) {
            throw lines.unexpected();
        }
        return lines;
    }
}
