package hep.caliburn.io.hepmc;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Family;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Text;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;

/** Vertex -1 joins the beams, and each resonance decays in a vertex of its own. */
final class HepMcWriter implements EventWriter {
    /** HepMC unescapes backslashes, and Delphes takes any attribute line with one of these words for that attribute. */
    private static final Pattern UNSAFE =
            Pattern.compile("[%\\\\]|m(?=pi)|s(?=ignal_process_id)|e(?=vent_scale)|a(?=lphaQ)|G(?=en[CP])");

    private final Sample sample;
    private final String common;

    HepMcWriter(Sample sample) {
        this.sample = sample;
        Text text = new Text(256)
                .add("A 0 GenCrossSection")
                .number(sample.crossSection().sigma())
                .number(sample.crossSection().error())
                .add(" -1 -1");
        // The other weights' cross sections are their means, which are known only at the end; these stand in for them.
        sample.variations()
                .forEach(unused -> text.number(sample.crossSection().sigma())
                        .number(sample.crossSection().error()));
        common = text.add("\nA 0 alphaQCD")
                .number(sample.alphaS())
                .add("\nA 0 alphaQED")
                .number(sample.alpha())
                .newLine()
                .toString();
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        Text text = new Text(4096).add(HepMcFormat.VERSION + "\n" + HepMcFormat.START + "\nW Default");
        sample.variations().forEach(name -> text.add("\\|" + name));
        text.add("\nT Caliburn\\|" + sample.version() + "\\|e+ e- to four fermions\n");
        int number = 0;
        for (String line : SampleText.write(sample).lines().toList()) {
            String safe = UNSAFE.matcher(line)
                    .replaceAll(
                            match -> Words.format("%%%02X", (int) match.group().charAt(0)));
            text.add(Words.format("%s%06d :%s\n", HepMcFormat.RECORD, ++number, safe));
        }
        text.writeTo(out);
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) {
        Text text = new Text(events.size() * (1300 + 60 * sample.variations().size()));
        // HepMC keeps an event's number in 32 bits.
        long number = sample.firstNumber() + index - 1;
        for (Event event : events) {
            add(event, number++ % Integer.MAX_VALUE + 1, text);
        }
        return text.toBuffer();
    }

    private void add(Event event, long number, Text text) {
        List<Particle> particles = event.particles();
        int resonances = 0;
        while (particles.get(2 + resonances).status() == Particle.Status.RESONANCE) {
            resonances++;
        }
        text.add("E")
                .integer(number)
                .integer(1 + resonances)
                .integer(particles.size())
                .add("\nU GEV MM\nW")
                .number(event.weight());
        event.variations().forEach(text::number);
        text.newLine()
                .add(common)
                .add("A 0 event_scale")
                .number(event.scale())
                .add("\nA 0 signal_process_id")
                .integer(event.process())
                .newLine();
        for (int id = 1; id <= particles.size(); id++) {
            Particle particle = particles.get(id - 1);
            attribute(id, " flow1", particle.colour(), text);
            attribute(id, " flow2", particle.anticolour(), text);
            attribute(id, " helicity", particle.helicity(), text);
        }
        for (int id = 1; id <= particles.size(); id++) {
            Particle particle = particles.get(id - 1);
            text.add(id == 3 ? "V -1 0 [1,2]\nP" : "P")
                    .integer(id)
                    .integer(id <= 2 ? 0 : particle.mother() == 0 ? -1 : particle.mother());
            text.integer(particle.pdg())
                    .number(particle.px())
                    .number(particle.py())
                    .number(particle.pz())
                    .number(particle.energy());
            text.number(particle.mass()).integer(Family.code(particle.status())).newLine();
        }
    }

    private static void attribute(int id, String name, int value, Text text) {
        if (value != 0) {
            text.add("A").integer(id).add(name).integer(value).newLine();
        }
    }

    @Override
    public void end(OutputStream out) throws IOException {
        new Text(64).add(HepMcFormat.END).newLine().writeTo(out);
    }
}
