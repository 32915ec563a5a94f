package hep.caliburn.io.lhe;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.Lines;
import hep.caliburn.io.Markup;
import hep.caliburn.io.SampleText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link LheWriter} wrote. */
final class LheReader implements EventReader {
    private final Lines lines;
    private final Sample sample;

    LheReader(Lines lines) throws IOException {
        this.lines = lines;
        if (lines.next().startsWith("<?xml")) {
            lines.next();
        }
        if (!lines.is(LheFormat.OPENING)) {
            throw lines.unexpected();
        }
        lines.expect("<header>");
        lines.expect("<caliburn>");
        StringBuilder record = new StringBuilder();
        while (!lines.next().is("</caliburn>") && record.length() <= SampleText.LONGEST) {
            record.append(Markup.unescape(lines.text())).append('\n');
        }
        sample = SampleText.read(record.toString());
        while (!lines.is("</init>")) {
            lines.next();
        }
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        if (lines.next().is(LheFormat.CLOSING)) {
            lines.expectEnd();
            return null;
        }
        if (!lines.is("<event>")) {
            throw lines.unexpected();
        }
        lines.next();
        Particle[] particles = new Particle[Lineage.count(lines.integer())];
        int process = lines.integer();
        double weight = lines.number();
        double scale = lines.number();
        for (int i = 0; i < particles.length; i++) {
            particles[i] = particle();
        }
        if (lines.next().startsWith("<scales ")) {
            lines.next();
        }
        List<Double> variations = new ArrayList<>();
        if (lines.is("<rwgt>")) {
            while (variations.size() < sample.variations().size()) {
                variations.add(lines.next().skip().skip().number());
            }
            lines.expect("</rwgt>");
            lines.next();
        }
        if (!lines.is("</event>") || variations.size() < sample.variations().size()) {
            throw lines.unexpected();
        }
        return ShowerScale.undone(new Event(process, weight, variations, scale, List.of(particles)));
    }

    private Particle particle() throws IOException {
        lines.next();
        int pdg = lines.integer();
        Particle.Status status = Lineage.status(lines.integer());
        int mother = Lineage.mother(lines.integer());
        lines.skip();
        return new Particle(
                pdg,
                status,
                mother,
                lines.integer(),
                lines.integer(),
                lines.number(),
                lines.number(),
                lines.number(),
                lines.number(),
                lines.number(),
                helicity());
    }

    private int helicity() throws IOException {
        int spin = lines.skip().integer();
        return Math.abs(spin) == 1 ? spin : 0;
    }
}
