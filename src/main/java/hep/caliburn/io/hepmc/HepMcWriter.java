package hep.caliburn.io.hepmc;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.io.Text;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One vertex joins the beams, and each resonance decays in a vertex of its own. Rivet wants the same beams in every
 * event, so smeared ones are the daughters of nominal ones.
 */
final class HepMcWriter implements EventWriter {
    /** HepMC unescapes backslashes, and Delphes takes any attribute line with one of these words for that attribute. */
    private static final Pattern UNSAFE =
            Pattern.compile("[%\\\\]|m(?=pi)|s(?=ignal_process_id)|e(?=vent_scale)|a(?=lphaQ)|G(?=en[CP])");

    /** Below this mass per energy, twelve digits of a four-momentum no longer give the mass to a thousandth. */
    private static final double LIGHT = 1e-4;

    /** Readers limit the length of a line. The record has all seeds of a merge. */
    private static final int MOST_SEEDS = 500;

    /** A little more than a particle takes on average, with its attributes. */
    private static final int LINE_BYTES = 170;

    private final Sample sample;
    private final Setup setup;
    private final String common;

    /** The number of lines, and of vertices, that nominal beams add. */
    private final int shift;

    HepMcWriter(Sample sample) {
        this.sample = sample;
        setup = Setup.of(sample);
        shift = setup.smeared() ? 2 : 0;
        CrossSection total = sample.crossSection();
        Text text = new Text(256)
                .add("A 0 GenCrossSection")
                .number(total.sigma())
                .number(total.error())
                .add(" -1 -1");
        for (Sample.Ratio ratio : sample.ratios()) {
            text.number(ratio.value() * total.sigma())
                    .number(StrictMath.hypot(ratio.value() * total.error(), ratio.error() * total.sigma()));
        }
        common = text.add("\nA 0 alphaQCD")
                .number(sample.alphaS())
                .add("\nA 0 alphaQED")
                .number(sample.alpha())
                .add("\nA 0 signal_process_vertex")
                .integer(-1 - shift)
                .newLine()
                .toString();
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        Text text = new Text(4096).add(HepMcFormat.VERSION + "\n" + HepMcFormat.START + "\nW Default");
        sample.variations().forEach(name -> text.add("\\|" + name));
        text.add("\nT Caliburn\\|" + sample.version() + "\\|" + setup.title() + "\n");
        text.add("A sqrt_s " + Words.number(sample.sqrtS()))
                .add("\nA polarization_electron " + Words.number(setup.firstPolarization()))
                .add("\nA polarization_positron " + Words.number(setup.secondPolarization()))
                .add("\nA seed");
        sample.parts().stream()
                .mapToLong(Sample.Part::seed)
                .distinct()
                .limit(MOST_SEEDS)
                .forEach(text::integer);
        text.newLine().add(setup.smeared() ? HepMcFormat.SMEARED + "\n" : "");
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
        Text text = new Text(LINE_BYTES * Lineage.lines(events)
                + events.size() * (250 + 80 * shift + 60 * sample.variations().size()));
        for (int i = 0; i < events.size(); i++) {
            add(events.get(i), Lineage.number(sample.firstNumber(), index + i), text);
        }
        return text.toBuffer();
    }

    private void add(Event event, int number, Text text) {
        List<Particle> particles = event.particles();
        int resonances = Lineage.resonances(particles);
        text.add("E")
                .integer(number)
                .integer(shift + 1 + resonances)
                .integer(shift + particles.size())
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
        for (int i = 0; i < particles.size(); i++) {
            attributes(shift + i + 1, particles.get(i), text);
        }
        for (int beam = 0; beam < shift; beam++) {
            line(beam + 1, 0, nominal(beam, particles.get(beam), setup), Lineage.code(Particle.Status.BEAM), text);
        }
        for (int beam = 0; beam < 2; beam++) {
            int status = shift > 0 ? HepMcFormat.SMEARED_BEAM : Lineage.code(Particle.Status.BEAM);
            line(shift + beam + 1, shift > 0 ? beam + 1 : 0, particles.get(beam), status, text);
        }
        text.add(shift > 0 ? "V -3 0 [3,4]\n" : "V -1 0 [1,2]\n");
        for (int i = 2; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            int parent = particle.mother() == 0 ? -1 - shift : shift + particle.mother();
            line(shift + i + 1, parent, particle, Lineage.code(particle.status()), text);
        }
    }

    static Particle nominal(int index, Particle beam, Setup setup) {
        double energy = setup.machine().energy(index);
        Species own = setup.machine().particles().get(index);
        double mass = own.pdg() == beam.pdg() ? beam.mass() : Masses.PHYSICAL.of(own);
        return setup.crossing()
                .of(new Particle(
                        own.pdg(),
                        beam.status(),
                        0,
                        0,
                        0,
                        0,
                        0,
                        Math.copySign(Math.sqrt(energy * energy - mass * mass), beam.pz()),
                        energy,
                        mass,
                        0));
    }

    private static void line(int id, int parent, Particle particle, int status, Text text) {
        momentum(particle, text.add("P").integer(id).integer(parent).integer(particle.pdg()))
                .integer(status)
                .newLine();
    }

    /** Adds the four-momentum and the mass. */
    static Text momentum(Particle particle, Text text) {
        if (particle.mass() > 0 && particle.mass() < LIGHT * particle.energy()) {
            text.precise(particle.px())
                    .precise(particle.py())
                    .precise(particle.pz())
                    .precise(particle.energy());
        } else {
            text.number(particle.px())
                    .number(particle.py())
                    .number(particle.pz())
                    .number(particle.energy());
        }
        return text.number(particle.mass());
    }

    /** Key4hep makes the spin (0, 0, helicity) of either form: its theta is a latitude. */
    private static void attributes(int id, Particle particle, Text text) {
        attribute(id, " flow1", particle.colour(), text);
        attribute(id, " flow2", particle.anticolour(), text);
        if (particle.hasHelicity()) {
            text.add("A")
                    .integer(id)
                    .add(" helicity")
                    .integer(particle.helicity())
                    .newLine();
        }
        if (particle.helicity() != 0) {
            attribute(id, " spin 0 0", particle.helicity(), text);
            text.add("A").integer(id).add(particle.helicity() > 0 ? " theta 1.57079633\n" : " theta -1.57079633\n");
            text.add("A").integer(id).add(" phi 0\n");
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
