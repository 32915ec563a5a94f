package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outgoing particles, in the order that numbers them from 3, and the incoming ones that make them.
 *
 * @param beams the first runs along +z
 */
public record FinalState(List<Species> beams, List<Species> particles) {
    public static final List<Species> ELECTRON_BEAMS = List.of(Species.ELECTRON, Species.POSITRON);

    public FinalState {
        beams = List.copyOf(beams);
        particles = List.copyOf(particles);
    }

    /** From e- e+. */
    public FinalState(List<Species> particles) {
        this(ELECTRON_BEAMS, particles);
    }

    /** That of a leg taken as outgoing, which makes an e- beam an e+. */
    public Species species(int leg) {
        return leg < Legs.FIRST_OUTGOING ? beams.get(leg).anti() : particles.get(leg - Legs.FIRST_OUTGOING);
    }

    /** Whether one particle at rest comes in, and {@link Species#NOTHING} else. */
    public boolean isDecay() {
        return beams.get(Legs.SECOND_BEAM).equals(Species.NOTHING);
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
                .mapToObj(leg -> masses.of(species(leg)))
                .toList();
    }

    /** The set of outgoing legs with a property. */
    public int legs(Predicate<Species> property) {
        int legs = 0;
        for (int leg = Legs.FIRST_OUTGOING; leg < legCount(); leg++) {
            legs |= property.test(species(leg)) ? 1 << leg : 0;
        }
        return legs;
    }

    public int count(Predicate<Species> property) {
        return Legs.size(legs(property));
    }

    public boolean has(Predicate<Species> property) {
        return legs(property) != 0;
    }

    public int photons() {
        return legs(Species::isPhoton);
    }

    /** Whether it has four light fermions, and else at most photons. */
    public boolean hasFourFermions() {
        return count(Species::isLightFermion) == 4 && particles.size() == 4 + Legs.size(photons());
    }

    public FinalState withPhoton() {
        return new FinalState(
                beams,
                Stream.concat(particles.stream(), Stream.of(Species.PHOTON)).toList());
    }

    /** The beams that an outgoing leg is measured against: those of its own species, or else of its fermion number. */
    public List<Integer> sources(int leg) {
        for (Predicate<Species> like : List.<Predicate<Species>>of(
                species(leg)::equals,
                beam -> beam.isAntifermion() == species(leg).isAntifermion())) {
            List<Integer> found = Stream.of(Legs.FIRST_BEAM, Legs.SECOND_BEAM)
                    .filter(beam -> like.test(beams.get(beam)))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of(Legs.FIRST_BEAM);
    }

    /** The sorted PDG codes: equal for the same state in any order. */
    public List<Integer> content() {
        return particles.stream().map(Species::pdg).sorted().toList();
    }

    /** One over the number of permutations of identical particles. */
    public double symmetryFactor() {
        double factor = 1;
        for (int i = 0; i < particles.size(); i++) {
            factor /= Collections.frequency(particles.subList(0, i + 1), particles.get(i));
        }
        return factor;
    }

    /** The names of some legs, as the arguments of an observable. */
    public String names(int... legs) {
        return Arrays.stream(legs).mapToObj(leg -> species(leg).toString()).collect(Collectors.joining(", "));
    }

    public String beamNames() {
        return (beams.get(0) + " " + beams.get(1)).strip();
    }

    @Override
    public String toString() {
        return particles.stream().map(Species::toString).collect(Collectors.joining(" "));
    }
}
