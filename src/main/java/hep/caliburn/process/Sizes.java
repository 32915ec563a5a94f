package hep.caliburn.process;

import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What a request will take to set up, told from its counts of graphs before any is built. The figures were fitted to
 * states of six fermions on a core with AVX-512, and are good to a factor of two.
 */
public final class Sizes {
    /** A listed diagram takes this many bytes, with its lines and its mappings. */
    private static final double BYTES_PER_DIAGRAM = 3000;

    private static final double BYTES_PER_STEP = 400;
    private static final double MOST_SECONDS = 600;

    private final List<FinalState> states = new ArrayList<>();
    private long diagrams;
    private double bytes;
    private double seconds;
    private double longest;

    /** For the light fermions' masses in the amplitudes. */
    public Sizes(List<NamedState> named, Vertices vertices, Masses masses) {
        Set<List<Integer>> tuned = new HashSet<>();
        Set<Map.Entry<List<Integer>, List<Double>>> recorded = new HashSet<>();
        for (NamedState one : named) {
            FinalState state = one.state();
            states.add(state);
            if (state.particles().size() < 6) {
                continue;
            }
            boolean chain =
                    one.routes().stream().noneMatch(route -> route.demands().isEmpty());
            long count = chain ? 2L * one.routes().size() : DiagramCount.of(state, vertices);
            diagrams += count;
            List<Double> own = state.masses(masses);
            double steps = (own.stream().anyMatch(mass -> mass > 0) ? 400 : 60)
                    * Math.pow((double) count, 0.7)
                    * (chain ? 1 : Math.pow(flows(state), 0.75));
            if (recorded.add(Map.entry(kind(state), own))) {
                double time = (chain ? 0.05 : 0.4)
                        + 1.5e-5 * steps
                        + (tuned.add(kind(state)) ? count * (1e-3 + 6e-9 * steps) : 0);
                bytes += (chain ? 1.5e6 : 1e7) + BYTES_PER_STEP * steps;
                seconds += time;
                longest = Math.max(longest, time);
            }
        }
    }

    /** States that agree in this have the same graphs, leg by leg. */
    private static List<Integer> kind(FinalState state) {
        List<Integer> families = IntStream.range(0, state.legCount())
                .mapToObj(state::species)
                .map(one -> one.isLightFermion() ? one.family() : 100 + one.pdg())
                .toList();
        return IntStream.range(0, state.legCount())
                .boxed()
                .flatMap(leg -> Stream.of(
                        state.species(leg).thirds(), state.species(leg).colour(), families.indexOf(families.get(leg))))
                .toList();
    }

    /** About the number of its flows of colour. */
    private static double flows(FinalState state) {
        int pairs = state.count(Species::isQuark) / 2;
        int gluons = state.count(Species::isGluon);
        return (double) CombinatoricsUtils.factorial(Math.max(1, pairs + gluons - (gluons > 0 ? 1 : 0)));
    }

    /** Refuses a request whose graphs alone would fill the heap. */
    public void requireListable() {
        requireHeap(0);
    }

    /** Refuses a request whose programs would fill the heap too. */
    public void requireRoom() {
        requireHeap(bytes);
    }

    /** Refuses a request that would take too long before it even tunes. */
    public void requireTime(int threads) {
        double wall = Math.max(longest, seconds / threads);
        if (wall > MOST_SECONDS) {
            throw refusal(Words.format(
                    "would take about %.0f minutes to set up with %d threads, and the limit is 10.",
                    wall / 60, threads));
        }
    }

    private void requireHeap(double further) {
        double needed = BYTES_PER_DIAGRAM * diagrams + further;
        if (needed > (double) Runtime.getRuntime().maxMemory()) {
            throw refusal(Words.format(
                    "would need about %.1f GB, and the heap has %.1f; JAVA_OPTS=-Xmx%.0fg gives Java more.",
                    needed / 1e9,
                    Runtime.getRuntime().maxMemory() / 1e9,
                    Math.ceil(1.2 * (BYTES_PER_DIAGRAM * diagrams + bytes) / 1e9)));
        }
    }

    private RequestException refusal(String cause) {
        FinalState first = states.get(0);
        return new RequestException(Words.format(
                        "this request has %d final state%s with %d graphs. It %s ",
                        states.size(), states.size() == 1 ? "" : "s", diagrams, cause)
                + (states.size() > 1
                        ? "Split it into runs that each name some of the states, such as \"" + first
                                + "\"; \"caliburn processes\" lists them."
                        : "Choose fewer graphs with a decay chain, or turn off model.qcd, model.ckm or model.higgs."));
    }
}
