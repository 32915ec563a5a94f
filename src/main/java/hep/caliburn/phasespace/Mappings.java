package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.phasespace.Mapping.Axis;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Peak;
import hep.caliburn.phasespace.Mapping.Radiation;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the mappings of a subprocess off the propagators of its diagrams. */
public final class Mappings {

    private final Region region;
    private final int fermions;
    private final Set<Integer> photons;

    private Mappings(Subprocess process, Region region) {

        this.region = region;
        fermions = process.state().outgoing();
        photons = process.propagators().stream()
                .filter(Propagator::isSpacelikePhoton)
                .map(Propagator::legs)
                .collect(Collectors.toSet());
    }

    public static List<Mapping> of(Subprocess process, Region region) {
        Subprocess core = process.core();
        Mappings builder = new Mappings(core, region);
        Set<Mapping> mappings = new LinkedHashSet<>();
        // Where a Z always makes a pair, as beside two neutrinos, it does so far off its peak after a return to the Z.

        boolean onlyZ = core.diagrams().stream()
                        .noneMatch(diagram -> diagram.resonances().size() == 2 && diagram.exchanges(Boson.W))
                && core.diagrams().stream()
                        .filter(Mappings::annihilatesToZ)
                        .allMatch(diagram -> !diagram.resonances().isEmpty());
        for (Diagram diagram : core.diagrams()) {

            boolean radiation = region.beams().radiation();
            for (Mapping mapping : PhotonMappings.of(builder.of(diagram), process.state())) {
                mappings.add(radiation ? mapping.with(Radiation.AFTER_BOSONS) : mapping);
                boolean returns = annihilatesToZ(diagram)
                        && (onlyZ
                                || mapping.masses().stream()
                                        .noneMatch(mass -> mass.peak().isResonance()));

                Mapping offPeak = mapping.withoutResonances();
                if (returns && region.canReturnToZ()) {
                    mappings.add(offPeak.with(Radiation.Z_RETURN));
                }
                if (returns && region.spectrumReachesZ()) {
                    mappings.add(offPeak.with(radiation ? Radiation.SOFT_TAIL : Radiation.TAIL));
                }
            }
        }
        return List.copyOf(mappings);
    }

    private static boolean annihilatesToZ(Diagram diagram) {
        return diagram.propagators().stream().anyMatch(line -> line.isAnnihilation() && line.boson() == Boson.Z);
    }

    /** Two pairs, the first of which leaves the e- beam by the given exchange. */
    public static Mapping twoPairs(Mass first, Mass second, Peak exchange, Split firstDecay, Split secondDecay) {
        return new Mapping(
                Radiation.NONE,
                List.of(first, second),
                List.of(new Split(first.legs(), second.legs(), Axis.ELECTRON, exchange), firstDecay, secondDecay));
    }

    /** One particle, then another, splits off and leaves a pair. */
    public static Mapping cascade(Mass pair, Peak triple, Split production, Split emission, Split decay) {
        return new Mapping(
                Radiation.NONE,
                List.of(pair, new Mass(production.second(), triple)),
                List.of(production, emission, decay));
    }

    private List<Mapping> of(Diagram diagram) {
        List<Propagator> sorted = diagram.propagators().stream()
                .sorted(Comparator.comparingInt((Propagator line) -> Legs.size(line.legs()))
                        .thenComparingInt(Propagator::legs))
                .filter(line -> !line.isAnnihilation())
                .toList();
        List<Mass> timelike = sorted.stream()
                .filter(line -> !line.isSpacelike())
                .map(line -> new Mass(line.legs(), Peak.of(line.boson())))
                .toList();
        List<Propagator> chain = sorted.stream().filter(Propagator::isSpacelike).toList();
        if (timelike.size() == 2) {
            return Legs.size(timelike.get(1).legs()) == 2
                    ? pairProduction(timelike, chain)
                    : List.of(finalStateEmission(timelike, chain));
        }
        Split front = new Split(
                chain.get(0).outgoing(), fermions & ~chain.get(0).legs(), Axis.ELECTRON, exchange(chain.get(0)));
        Propagator last = chain.get(chain.size() - 1);
        Split back = new Split(fermions & ~last.legs(), last.outgoing(), Axis.POSITRON, exchange(last));
        if (timelike.isEmpty()) {
            return multiperipheral(front, back, chain.get(1).outgoing());
        }
        Mass pair = timelike.get(0);

        if (front.first() == pair.legs() || back.first() == pair.legs()) {

            boolean fromElectron = front.first() == pair.legs();
            return initialStateEmission(pair, fromElectron ? front : back, fromElectron ? back : front);
        }
        return List.of(
                back.exchange() == Peak.MASSLESS
                        ? fusion(pair, back, front, Split.decay(pair.legs()))
                        : fusion(pair, front, back, Split.decay(pair.legs())));
    }

    /** A beam emits a pair and then scatters off the other. */
    private List<Mapping> initialStateEmission(Mass pair, Split emission, Split scattering) {
        int rest = emission.second();
        Split decay = Split.decay(pair.legs());
        List<Mapping> mappings = new ArrayList<>(List.of(new Mapping(
                Radiation.NONE,
                List.of(pair, new Mass(rest, canBeSoft(pair) ? Peak.SOFT : Peak.FLAT)),
                List.of(emission, decay, within(scattering, rest)))));
        if (region.isMassive() && scattering.exchange() == Peak.MASSLESS) {
            // Compton scattering of an almost real photon, which may have any energy.
            mappings.add(fusion(pair, scattering, emission, decay));
        }
        return mappings;
    }

    /** With masses, a photon that makes a pair can be so soft that no grid would resolve its peak. */
    private boolean canBeSoft(Mass pair) {
        return region.isMassive() && pair.peak() == Peak.MASSLESS;
    }

    private List<Mapping> pairProduction(List<Mass> pairs, List<Propagator> chain) {
        int first = chain.isEmpty() || chain.get(0).outgoing() == pairs.get(0).legs() ? 0 : 1;
        Mass a = pairs.get(first);
        Mass b = pairs.get(1 - first);
        Mapping mapping = twoPairs(
                a, b, chain.isEmpty() ? Peak.FLAT : Peak.FERMION, Split.decay(a.legs()), Split.decay(b.legs()));
        Mapping reversed = new Mapping(Radiation.NONE, List.of(b, a), mapping.splits());
        // The mass drawn first has the room to resonate, so close to the threshold each needs its turn.
        if (a.peak().isResonance() && b.peak().isResonance() && region.isNearThreshold(a.peak(), b.peak())) {
            return List.of(mapping, reversed);
        }
        List<Mapping> mappings =
                new ArrayList<>(List.of(b.peak().isResonance() && !a.peak().isResonance() ? reversed : mapping));
        for (List<Mass> order : List.of(List.of(a, b), List.of(b, a))) {
            // Beside a soft pair, the other takes all the energy, even if it comes from a Z.
            if (canBeSoft(order.get(0))
                    && (canBeSoft(order.get(1)) || order.get(1).peak() == Peak.Z)) {
                mappings.add(new Mapping(
                        Radiation.NONE,
                        List.of(order.get(0), new Mass(order.get(1).legs(), Peak.SOFT)),
                        mapping.splits()));
            }
        }
        return mappings;
    }

    private Mapping finalStateEmission(List<Mass> masses, List<Propagator> chain) {
        Mass pair = masses.get(0);
        Mass triple = masses.get(1);
        int single = fermions & ~triple.legs();
        Split production = chain.isEmpty()
                ? new Split(single, triple.legs(), Axis.ELECTRON, Peak.FLAT)
                : new Split(
                        single,
                        triple.legs(),
                        chain.get(0).outgoing() == single ? Axis.ELECTRON : Axis.POSITRON,
                        exchange(chain.get(0)));
        Split emission = new Split(
                triple.legs() & ~pair.legs(), pair.legs(), Axis.FLIGHT, canBeSoft(pair) ? Peak.SOFT : Peak.FLAT);
        return cascade(pair, triple.peak(), production, emission, Split.decay(pair.legs()));
    }

    /** The first mapping follows all three propagators; the second, the low mass of the central pair instead of one. */
    private List<Mapping> multiperipheral(Split front, Split back, int electronSide) {
        Mass near = new Mass(electronSide, ladderPeak(back));
        Mass far = new Mass(fermions & ~electronSide, ladderPeak(front));
        Mapping ladder = twoPairs(near, far, Peak.FERMION, within(front, near.legs()), within(back, far.legs()));
        Mass central = new Mass(front.second() & back.second(), Peak.FERMION);
        Split decay = new Split(central.legs() & near.legs(), central.legs() & far.legs(), Axis.ELECTRON, Peak.FERMION);
        boolean backFirst = back.exchange() == Peak.MASSLESS && front.exchange() != Peak.MASSLESS;
        if (!region.isMassive()) {
            return List.of(
                    ladder, backFirst ? fusion(central, back, front, decay) : fusion(central, front, back, decay));
        }
        // The pair peaks along whichever photon is nearer to its mass shell.
        Split mirrored =
                new Split(central.legs() & far.legs(), central.legs() & near.legs(), Axis.POSITRON, Peak.FERMION);
        List<Mapping> mappings = new ArrayList<>(List.of(ladder));
        if (!backFirst) {
            mappings.add(fusion(central, front, back, decay));
        }
        if (back.exchange() == Peak.MASSLESS) {
            mappings.add(fusion(central, back, front, mirrored));
        }
        return mappings;
    }

    /** One side of a ladder is light where the photon of the other side is soft. */
    private Peak ladderPeak(Split otherSide) {
        return region.isMassive() && otherSide.exchange() == Peak.MASSLESS ? Peak.FERMION : Peak.FLAT;
    }

    private static Mapping fusion(Mass pair, Split first, Split second, Split decay) {
        return cascade(
                pair,
                first.exchange() == Peak.MASSLESS ? Peak.FERMION : Peak.FLAT,
                first,
                within(second, first.second()),
                decay);
    }

    private static Split within(Split scattering, int parent) {
        return new Split(scattering.first(), parent & ~scattering.first(), scattering.axis(), scattering.exchange());
    }

    /** Where a photon can be exchanged, its mapping serves the Z as well: grids make up the difference. */
    private Peak exchange(Propagator line) {
        return photons.contains(line.legs()) ? Peak.MASSLESS : Peak.of(line.boson());
    }
}
