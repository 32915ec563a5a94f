package hep.caliburn.unweighting;

import hep.caliburn.amplitude.Helicities;
import hep.caliburn.amplitude.History;
import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.event.Particle;
import hep.caliburn.event.ParticleView;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.process.Propagator;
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

    private final FinalState state;
    private final IncomingPhotons sources;
    private final int legs;

    /** The photons that may have been radiated by a resonance. */
    private final int photons;

    /** By beam and helicity. */
    private final Particle[] nominalBeams = new Particle[4];

    /** Each resonance comes after its mother, and after those whose mothers come earlier. */
    private final List<Propagator> resonances = new ArrayList<>();

    private final int[] resonanceLegs;
    private final double[] poles;
    private final int[] pdg;
    private final int[] colour;
    private final int[] anticolour;
    private final double[] mass;

    EventLayout(Acceptance acceptance, Model model, History history) {
        state = acceptance.process().state();
        sources = acceptance.beams().photons();
        List<Species> colliding = acceptance.beams().colliding();
        legs = state.legCount();
        photons = acceptance.process().photons()
                & ~history.resonances().stream().mapToInt(Propagator::legs).reduce(0, (a, b) -> a | b);
        pdg = IntStream.range(0, legs)
                .map(leg -> (leg < Legs.FIRST_OUTGOING ? colliding.get(leg) : state.species(leg)).pdg())
                .toArray();
        mass = IntStream.range(0, legs)
                .mapToDouble(leg -> leg < Legs.FIRST_OUTGOING
                        ? acceptance.scheme().dynamic().of(colliding.get(leg))
                        : acceptance.mass(leg))
                .toArray();
        Beams beams = acceptance.beams();
        Arrays.setAll(nominalBeams, i -> beam(i / 2, beams.energy(i / 2), beams.energy(1 - i / 2), 2 * (i % 2) - 1));
        for (int mother = -1; mother < resonances.size(); mother++) {
            int within = mother < 0 ? -1 : resonances.get(mother).legs();
            List<Propagator> inner = history.resonances().stream()
                    .filter(line -> isInside(line.legs(), within))
                    .toList();
            inner.stream()
                    .filter(line -> inner.stream().noneMatch(other -> isInside(line.legs(), other.legs())))
                    .forEach(resonances::add);
        }
        resonanceLegs = resonances.stream().mapToInt(Propagator::legs).toArray();
        poles = resonances.stream()
                .mapToDouble(line -> model.mass(line.species()))
                .toArray();
        colour = new int[legs + resonanceLegs.length];
        anticolour = new int[colour.length];
        int tag = FIRST_TAG;
        for (Line link : history.flow().colours()) {
            colour[link.fermion()] = tag;
            anticolour[link.antifermion()] = tag;
            for (int i = 0; i < resonanceLegs.length; i++) {
                int inside = link.legs() & resonanceLegs[i];
                colour[legs + i] += inside == Legs.set(link.fermion()) ? tag : 0;
                anticolour[legs + i] += inside == Legs.set(link.antifermion()) ? tag : 0;
            }
            tag++;
        }
    }

    /**
     * The lines of one event, as a view of its numbers.
     *
     * @param values px, py, pz and E of each outgoing particle and of the beams' photons, then the energies of the
     *     beams
     */
    List<Particle> particles(double[] values, int helicities) {
        int[] products = resonanceLegs.length == 0 || photons == 0 ? resonanceLegs : withPhotons(values);
        return new ParticleView() {
            @Override
            public int size() {
                return legs + products.length + radiated(values, 0) + radiated(values, 1);
            }

            @Override
            public Particle get(int index) {
                return line(Objects.checkIndex(index, size()), values, helicities, products);
            }
        };
    }

    /** 1 if what a beam gave off is written, otherwise 0. */
    private int radiated(double[] values, int beam) {
        return values[4 * (legs - Legs.FIRST_OUTGOING + beam) + 3] > SOFTEST_PHOTON || sources.isEquivalent(beam)
                ? 1
                : 0;
    }

    private Particle line(int index, double[] values, int helicities, int[] products) {
        if (index < Legs.FIRST_OUTGOING) {
            int helicity = Helicities.of(helicities, index);
            double energy = values[4 * legs + index];
            if (sources.has(IncomingPhotons.Source.EQUIVALENT)) {
                double own = energy + lag(values, 1 - index) / 2;
                return beam(
                        index,
                        own,
                        values[4 * legs + 1 - index] + lag(values, index) / 2,
                        sources.isEquivalent(index) ? 0 : helicity);
            }
            Particle nominal = nominalBeams[2 * index + (helicity + 1) / 2];
            return energy == nominal.energy() ? nominal : beam(index, energy, values[4 * legs + 1 - index], helicity);
        }
        int leg = index - products.length;
        if (leg < Legs.FIRST_OUTGOING) {
            int i = index - Legs.FIRST_OUTGOING;
            double[] p = sum(products[i], values);
            return new Particle(
                    resonances.get(i).species().pdg(),
                    Particle.Status.RESONANCE,
                    mother(products[i], products),
                    colour[legs + i],
                    anticolour[legs + i],
                    p[0],
                    p[1],
                    p[2],
                    p[3],
                    massOf(p),
                    0);
        }
        if (leg >= legs) {
            int side = leg - legs + 1 - radiated(values, 0);
            int a = 4 * (legs - Legs.FIRST_OUTGOING + side);
            if (sources.isEquivalent(side)) {
                double half = lag(values, side) / 2;
                return new Particle(
                        pdg[side],
                        Particle.Status.FINAL,
                        0,
                        0,
                        0,
                        values[a],
                        values[a + 1],
                        values[a + 2] + (side == 0 ? -half : half),
                        values[a + 3] + half,
                        mass[side],
                        0);
            }
            return new Particle(
                    Species.PHOTON.pdg(),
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
                mother(Legs.set(leg), products),
                colour[leg],
                anticolour[leg],
                values[a],
                values[a + 1],
                values[a + 2],
                values[a + 3],
                mass[leg],
                Helicities.of(helicities, leg));
    }

    /** The E - |pz| that puts a scattered lepton on its mass shell. The other beam supplies it. */
    private double lag(double[] values, int beam) {
        int a = 4 * (legs - Legs.FIRST_OUTGOING + beam);
        return sources.isEquivalent(beam)
                ? mass[beam] * mass[beam] / (values[a + 3] + (beam == 0 ? values[a + 2] : -values[a + 2]))
                : 0;
    }

    /** The line, counted from 1, of the innermost resonance that has these legs and more; or 0. */
    private static int mother(int some, int[] products) {
        for (int i = products.length - 1; i >= 0; i--) {
            if (isInside(some, products[i])) {
                return Legs.FIRST_OUTGOING + i + 1;
            }
        }
        return 0;
    }

    private static boolean isInside(int some, int all) {
        return some != all && (some & ~all) == 0;
    }

    /** The legs of the resonances, with each photon in the one that it brings nearest to its peak, if there is one. */
    private int[] withPhotons(double[] values) {
        int[] products = resonanceLegs.clone();
        int charged = state.legs(species -> species.thirds() != 0);
        for (int photon : Legs.of(photons)) {
            int radiator = 0;
            double best = 0;
            for (int i = 0; i < products.length; i++) {
                double gain = Math.abs(massOf(sum(products[i], values)) - poles[i])
                        - Math.abs(massOf(sum(products[i] | Legs.set(photon), values)) - poles[i]);
                if ((products[i] & charged) != 0 && gain > best) {
                    radiator = products[i];
                    best = gain;
                }
            }
            for (int i = 0; i < products.length && radiator != 0; i++) {
                products[i] |= (radiator & ~products[i]) == 0 ? Legs.set(photon) : 0;
            }
        }
        return products;
    }

    private static double[] sum(int some, double[] values) {
        double[] sum = new double[4];
        for (int left = some; left != 0; left &= left - 1) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += values[4 * (Legs.first(left) - Legs.FIRST_OUTGOING) + k];
            }
        }
        return sum;
    }

    private static double massOf(double[] p) {
        return Math.sqrt(Math.max(0, p[3] * p[3] - p[0] * p[0] - p[1] * p[1] - p[2] * p[2]));
    }

    /** Of unlike beams the heavier has a little more energy, so that their momenta balance as those of like ones do. */
    private Particle beam(int beam, double half, double other, int helicity) {
        double energy = half + (mass[beam] * mass[beam] - mass[1 - beam] * mass[1 - beam]) / (2 * (half + other));
        double length = Math.sqrt(Math.max(0, energy * energy - mass[beam] * mass[beam]));
        return new Particle(
                pdg[beam],
                Particle.Status.BEAM,
                0,
                0,
                0,
                0,
                0,
                beam == Legs.FIRST_BEAM ? length : -length,
                energy,
                mass[beam],
                helicity);
    }
}
