package hep.caliburn.process;

import hep.caliburn.model.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The numbers of the final states. A list has the first: the 86 of four fermions, those of two quarks and two gluons,
 * those that need quark mixing, and all of four fermions again with a photon. All others follow a rule.
 */
public final class Catalogue {
    private static final List<FinalState> STATES = enumerate();
    private static final List<List<Integer>> CONTENTS =
            STATES.stream().map(FinalState::content).toList();

    /** The numbers of the rule start here. */
    private static final int BEYOND_LIST = 1000;

    /** The species that the rule has room for. */
    private static final int KINDS = 30;

    private Catalogue() {}

    public static List<FinalState> all() {
        return STATES;
    }

    /**
     * A state's number, which event files use as its process code. Beyond the list, the sets of particles are counted
     * by their size, and within one size in the combinatorial number system.
     */
    public static int number(FinalState state) {
        int listed = CONTENTS.indexOf(state.content());
        if (listed >= 0) {
            return listed + 1;
        }
        int[] places = state.particles().stream()
                .mapToInt(Species.ALL::indexOf)
                .sorted()
                .toArray();
        int number = firstOfSize(places.length);
        for (int i = 0; i < places.length; i++) {
            number += binomial(places[i] + i, i + 1);
        }
        return number;
    }

    /** The number of particles in the state that has a number. */
    public static int size(int number) {
        if (number < BEYOND_LIST) {
            return number > 0 && number <= STATES.size()
                    ? STATES.get(number - 1).particles().size()
                    : 4;
        }
        int size = 0;
        while (number >= firstOfSize(size + 1)) {
            size++;
        }
        return size;
    }

    public static boolean isListed(FinalState state) {
        return CONTENTS.contains(state.content());
    }

    /** The same particles in their usual order. */
    static FinalState ordered(FinalState state) {
        int listed = CONTENTS.indexOf(state.content());
        return new FinalState(
                state.beams(),
                listed >= 0
                        ? STATES.get(listed).particles()
                        : state.particles().stream()
                                .sorted(Comparator.comparingInt(Species.ALL::indexOf))
                                .toList());
    }

    private static int firstOfSize(int size) {
        return BEYOND_LIST + binomial(KINDS + size - 1, KINDS);
    }

    private static int binomial(int n, int k) {
        return n < k
                ? 0
                : (int) Math.min(Integer.MAX_VALUE - BEYOND_LIST, CombinatoricsUtils.binomialCoefficient(n, k));
    }

    /** Whether a state breaks the number of a quark family. */
    public static boolean needsMixing(FinalState state) {
        int[] numbers = new int[3];
        IntStream.range(0, state.legCount())
                .mapToObj(state::species)
                .filter(Species::isQuark)
                .forEach(quark -> numbers[quark.family()] += Integer.signum(quark.pdg()));
        return Arrays.stream(numbers).anyMatch(number -> number != 0);
    }

    /** Whether a state changes a quark's family through three exchanged quarks of one mass, which then cancel. */
    public static boolean cancels(FinalState state, ToDoubleFunction<Species> mass) {
        List<Species> quarks =
                state.particles().stream().filter(Species::isQuark).toList();
        return quarks.size() == 2
                && state.particles().size() <= 5
                && !state.has(one -> one.isBoson() && one.isHeavy())
                && quarks.get(0).isUpType() == quarks.get(1).isUpType()
                && needsMixing(state)
                && IntStream.of(1, 3, 5)
                                .mapToDouble(down -> mass.applyAsDouble(
                                        Species.of(quarks.get(0).isUpType() ? down : down + 1)))
                                .distinct()
                                .count()
                        == 1;
    }

    /** Two boson decays of opposite charge make every state that conserves charge and each doublet's number. */
    private static List<FinalState> enumerate() {
        List<List<Species>> neutral = new ArrayList<>();
        List<List<Species>> negative = new ArrayList<>();
        for (Species fermion : Species.FERMIONS) {
            neutral.add(List.of(fermion, fermion.anti()));
            if (!fermion.isUpType() && Species.FERMIONS.contains(fermion.partner())) {
                negative.add(List.of(fermion, fermion.partner().anti()));
            }
        }
        List<FinalState> states = new ArrayList<>();
        for (int i = 0; i < neutral.size(); i++) {
            for (List<Species> second : neutral.subList(i, neutral.size())) {
                states.add(join(neutral.get(i), second));
            }
        }
        for (int i = 0; i < negative.size(); i++) {
            for (List<Species> second : negative.subList(i + 1, negative.size())) {
                states.add(join(negative.get(i), conjugate(second)));
                states.add(join(conjugate(negative.get(i)), second));
            }
        }
        states.sort(Comparator.comparingInt(state -> state.count(Species::isQuark)));
        for (List<Species> pair : neutral) {
            if (pair.get(0).isQuark()) {
                states.add(join(pair, List.of(Species.GLUON, Species.GLUON)));
            }
        }
        states.addAll(mixed(states));
        states.addAll(states.stream()
                .filter(state -> !state.has(Species::isGluon))
                .map(FinalState::withPhoton)
                .toList());
        return List.copyOf(states);
    }

    /** Two W bosons, real or not, make all further states: as two pairs, or by fusion on a quark line. */
    private static List<FinalState> mixed(List<FinalState> unmixed) {
        List<List<Species>> negative = new ArrayList<>();
        List<FinalState> fusions = new ArrayList<>();
        for (Species fermion : Species.FERMIONS) {
            for (Species other : Species.FERMIONS) {
                boolean quarks = fermion.isQuark() && other.isQuark();
                if (!fermion.isUpType() && other.isUpType() && (quarks || other.equals(fermion.partner()))) {
                    negative.add(List.of(fermion, other.anti()));
                } else if (quarks && fermion.isUpType() == other.isUpType()) {
                    fusions.add(join(
                            List.of(Species.ELECTRON_NEUTRINO, Species.ELECTRON_NEUTRINO.anti()),
                            List.of(fermion, other.anti())));
                }
            }
        }
        List<FinalState> states = new ArrayList<>();
        for (int i = 0; i < negative.size(); i++) {
            for (List<Species> second : negative.subList(i + 1, negative.size())) {
                states.add(join(negative.get(i), conjugate(second)));
                states.add(join(conjugate(negative.get(i)), second));
            }
        }
        states.addAll(fusions);
        Set<List<Integer>> known = unmixed.stream().map(FinalState::content).collect(Collectors.toSet());
        states.removeIf(state -> known.contains(state.content()));
        states.sort(Comparator.comparingInt(state -> state.count(Species::isQuark)));
        return states;
    }

    private static List<Species> conjugate(List<Species> pair) {
        return List.of(pair.get(1).anti(), pair.get(0).anti());
    }

    private static FinalState join(List<Species> first, List<Species> second) {
        return new FinalState(List.of(first.get(0), first.get(1), second.get(0), second.get(1)));
    }
}
