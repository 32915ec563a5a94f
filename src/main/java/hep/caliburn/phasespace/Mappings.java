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
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the mappings of a subprocess off the propagators of its diagrams. */
public final class Mappings {
    private final Subprocess process;
    private final Region region;

    private Mappings(Subprocess process, Region region) {
        this.process = process;
        this.region = region;
    }

    public static List<Mapping> of(Subprocess process, Region region) {
        Mappings builder = new Mappings(process, region);
        Set<Mapping> mappings = new LinkedHashSet<>();
        for (Diagram diagram : process.diagrams()) {
            boolean annihilatesToZ = diagram.propagators().contains(new Propagator(Legs.BEAMS, Boson.Z));
            for (Mapping mapping : builder.of(diagram)) {
                mappings.add(region.beams().radiation() ? mapping.with(Radiation.SOFT) : mapping);
                if (annihilatesToZ
                        && region.canReturnToZ()
                        && mapping.masses().stream()
                                .noneMatch(mass -> mass.peak().isResonance())) {
                    mappings.add(mapping.with(Radiation.Z_RETURN));
                }
            }
        }
        return List.copyOf(mappings);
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
                .filter(line -> line.legs() != Legs.OUTGOING)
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
                chain.get(0).outgoing(), Legs.OUTGOING & ~chain.get(0).legs(), Axis.ELECTRON, exchange(chain.get(0)));
        Propagator last = chain.get(chain.size() - 1);
        Split back = new Split(Legs.OUTGOING & ~last.legs(), last.outgoing(), Axis.POSITRON, exchange(last));
        if (timelike.isEmpty()) {
            return multiperipheral(front, back, chain.get(1).outgoing());
        }
        Mass pair = timelike.get(0);
        Mass rest = new Mass(Legs.OUTGOING & ~pair.legs(), Peak.FLAT);
        if (front.first() == pair.legs() || back.first() == pair.legs()) {
            // A beam emits the pair and then scatters off the other.
            boolean fromElectron = front.first() == pair.legs();
            return List.of(new Mapping(
                    Radiation.NONE,
                    List.of(pair, rest),
                    List.of(
                            fromElectron ? front : back,
                            Split.decay(pair.legs()),
                            within(fromElectron ? back : front, rest.legs()))));
        }
        return List.of(
                back.exchange() == Peak.MASSLESS
                        ? fusion(pair, back, front, Split.decay(pair.legs()))
                        : fusion(pair, front, back, Split.decay(pair.legs())));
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
        return List.of(b.peak().isResonance() && !a.peak().isResonance() ? reversed : mapping);
    }

    private Mapping finalStateEmission(List<Mass> masses, List<Propagator> chain) {
        Mass pair = masses.get(0);
        Mass triple = masses.get(1);
        int single = Legs.OUTGOING & ~triple.legs();
        Split production = chain.isEmpty()
                ? new Split(single, triple.legs(), Axis.ELECTRON, Peak.FLAT)
                : new Split(
                        single,
                        triple.legs(),
                        chain.get(0).outgoing() == single ? Axis.ELECTRON : Axis.POSITRON,
                        exchange(chain.get(0)));
        Split emission = new Split(triple.legs() & ~pair.legs(), pair.legs(), Axis.FLIGHT, Peak.FLAT);
        return cascade(pair, triple.peak(), production, emission, Split.decay(pair.legs()));
    }

    /** The first mapping follows all three propagators; the second, the low mass of the central pair instead of one. */
    private List<Mapping> multiperipheral(Split front, Split back, int electronSide) {
        Mass near = new Mass(electronSide, Peak.FLAT);
        Mass far = new Mass(Legs.OUTGOING & ~electronSide, Peak.FLAT);
        Mapping ladder = twoPairs(near, far, Peak.FERMION, within(front, near.legs()), within(back, far.legs()));
        Mass central = new Mass(front.second() & back.second(), Peak.FERMION);
        Split decay = new Split(central.legs() & near.legs(), central.legs() & far.legs(), Axis.ELECTRON, Peak.FERMION);
        return List.of(
                ladder,
                back.exchange() == Peak.MASSLESS && front.exchange() != Peak.MASSLESS
                        ? fusion(central, back, front, decay)
                        : fusion(central, front, back, decay));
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
        return process.propagators().contains(new Propagator(line.legs(), Boson.PHOTON))
                ? Peak.MASSLESS
                : Peak.of(line.boson());
    }
}
