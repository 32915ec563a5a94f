package hep.caliburn.io.lhe;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.Markup;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.io.Text;
import hep.caliburn.model.Species;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.List;

/** Readers go by lines and substrings: each tag has its own line, and {@code <event>} has no attribute. */
final class LheWriter implements EventWriter {
    private static final int UNKNOWN_SPIN = 9;
    private static final int REMEMBERED_LINES = 64;

    /** A little more than a line takes on average. */
    private static final int LINE_BYTES = 105;

    private final Sample sample;
    private final Setup setup;
    private final String couplings;
    private final boolean scalesByLine;

    LheWriter(Sample sample) {
        this.sample = sample;
        setup = Setup.of(sample);
        scalesByLine = ShowerScale.isByLine(sample);
        couplings = new Text(64)
                .number(sample.alpha())
                .number(sample.alphaS())
                .newLine()
                .toString();
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        Text text = new Text(4096)
                .add(LheFormat.OPENING + "\n<header>\n<caliburn>\n")
                .add(Markup.content(SampleText.write(sample)))
                .add("</caliburn>\n");
        if (!sample.variations().isEmpty()) {
            // Old versions of pylhe want the type, and the standard the name.
            text.add("<initrwgt>\n<weightgroup name=\"parameters\" type=\"parameters\">\n");
            // Delphes tells weights apart only by numeric ids.
            for (int i = 0; i < sample.variations().size(); i++) {
                text.add("<weight id=\"" + (i + 1) + "\">"
                        + Markup.content(sample.variations().get(i)) + "</weight>\n");
            }
            text.add("</weightgroup>\n</initrwgt>\n");
        }
        CrossSection total = sample.crossSection();
        List<CrossSection.State> processes = total.processes().stream()
                .filter(process -> process.sigma() > 0)
                .toList();
        List<Species> beams = setup.beams();
        text.add("</header>\n<init>\n")
                .integer(beams.get(0).pdg())
                .integer(beams.get(1).pdg())
                .number(setup.machine().energy(0))
                .number(setup.machine().energy(1))
                .add(" 0 0 0 0");
        text.integer(sample.weighted() ? 4 : 3).integer(processes.size()).newLine();
        // Readers add these errors in quadrature, which misses that some states share one integration.
        double correlation = total.error()
                / Math.sqrt(processes.stream()
                        .mapToDouble(process -> process.error() * process.error())
                        .sum());
        for (CrossSection.State process : processes) {
            text.number(process.sigma())
                    .number(process.error() * correlation)
                    .number(sample.largestWeight())
                    .integer(process.number())
                    .newLine();
        }
        text.add("<generator name=\"Caliburn\" version=\"" + Markup.escape(sample.version())
                + "\">Caliburn</generator>\n");
        String sigma = Words.rounded(total.sigma(), 12);
        text.add("<xsecinfo neve=\"" + sample.events() + "\" totxsec=\"" + sigma)
                .add("\" xsecerr=\"" + Words.rounded(total.error(), 12))
                .add("\" maxweight=\"" + Words.rounded(sample.largestWeight(), 12) + "\" meanweight=\"" + sigma)
                .add("\" negweights=\"no\" varweights=\"" + (sample.weighted() ? "yes" : "no") + "\"/>\n</init>\n")
                .writeTo(out);
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) {
        Text text = new Text(LINE_BYTES * Lineage.lines(events)
                + events.size()
                        * ((scalesByLine ? 180 : 100) + 45 * sample.variations().size()));
        // Beam lines are mostly the very same objects from event to event.
        IdentityHashMap<Particle, String> beamLines = new IdentityHashMap<>();
        for (Event event : events) {
            add(event, text, beamLines);
        }
        return text.toBuffer();
    }

    private void add(Event view, Text text, IdentityHashMap<Particle, String> beamLines) {
        // A view makes each line anew whenever it is asked for.
        List<Particle> particles = List.copyOf(view.particles());
        Event event = new Event(view.process(), view.weight(), view.variations(), view.scale(), particles);
        Event headOn = setup.crossing().undone().of(event);
        double scale = ShowerScale.of(headOn);
        text.add("<event>\n")
                .integer(particles.size())
                .integer(event.process())
                .number(event.weight())
                .number(scale)
                .add(couplings);
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            String known = i < 2 ? beamLines.get(particle) : null;
            if (known != null) {
                text.add(known);
            } else {
                add(particle, text);
            }
            if (known == null && i < 2 && beamLines.size() < REMEMBERED_LINES) {
                beamLines.put(particle, add(particle, new Text(128)).toString());
            }
        }
        if (scalesByLine) {
            scales(headOn, scale, text);
        }
        if (!event.variations().isEmpty()) {
            text.add("<rwgt>\n");
            for (int i = 0; i < event.variations().size(); i++) {
                text.add("<wgt id=\"" + (i + 1) + "\">")
                        .number(event.variations().get(i))
                        .add(" </wgt>\n");
            }
            text.add("</rwgt>\n");
        }
        text.add("</event>\n");
    }

    /** Pythia takes the largest of these for the event's scale, so the first beam states that. */
    private static void scales(Event event, double scale, Text text) {
        text.add("<scales pt_start_1=\"").bare(scale);
        for (int i = 2; i < event.particles().size(); i++) {
            double own = ShowerScale.ofLine(event.particles().get(i), event, scale);
            if (own > 0) {
                text.add("\" pt_start_" + (i + 1) + "=\"").bare(own);
            }
        }
        text.add("\"></scales>\n");
    }

    private static Text add(Particle particle, Text text) {
        text.integer(particle.pdg())
                .integer(particle.status() == Particle.Status.BEAM ? -1 : Lineage.code(particle.status()));
        text.integer(Lineage.firstMother(particle))
                .integer(Lineage.lastMother(particle))
                .integer(particle.colour())
                .integer(particle.anticolour());
        text.number(particle.px())
                .number(particle.py())
                .number(particle.pz())
                .number(particle.energy())
                .number(particle.mass());
        return text.integer(0)
                .integer(particle.hasHelicity() ? particle.helicity() : UNKNOWN_SPIN)
                .newLine();
    }

    @Override
    public void end(OutputStream out) throws IOException {
        new Text(32).add(LheFormat.CLOSING).newLine().writeTo(out);
    }
}
