package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Masses;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outgoing particles, in the order that numbers them from 3. */
public record FinalState(List<Flavour> particles) {
    public FinalState {
        particles = List.copyOf(particles);
    }

    /** The flavour of a leg taken as outgoing, which makes the e- beam an e+. */
    public Flavour flavour(int leg) {
        return switch (leg) {
            case Legs.ELECTRON -> Flavour.POSITRON;
            case Legs.POSITRON -> Flavour.ELECTRON;
            default -> particles.get(leg - Legs.FIRST_OUTGOING);
        };
    }

    /** The set of all outgoing legs. */
    public int outgoing() {
        return Legs.outgoing(particles.size());
    }

    /** The number of legs, with the beams. */
    public int legCount() {
        return Legs.FIRST_OUTGOING + particles.size();
    }

    /** The mass of each leg, the beams first. */
    public List<Double> masses(Masses masses) {
        return IntStream.range(0, legCount())
                .mapToObj(leg -> masses.of(flavour(leg)))
                .toList();
    }

    /** The set of outgoing legs with a property. */
    public int legs(Predicate<Flavour> property) {
        int legs = 0;
        for (int leg = Legs.FIRST_OUTGOING; leg < legCount(); leg++) {
            legs |= property.test(flavour(leg)) ? 1 << leg : 0;
        }
        return legs;
    }

    public int count(Predicate<Flavour> property) {
        return Legs.size(legs(property));
    }

    public boolean hasGluons() {
        return count(Flavour::isGluon) > 0;
    }

    /** The set with the photon's leg, which is the last; 0 without one. */
    public int photon() {
        return particles.get(particles.size() - 1).isPhoton() ? Legs.set(legCount() - 1) : 0;
    }

    /** The state without its photon. */
    public FinalState core() {
        return photon() == 0 ? this : new FinalState(particles.subList(0, particles.size() - 1));
    }

    public FinalState withPhoton() {
        return new FinalState(
                Stream.concat(particles.stream(), Stream.of(Flavour.PHOTON)).toList());
    }

    /** The sorted PDG codes: equal for the same state in any order. */
    public List<Integer> content() {
        return particles.stream().map(Flavour::pdg).sorted().toList();
    }

    /** One over the number of permutations of identical particles. */
    public double symmetryFactor() {
        return 1.0 / (1 << (particles.size() - Set.copyOf(particles).size()));
    }

    /**
     * One of the two ways to group the particles into pairs, each a colour singlet or a possible resonance. With gluons
     * they are the two colour orderings. The first leg of a pair is its fermion.
     */
    public List<Line> pairing(int index) {
        int[] fermions = Legs.of(legs(Flavour::isFermion));
        int[] antifermions = Legs.of(legs(Flavour::isAntifermion));
        if (hasGluons()) {
            int[] gluons = Legs.of(legs(Flavour::isGluon));
            return List.of(new Line(fermions[0], gluons[index]), new Line(gluons[1 - index], antifermions[0]));
        }
        return List.of(new Line(fermions[0], antifermions[index]), new Line(fermions[1], antifermions[1 - index]));
    }

    /** The names of some legs, as the arguments of an observable. */
    public String names(int... legs) {
        return Arrays.stream(legs).mapToObj(leg -> flavour(leg).toString()).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return particles.stream().map(Flavour::toString).collect(Collectors.joining(" "));
    }
}
