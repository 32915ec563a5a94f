package hep.caliburn.process;

import hep.caliburn.model.Flavour;
import hep.caliburn.model.Masses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every final state that has a diagram: the 86 of four fermions, those of two quarks and two gluons, those that need
 * quark mixing, and all of four fermions again with a photon. A state's place is its number in files, so new states go
 * at the end.
 */
public final class Catalogue {
    private static final List<FinalState> STATES = enumerate();
    private static final List<List<Integer>> CONTENTS =
            STATES.stream().map(FinalState::content).toList();

    private Catalogue() {}

    public static List<FinalState> all() {
        return STATES;
    }

    /** A state's number, from 1, which event files use as its process code; 0 if there is no such state. */
    public static int number(FinalState state) {
        return CONTENTS.indexOf(state.content()) + 1;
    }

    /** Whether a state breaks the number of a quark family. */
    public static boolean needsMixing(FinalState state) {
        int[] numbers = new int[3];
        state.particles().stream()
                .filter(Flavour::isQuark)
                .forEach(quark -> numbers[quark.family()] += Integer.signum(quark.pdg()));
        return Arrays.stream(numbers).anyMatch(number -> number != 0);
    }

    /** Whether a state changes a quark's family through three exchanged quarks of one mass, which then cancel. */
    public static boolean cancels(FinalState state, Supplier<Masses> masses) {
        List<Flavour> quarks =
                state.particles().stream().filter(Flavour::isQuark).toList();
        return quarks.size() == 2
                && quarks.get(0).isUpType() == quarks.get(1).isUpType()
                && needsMixing(state)
                && IntStream.of(1, 3, 5)
                                .mapToDouble(down -> masses.get()
                                        .of(new Flavour(quarks.get(0).isUpType() ? down : down + 1)))
                                .distinct()
                                .count()
                        == 1;
    }

    /** Two boson decays of opposite charge make every state that conserves charge and each doublet's number. */
    private static List<FinalState> enumerate() {
        List<List<Flavour>> neutral = new ArrayList<>();
        List<List<Flavour>> negative = new ArrayList<>();
        for (Flavour fermion : Flavour.FERMIONS) {
            neutral.add(List.of(fermion, fermion.anti()));
            if (!fermion.isUpType() && Flavour.FERMIONS.contains(fermion.partner())) {
                negative.add(List.of(fermion, fermion.partner().anti()));
            }
        }
        List<FinalState> states = new ArrayList<>();
        for (int i = 0; i < neutral.size(); i++) {
            for (List<Flavour> second : neutral.subList(i, neutral.size())) {
                states.add(join(neutral.get(i), second));
            }
        }
        for (int i = 0; i < negative.size(); i++) {
            for (List<Flavour> second : negative.subList(i + 1, negative.size())) {
                states.add(join(negative.get(i), conjugate(second)));
                states.add(join(conjugate(negative.get(i)), second));
            }
        }
        states.sort(Comparator.comparingInt(state -> state.count(Flavour::isQuark)));
        for (List<Flavour> pair : neutral) {
            if (pair.get(0).isQuark()) {
                states.add(join(pair, List.of(Flavour.GLUON, Flavour.GLUON)));
            }
        }
        states.addAll(mixed(states));
        states.addAll(states.stream()
                .filter(state -> !state.hasGluons())
                .map(FinalState::withPhoton)
                .toList());
        return List.copyOf(states);
    }

    /** Two W bosons, real or not, make all further states: as two pairs, or by fusion on a quark line. */
    private static List<FinalState> mixed(List<FinalState> unmixed) {
        List<List<Flavour>> negative = new ArrayList<>();
        List<FinalState> fusions = new ArrayList<>();
        for (Flavour fermion : Flavour.FERMIONS) {
            for (Flavour other : Flavour.FERMIONS) {
                boolean quarks = fermion.isQuark() && other.isQuark();
                if (!fermion.isUpType() && other.isUpType() && (quarks || other.equals(fermion.partner()))) {
                    negative.add(List.of(fermion, other.anti()));
                } else if (quarks && fermion.isUpType() == other.isUpType()) {
                    fusions.add(join(
                            List.of(Flavour.ELECTRON_NEUTRINO, Flavour.ELECTRON_NEUTRINO.anti()),
                            List.of(fermion, other.anti())));
                }
            }
        }
        List<FinalState> states = new ArrayList<>();
        for (int i = 0; i < negative.size(); i++) {
            for (List<Flavour> second : negative.subList(i + 1, negative.size())) {
                states.add(join(negative.get(i), conjugate(second)));
                states.add(join(conjugate(negative.get(i)), second));
            }
        }
        states.addAll(fusions);
        Set<List<Integer>> known = unmixed.stream().map(FinalState::content).collect(Collectors.toSet());
        states.removeIf(state -> known.contains(state.content()));
        states.sort(Comparator.comparingInt(state -> state.count(Flavour::isQuark)));
        return states;
    }

    private static List<Flavour> conjugate(List<Flavour> pair) {
        return List.of(pair.get(1).anti(), pair.get(0).anti());
    }

    private static FinalState join(List<Flavour> first, List<Flavour> second) {
        return new FinalState(List.of(first.get(0), first.get(1), second.get(0), second.get(1)));
    }
}
