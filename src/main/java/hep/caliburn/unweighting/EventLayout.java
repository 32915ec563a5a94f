package hep.caliburn.unweighting;

import hep.caliburn.amplitude.History;
import hep.caliburn.event.Particle;
import hep.caliburn.event.ParticleView;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The lines that all events with one history share, and the momenta that fill them in. */
final class EventLayout {
    /** A photon below this energy, in GeV, is lost in the rounding of any file, and is left out. */
    private static final double SOFTEST_PHOTON = 1e-10;

    private static final int FIRST_TAG = 501;

    /** By beam and helicity. */
    private final Particle[] nominalBeams = new Particle[4];

    private final int[] resonanceCodes;
    private final int[][] resonanceLegs;
    private final double[] resonanceMasses;
    private final int legs;

    /** The leg of the final state's photon, or 0. */
    private final int photon;

    private final int[] pdg;
    private final int[] mother;
    private final int[] colour;
    private final int[] anticolour;
    private final double[] mass;

    EventLayout(Acceptance acceptance, Model model, History history) {
        FinalState state = acceptance.process().state();
        legs = state.legCount();
        photon = state.photon() == 0 ? 0 : Legs.first(state.photon());
        resonanceMasses = history.resonances().stream()
                .mapToDouble(line ->
                        model.resonance(Objects.requireNonNull(line.boson())).mass())
                .toArray();
        pdg = IntStream.range(0, legs).map(leg -> state.flavour(leg).pdg()).toArray();
        mass = IntStream.range(0, legs)
                .mapToDouble(leg ->
                        leg < Legs.FIRST_OUTGOING ? acceptance.dynamicMasses().get(leg) : acceptance.mass(leg))
                .toArray();
        mother = new int[legs];
        colour = new int[legs];
        anticolour = new int[legs];
        Arrays.setAll(nominalBeams, i -> beam(i / 2, acceptance.beams().sqrtS() / 2, 2 * (i % 2) - 1));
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
     * The lines of one event, as a view of its numbers.
     *
     * @param values px, py, pz and E of each outgoing particle and of the beams' photons, then the energies of the
     *     beams
     * @param helicities the set of legs with helicity +, all taken as outgoing
     */
    List<Particle> particles(double[] values, int helicities) {
        int radiator = photon == 0 ? -1 : radiator(values);
        return new ParticleView() {
            @Override
            public int size() {
                return legs + resonanceLegs.length + radiated(values, 0) + radiated(values, 1);
            }

            @Override
            public Particle get(int index) {
                return line(Objects.checkIndex(index, size()), values, helicities, radiator);
            }
        };
    }

    /** 1 if a beam's photon is written, otherwise 0. */
    private int radiated(double[] values, int beam) {
        return values[4 * (legs - Legs.FIRST_OUTGOING + beam) + 3] > SOFTEST_PHOTON ? 1 : 0;
    }

    private Particle line(int index, double[] values, int helicities, int radiator) {
        if (index < Legs.FIRST_OUTGOING) {
            int helicity = History.helicity(helicities, index);
            double energy = values[4 * legs + index];
            Particle nominal = nominalBeams[2 * index + (helicity + 1) / 2];
            return energy == nominal.energy() ? nominal : beam(index, energy, helicity);
        }
        int leg = index - resonanceLegs.length;
        if (leg < Legs.FIRST_OUTGOING) {
            return resonance(index - Legs.FIRST_OUTGOING, values, index - Legs.FIRST_OUTGOING == radiator);
        }
        if (leg >= legs) {
            int a = 4 * (leg + 1 - radiated(values, 0) - Legs.FIRST_OUTGOING);
            return new Particle(
                    Boson.PHOTON.pdg(),
                    Particle.Status.FINAL,
                    0,
                    0,
                    0,
                    values[a],
                    values[a + 1],
                    values[a + 2],
                    values[a + 3],
                    0,
                    0);
        }
        int a = 4 * (leg - Legs.FIRST_OUTGOING);
        return new Particle(
                pdg[leg],
                Particle.Status.FINAL,
                leg == photon && radiator >= 0 ? Legs.FIRST_OUTGOING + radiator + 1 : mother[leg],
                colour[leg],
                anticolour[leg],
                values[a],
                values[a + 1],
                values[a + 2],
                values[a + 3],
                mass[leg],
                History.helicity(helicities, leg));
    }

    /** The resonance that the photon brings nearest to its peak, or -1 if it takes all further away. */
    private int radiator(double[] values) {
        int radiator = -1;
        double best = 0;
        for (int i = 0; i < resonanceLegs.length; i++) {
            double gain = Math.abs(resonance(i, values, false).mass() - resonanceMasses[i])
                    - Math.abs(resonance(i, values, true).mass() - resonanceMasses[i]);
            boolean charged = Arrays.stream(resonanceLegs[i]).anyMatch(leg -> new Flavour(pdg[leg]).thirds() != 0);
            if (charged && gain > best) {
                radiator = i;
                best = gain;
            }
        }
        return radiator;
    }

    private Particle resonance(int index, double[] values, boolean withPhoton) {
        int a = 4 * (resonanceLegs[index][0] - Legs.FIRST_OUTGOING);
        int b = 4 * (resonanceLegs[index][1] - Legs.FIRST_OUTGOING);
        int c = 4 * (photon - Legs.FIRST_OUTGOING);
        double px = values[a] + values[b] + (withPhoton ? values[c] : 0);
        double py = values[a + 1] + values[b + 1] + (withPhoton ? values[c + 1] : 0);
        double pz = values[a + 2] + values[b + 2] + (withPhoton ? values[c + 2] : 0);
        double energy = values[a + 3] + values[b + 3] + (withPhoton ? values[c + 3] : 0);
        double pairMass = Math.sqrt(Math.max(0, energy * energy - px * px - py * py - pz * pz));
        return new Particle(resonanceCodes[index], Particle.Status.RESONANCE, 0, 0, 0, px, py, pz, energy, pairMass, 0);
    }

    private Particle beam(int beam, double energy, int helicity) {
        double length = Math.sqrt(Math.max(0, energy * energy - mass[beam] * mass[beam]));
        return new Particle(
                -pdg[beam],
                Particle.Status.BEAM,
                0,
                0,
                0,
                0,
                0,
                beam == Legs.ELECTRON ? length : -length,
                energy,
                mass[beam],
                helicity);
    }
}
