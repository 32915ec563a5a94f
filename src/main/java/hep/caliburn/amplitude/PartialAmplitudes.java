package hep.caliburn.amplitude;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Amplitudes by helicities (the set of legs with outgoing helicity +) and by pairing, which is the colour flow. */
final class PartialAmplitudes {
    private final SortedMap<Integer, Complex[]> sums = new TreeMap<>();

    /**
     * The sum of some diagrams.
     *
     * @param byPairing whether to keep the pairings apart even where colour does not demand it
     */
    PartialAmplitudes(FinalState state, Currents currents, WDecays decays, List<Diagram> diagrams, boolean byPairing) {
        boolean apart = byPairing || state.hasGluons() || state.count(Flavour::isQuark) == 4;
        Map<List<Double>, List<Diagram>> groups = new LinkedHashMap<>();
        for (Diagram diagram : diagrams) {
            double factor = decays.factor(state, diagram);
            List<Double> flows = apart ? flows(state, diagram) : List.of(1.0, 0.0);
            groups.computeIfAbsent(List.of(factor * flows.get(0), factor * flows.get(1)), unused -> new ArrayList<>())
                    .add(diagram);
        }
        groups.forEach((flows, group) -> currents.amplitudes(group).forEach((helicities, amplitude) -> {
            Complex[] sum = sums.computeIfAbsent(helicities, unused -> new Complex[] {Complex.ZERO, Complex.ZERO});
            Arrays.setAll(sum, pairing -> sum[pairing].plus(amplitude.times(flows.get(pairing))));
        }));
    }

    /** The factors with which a diagram enters the two pairings. */
    private static List<Double> flows(FinalState state, Diagram diagram) {
        boolean gluon = diagram.exchanges(Boson.GLUON);
        if (gluon && state.hasGluons()) {
            // The three-gluon vertex carries the commutator of the two colour orderings.
            return List.of(-1.0, 1.0);
        }
        // T x T is half the crossed flow, less a sixth of the direct one.
        double direct = gluon ? -1.0 / 6 : 1;
        double crossed = gluon ? 0.5 : 0;
        return diagram.pairing() == 0 ? List.of(direct, crossed) : List.of(crossed, direct);
    }

    Set<Integer> helicities() {
        return sums.keySet();
    }

    Complex get(int helicities, int pairing) {
        Complex[] sum = sums.get(helicities);
        return sum == null ? Complex.ZERO : sum[pairing];
    }

    /** The square summed over colours, with the interference of the two pairings. */
    Real colourSum(int helicities, FinalState state) {
        Complex a = get(helicities, 0);
        Complex b = get(helicities, 1);
        int quarks = state.count(Flavour::isQuark);
        if (!state.hasGluons() && quarks < 4) {
            return a.plus(b).absSquared().times(quarks == 2 ? 3 : 1);
        }
        double diagonal = state.hasGluons() ? 16.0 / 3 : 9;
        double crossed = state.hasGluons() ? -2.0 / 3 : 3;
        Real interference = a.re().times(b.re()).plus(a.im().times(b.im()));
        return a.absSquared().plus(b.absSquared()).times(diagonal).plus(interference.times(2 * crossed));
    }
}
