package hep.caliburn.io.hepmc;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.io.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Every event has the nominal beams, and as their daughters those that collide, because ddsim drops the direct products
 * of a beam. A line's barcode is its place among all these. The beams meet in vertex -3, and the resonances decay in
 * the following ones.
 */
final class HepMc2Writer implements EventWriter {
    private static final int SHIFT = HepMc2Format.NOMINAL_BEAMS;
    private static final int SIGNAL_VERTEX = -3;

    /** A little more than a particle takes on average. */
    private static final int LINE_BYTES = 150;

    private final Sample sample;
    private final Setup setup;
    private final String couplings;
    private final String common;

    HepMc2Writer(Sample sample) {
        this.sample = sample;
        setup = Setup.of(sample);
        couplings = new Text(64).number(sample.alphaS()).number(sample.alpha()).toString();
        Text text =
                new Text(256).add("\nN").integer(1 + sample.variations().size()).add(" \"Default\"");
        sample.variations().forEach(name -> text.add(" \"" + name + "\""));
        common = text.add("\nU GEV MM\nC")
                .number(sample.crossSection().sigma())
                .number(sample.crossSection().error())
                .newLine()
                .toString();
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        Text text = new Text(4096).add(HepMc2Format.VERSION).newLine();
        SampleText.write(sample)
                .lines()
                .forEach(line -> text.add(HepMc2Format.RECORD + line).newLine());
        text.add(HepMc2Format.START).newLine().writeTo(out);
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) {
        Text text = new Text(LINE_BYTES * Lineage.lines(events)
                + events.size() * (500 + 40 * sample.variations().size()));
        for (int i = 0; i < events.size(); i++) {
            add(events.get(i), Lineage.number(sample.firstNumber(), index + i), text);
        }
        return text.toBuffer();
    }

    private void add(Event event, int number, Text text) {
        List<Particle> lines = List.copyOf(event.particles());
        int resonances = Lineage.resonances(lines);
        text.add("E")
                .integer(number)
                .add(" -1")
                .number(event.scale())
                .add(couplings)
                .integer(event.process())
                .integer(SIGNAL_VERTEX)
                .integer(3 + resonances)
                .add(" 1 2 0")
                .integer(1 + event.variations().size())
                .number(event.weight());
        event.variations().forEach(text::number);
        text.add(common);
        for (int beam = 1; beam <= 2; beam++) {
            vertex(-beam, 1, 1, text);
            line(
                    beam,
                    HepMcWriter.nominal(beam - 1, lines.get(beam - 1), setup),
                    Lineage.code(Particle.Status.BEAM),
                    -beam,
                    text);
            line(SHIFT + beam, lines.get(beam - 1), HepMcFormat.SMEARED_BEAM, SIGNAL_VERTEX, text);
        }
        products(lines, 0, SIGNAL_VERTEX, text);
        for (int row = 3; row < 3 + resonances; row++) {
            products(lines, row, decayVertex(row), text);
        }
    }

    private static int decayVertex(int row) {
        return SIGNAL_VERTEX - (row - 2);
    }

    private static void products(List<Particle> lines, int mother, int barcode, Text text) {
        int count = 0;
        for (Particle line : lines.subList(2, lines.size())) {
            count += line.mother() == mother ? 1 : 0;
        }
        vertex(barcode, 0, count, text);
        for (int row = 3; row <= lines.size(); row++) {
            Particle line = lines.get(row - 1);
            if (line.mother() == mother) {
                line(
                        SHIFT + row,
                        line,
                        Lineage.code(line.status()),
                        line.status() == Particle.Status.FINAL ? 0 : decayVertex(row),
                        text);
            }
        }
    }

    private static void vertex(int barcode, int orphans, int products, Text text) {
        text.add("V")
                .integer(barcode)
                .add(" 0 0 0 0 0")
                .integer(orphans)
                .integer(products)
                .add(" 0\n");
    }

    /** The two angles are those of the spin to the momentum. Two zeros mean none, so helicity + gets an azimuth. */
    private static void line(int barcode, Particle particle, int status, int end, Text text) {
        HepMcWriter.momentum(particle, text.add("P").integer(barcode).integer(particle.pdg()))
                .integer(status)
                .add(particle.helicity() == 0 ? " 0 0" : particle.helicity() > 0 ? " 0 3.14159265" : " 3.14159265 0")
                .integer(end)
                .integer(Integer.signum(particle.colour()) + Integer.signum(particle.anticolour()));
        if (particle.colour() != 0) {
            text.integer(1).integer(particle.colour());
        }
        if (particle.anticolour() != 0) {
            text.integer(2).integer(particle.anticolour());
        }
        text.newLine();
    }

    @Override
    public void end(OutputStream out) throws IOException {
        new Text(64).add(HepMc2Format.END).newLine().writeTo(out);
    }
}
