package hep.caliburn.amplitude;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Flavour;
import hep.caliburn.process.FinalState;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Amplitudes by helicities (the set of legs with outgoing helicity +) and by pairing, which is the colour flow. */
final class PartialAmplitudes {
    private final SortedMap<Integer, Complex[]> sums = new TreeMap<>();

    /** Adds the product x y. */
    void add(int helicities, int pairing, Complex x, Complex y) {
        if (!x.isZero() && !y.isZero()) {
            Complex[] sum = sums.computeIfAbsent(helicities, unused -> new Complex[] {Complex.ZERO, Complex.ZERO});
            sum[pairing] = sum[pairing].plusProduct(x, y);
        }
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
