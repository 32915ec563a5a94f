package hep.caliburn.io.lhe;

import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Setup;
import hep.caliburn.model.Species;
import hep.caliburn.process.ProcessPattern;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a shower starts. That is the event's scale, with two exceptions. A lepton like the beam's that comes from no
 * resonance may have been scattered, and then the collision is only as hard as its largest transverse mass. Gluons
 * harder than the softer one of the event are the matrix element's to make.
 */
final class ShowerScale {
    /** Few, so that a file which is read and written again has the same. */
    private static final double DIGITS = 1e3;

    /** In GeV: far below the end of any shower. Pythia ignores a scale of 0. */
    private static final double LOWEST = 1e-9;

    private ShowerScale() {}

    /**
     * Whether the events of a sample give their lines scales of their own. All must, or none: Pythia has one switch.
     */
    static boolean isByLine(Sample sample) {
        Setup setup = Setup.of(sample);
        List<Species> beams = setup.beams();
        return setup.scatters()
                || sample.crossSection().processes().stream()
                        .flatMap(state -> ProcessPattern.particles(state.finalState()).stream())
                        .anyMatch(one -> beams.contains(one) || one.isGluon());
    }

    static double of(Event event) {
        List<Particle> lines = event.particles();
        boolean scattered = false;
        double hardest = 0;
        double gluons = Double.POSITIVE_INFINITY;
        for (int i = 2; i < lines.size(); i++) {
            Particle line = lines.get(i);
            scattered |= isScattered(line, lines);
            gluons = isRadiated(line, lines) ? Math.min(gluons, pt(line, lines)) : gluons;
            if (line.mother() == 0) {
                hardest = Math.max(hardest, line.px() * line.px() + line.py() * line.py() + line.mass() * line.mass());
            }
        }
        double scale = Math.min(gluons, scattered ? Math.sqrt(hardest) : Double.POSITIVE_INFINITY);
        return scale < event.scale() ? rounded(scale) : event.scale();
    }

    /** The scale of a line that needs its own in an event with this scale, or else 0. */
    static double ofLine(Particle line, Event event, double scale) {
        List<Particle> lines = event.particles();
        if (isScattered(line, lines)) {
            double transfer = Math.min(transfer(line, lines.get(0)), transfer(line, lines.get(1)));
            return transfer < scale ? rounded(transfer) : 0;
        }
        // The products of a resonance would start at its mass.
        boolean capped = line.mother() > 0
                && line.status() == Particle.Status.FINAL
                && line.colour() + line.anticolour() > 0
                && lines.stream().anyMatch(other -> isRadiated(other, lines));
        return capped ? scale : 0;
    }

    /** Whether a line may be a beam's particle that goes on. */
    private static boolean isScattered(Particle line, List<Particle> lines) {
        return line.mother() == 0
                && (line.pdg() == lines.get(0).pdg()
                        || line.pdg() == lines.get(1).pdg());
    }

    /** The momentum transfer of such a line from its beam, above which it hardly radiates. */
    private static double transfer(Particle line, Particle beam) {
        double along = line.pz() * Math.signum(beam.pz());
        double lag = along > 0
                ? (line.px() * line.px() + line.py() * line.py()) / (line.energy() + along)
                : line.energy() - along;
        return line.pdg() == beam.pdg() ? Math.sqrt(2 * beam.energy() * lag) : Double.POSITIVE_INFINITY;
    }

    /** An event that was read with the shower's scale, with its own again. */
    static Event undone(Event event) {
        List<Particle> lines = event.particles();
        if (lines.stream().skip(2).noneMatch(line -> isGluon(line) || isScattered(line, lines))) {
            return event;
        }
        Fermions outgoing = event.fermions();
        double mass =
                outgoing.mass(IntStream.range(3, 3 + outgoing.list().size()).toArray());
        // Where the file has that mass, its digits are better than those of the momenta.
        return Math.abs(mass - event.scale()) < 1e-8 * mass
                ? event
                : new Event(event.process(), event.weight(), event.variations(), mass, lines);
    }

    private static double rounded(double scale) {
        double unit = 1;
        double value = Math.max(scale, LOWEST);
        while (value * unit < DIGITS) {
            unit *= 10;
        }
        return Math.rint(value * unit) / unit;
    }

    /** Whether a line is a gluon, other than one of the pair that a Higgs boson decays to. */
    private static boolean isRadiated(Particle line, List<Particle> lines) {
        return isGluon(line)
                && lines.stream()
                        .noneMatch(other -> other.colour() == line.anticolour() && other.anticolour() == line.colour());
    }

    private static boolean isGluon(Particle particle) {
        return particle.pdg() == Species.GLUON.pdg();
    }

    /** Relative to its two neighbours in colour, as dipole showers order their emissions. */
    private static double pt(Particle gluon, List<Particle> lines) {
        Particle before = gluon;
        Particle after = gluon;
        for (Particle line : lines) {
            before = line.colour() == gluon.anticolour() ? line : before;
            after = line.anticolour() == gluon.colour() ? line : after;
        }
        double first = twiceDot(before, gluon);
        double second = twiceDot(gluon, after);
        return Math.sqrt(Math.max(0, first * second / (first + second + twiceDot(before, after))));
    }

    private static double twiceDot(Particle a, Particle b) {
        return 2 * (a.energy() * b.energy() - a.px() * b.px() - a.py() * b.py() - a.pz() * b.pz());
    }
}
