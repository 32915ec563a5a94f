package hep.caliburn.unweighting;

import hep.caliburn.amplitude.History;
import hep.caliburn.event.Particle;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The lines that all events with one history share, and the momenta that fill them in. */
final class EventLayout {
    /** A photon below this energy, in GeV, is lost in the rounding of any file, and is left out. */
    private static final double SOFTEST_PHOTON = 1e-10;

    private static final int FIRST_TAG = 501;

    private final Particle[] nominalBeams = new Particle[2];
    private final int[] resonanceCodes;
    private final int[][] resonanceLegs;
    private final int[] pdg = new int[Legs.COUNT];
    private final int[] mother = new int[Legs.COUNT];
    private final int[] colour = new int[Legs.COUNT];
    private final int[] anticolour = new int[Legs.COUNT];
    private final int[] helicity = new int[Legs.COUNT];
    private final double[] mass = new double[Legs.COUNT];

    EventLayout(Acceptance acceptance, History history) {
        FinalState state = acceptance.process().state();
        Arrays.setAll(pdg, leg -> state.flavour(leg).pdg());
        Arrays.setAll(helicity, history::helicity);
        Arrays.setAll(mass, leg -> leg < Legs.FIRST_OUTGOING ? 0 : acceptance.mass(leg));
        Arrays.setAll(nominalBeams, beam -> beam(beam, acceptance.beams().sqrtS() / 2));
        resonanceLegs =
                history.resonances().stream().map(line -> Legs.of(line.legs())).toArray(int[][]::new);
        resonanceCodes = new int[resonanceLegs.length];
        for (int i = 0; i < resonanceLegs.length; i++) {
            int charge = 0;
            for (int leg : resonanceLegs[i]) {
                mother[leg] = Legs.FIRST_OUTGOING + i + 1;
                charge += state.flavour(leg).thirds();
            }
            resonanceCodes[i] =
                    Objects.requireNonNull(history.resonances().get(i).boson()).pdg() * (charge < 0 ? -1 : 1);
        }
        List<Line> strings = new ArrayList<>(state.pairing(history.pairing()));
        if (state.hasGluons()) {
            strings.add(new Line(strings.get(0).antifermion(), strings.get(1).fermion()));
        }
        strings.removeIf(
                line -> !state.hasGluons() && !state.flavour(line.fermion()).isQuark());
        for (int i = 0; i < strings.size(); i++) {
            colour[strings.get(i).fermion()] = FIRST_TAG + i;
            anticolour[strings.get(i).antifermion()] = FIRST_TAG + i;
        }
    }

    /**
     * The lines of one event.
     *
     * @param values px, py, pz and E of the four particles, then the energies of the two beams and of their photons
     */
    List<Particle> particles(double[] values) {
        int photons = (values[18] > SOFTEST_PHOTON ? 1 : 0) + (values[19] > SOFTEST_PHOTON ? 1 : 0);
        Particle[] lines = new Particle[Legs.COUNT + resonanceLegs.length + photons];
        int next = 0;
        for (int beam = 0; beam < 2; beam++) {
            lines[next++] = values[16 + beam] == nominalBeams[beam].energy()
                    ? nominalBeams[beam]
                    : beam(beam, values[16 + beam]);
        }
        for (int i = 0; i < resonanceLegs.length; i++) {
            int a = 4 * (resonanceLegs[i][0] - Legs.FIRST_OUTGOING);
            int b = 4 * (resonanceLegs[i][1] - Legs.FIRST_OUTGOING);
            double px = values[a] + values[b];
            double py = values[a + 1] + values[b + 1];
            double pz = values[a + 2] + values[b + 2];
            double energy = values[a + 3] + values[b + 3];
            double pairMass = Math.sqrt(Math.max(0, energy * energy - px * px - py * py - pz * pz));
            lines[next++] = new Particle(
                    resonanceCodes[i], Particle.Status.RESONANCE, 0, 0, 0, px, py, pz, energy, pairMass, 0);
        }
        for (int leg = Legs.FIRST_OUTGOING; leg < Legs.COUNT; leg++) {
            int a = 4 * (leg - Legs.FIRST_OUTGOING);
            lines[next++] = new Particle(
                    pdg[leg],
                    Particle.Status.FINAL,
                    mother[leg],
                    colour[leg],
                    anticolour[leg],
                    values[a],
                    values[a + 1],
                    values[a + 2],
                    values[a + 3],
                    mass[leg],
                    helicity[leg]);
        }
        for (int beam = 0; beam < 2; beam++) {
            if (values[18 + beam] > SOFTEST_PHOTON) {
                lines[next++] = alongBeam(Boson.PHOTON.pdg(), Particle.Status.FINAL, beam, values[18 + beam], 0);
            }
        }
        return List.of(lines);
    }

    private Particle beam(int beam, double energy) {
        return alongBeam(-pdg[beam], Particle.Status.BEAM, beam, energy, helicity[beam]);
    }

    private static Particle alongBeam(int code, Particle.Status status, int beam, double energy, int helicity) {
        return new Particle(code, status, 0, 0, 0, 0, 0, beam == Legs.ELECTRON ? energy : -energy, energy, 0, helicity);
    }
}
