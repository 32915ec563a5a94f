package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Species;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The exact sum over colours of the square of a sum of flows. */
public final class ColourMatrix {
    private final double[] weights;

    /** The matrix is the transpose of this, times the weights, times this: Cholesky's decomposition without roots. */
    private final double[][] upper;

    public ColourMatrix(FinalState state, List<Flow> flows) {
        int size = flows.size();
        weights = new double[size];
        upper = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double rest = product(flows.get(i), flows.get(j), state);
                for (int k = 0; k < i; k++) {
                    rest -= weights[k] * upper[k][i] * upper[k][j];
                }
                weights[i] = i < j ? weights[i] : rest > 1e-9 ? rest : 0;
                upper[i][j] = weights[i] > 0 ? rest / weights[i] : 0;
            }
        }
    }

    /** For the amplitudes of the flows, in their order. */
    public Real square(List<Complex> amplitudes) {
        Real sum = Real.ZERO;
        for (int i = 0; i < weights.length; i++) {
            Complex combined = Complex.ZERO;
            for (int j = i; j < weights.length; j++) {
                combined = combined.plus(amplitudes.get(j).times(upper[i][j]));
            }
            sum = sum.plus(combined.absSquared().times(weights[i]));
        }
        return sum;
    }

    /** By Fierz's identity each gluon either passes its colours on to the conjugate, or drops out of both chains. */
    private static double product(Flow first, Flow second, FinalState state) {
        int gluons = state.legs(Species::isGluon);
        int coloured = Legs.set(IntStream.range(0, state.legCount())
                .filter(leg -> state.species(leg).colour() > 1)
                .toArray());
        double sum = 0;
        for (int dropped = 0; dropped <= gluons; dropped++) {
            if ((dropped & ~gluons) == 0) {
                int loops = loops(links(first, dropped, state), links(second, dropped, state), coloured & ~dropped)
                        + emptied(first, dropped)
                        + emptied(second, dropped);
                sum += Math.pow(-1.0 / ColourChains.COLOURS, Legs.size(dropped))
                        * Math.pow(ColourChains.COLOURS, loops);
            }
        }
        return sum / (1 << Legs.size(gluons));
    }

    /** The number of traces that have lost both their gluons. */
    private static int emptied(Flow flow, int dropped) {
        return (int) flow.colours().stream()
                        .filter(link -> (link.legs() & ~dropped) == 0
                                && flow.colours().contains(new Line(link.antifermion(), link.fermion())))
                        .count()
                / 2;
    }

    /** For each colour, the anticolour that it reaches past the dropped gluons. */
    private static int[] links(Flow flow, int dropped, FinalState state) {
        int[] next = new int[state.legCount()];
        flow.colours().forEach(line -> next[line.fermion()] = line.antifermion());
        return IntStream.range(0, next.length)
                .map(leg -> {
                    int end = next[leg];
                    while (Legs.contains(dropped, end) && !Legs.contains(dropped, leg)) {
                        end = next[end];
                    }
                    return end;
                })
                .toArray();
    }

    private static int loops(int[] there, int[] back, int colours) {
        int loops = 0;
        for (int left = colours; left != 0; loops++) {
            for (int leg = Legs.first(left); Legs.contains(left, leg); ) {
                left &= ~Legs.set(leg);
                int anticolour = there[leg];
                leg = Arrays.stream(Legs.of(colours))
                        .filter(other -> back[other] == anticolour)
                        .findFirst()
                        .orElseThrow();
            }
        }
        return loops;
    }
}
