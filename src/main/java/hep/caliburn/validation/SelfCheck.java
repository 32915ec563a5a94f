package hep.caliburn.validation;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.beam.Beam;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.kinematics.FlatPoints;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Route;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Checks a final state against itself: by the symmetries of its amplitude, and by the volumes of its mappings. */
public final class SelfCheck {
    private static final int POINTS = 3;

    /** Rounding grows with the gauge cancellations, and reaches 1e-10 at 10 TeV. */
    private static final double ROUNDING = 1e-7;

    /** Among a thousand volumes, a right one is this far off once in a thousand checks. */
    private static final double LARGEST_PULL = 5;

    private static final double RAPIDITY = 0.7;

    private final Settings settings;
    private final Subprocess process;
    private final FinalState state;
    private final Model model;
    private final UniformRandomProvider random;

    /**
     * The worst of one kind of comparison.
     *
     * @param deviation relative for an amplitude, and in standard deviations for a volume
     * @param place where that was
     */
    public record Finding(String name, int comparisons, double deviation, double bound, String place) {
        public boolean passes() {
            return deviation <= bound;
        }
    }

    /** For one of the states of some settings. */
    public SelfCheck(Settings settings, Subprocess process) {
        this.settings = settings;
        this.process = process;
        state = process.state();
        model = settings.model();
        random = new Streams(settings.whole(Key.SEED)).under(state.toString()).open();
        if (!process.omitted().isEmpty()
                || process.diagrams().stream()
                        .anyMatch(diagram -> !diagram.route().equals(Route.ANY))) {
            throw new RequestException(
                    "a part of the graphs of " + state
                            + " need not be gauge invariant. Check it with diagrams = \"all\", with no chain or /, and on its own.");
        }
        Support.require(process, settings);
        if (masses(state).stream()
                        .skip(Legs.FIRST_OUTGOING)
                        .mapToDouble(mass -> mass)
                        .sum()
                >= settings.nominalBeams().sqrtS()) {
            throw new RequestException("the masses leave no phase space for " + state + ". Raise the energy.");
        }
    }

    /** Permuted legs, a boost along the beams, and the Ward identity of each photon and gluon. */
    public List<Finding> amplitudes() {
        DoubleSummaryStatistics permuted = new DoubleSummaryStatistics();
        DoubleSummaryStatistics boosted = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ward = new DoubleSummaryStatistics();
        for (int point = 0; point < POINTS; point++) {
            List<Momentum> momenta = FlatPoints.draw(
                    random,
                    settings.nominalBeams().sqrtS(),
                    masses(state).subList(Legs.FIRST_OUTGOING, state.legCount()));
            double plain = square(process, momenta, 1);
            boosted.accept(Math.abs(square(process, momenta, Math.exp(RAPIDITY)) / plain - 1));
            permuted.accept(Math.abs(permuted(momenta, point % 2 == 0) / plain - 1));
            for (int boson : Legs.of(state.legs(Species::isMasslessBoson))) {
                ward.accept(Math.sqrt(MatrixElement.wardRemainder(process, model, kinematics(state, momenta, 1), boson)
                                .constant()
                        / plain));
            }
        }
        return Stream.of(
                        Map.entry("permuted legs", permuted),
                        Map.entry("boost", boosted),
                        Map.entry("Ward identity", ward))
                .filter(kind -> kind.getValue().getCount() > 0)
                .map(kind -> new Finding(
                        kind.getKey(),
                        (int) kind.getValue().getCount(),
                        kind.getValue().getMax(),
                        ROUNDING,
                        ""))
                .toList();
    }

    /** The volumes of at most so many of its mappings, spread evenly over all. */
    public List<Finding> volumes(int most, Workers workers) {
        MappingCheck check = new MappingCheck(process, settings);
        List<Mapping> mappings = check.mappings();
        List<Mapping> some = Suite.every(mappings, 1 + (mappings.size() - 1) / most);
        long seed = settings.whole(Key.SEED);
        return Stream.of(
                        worst("volumes of mappings", check.whole(some, seed, workers)),
                        worst("volumes at poles", check.atPoles(some, seed, workers)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Finding> worst(String name, List<Outcome> outcomes) {
        return outcomes.stream()
                .max(Comparator.comparingDouble(outcome -> Math.abs(outcome.pull())))
                .map(worst -> new Finding(name, outcomes.size(), Math.abs(worst.pull()), LARGEST_PULL, worst.name()));
    }

    /** With the outgoing particles in a random order, and perhaps the beams exchanged by half a turn. */
    private double permuted(List<Momentum> momenta, boolean turned) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, momenta.size()).boxed().toList());
        Collections.shuffle(order, new Random(random.nextLong()));
        FinalState other = new FinalState(
                turned ? List.of(state.beams().get(1), state.beams().get(0)) : state.beams(),
                order.stream().map(state.particles()::get).toList());
        List<Momentum> moved = order.stream()
                .map(momenta::get)
                .map(p -> turned
                        ? new Momentum(/* plus= */ p.minus(), /* minus= */ p.plus(), p.px(), p.py().negate())
                        : p)
                .toList();
        return square(
                new Subprocess(
                        other,
                        settings.diagrams().select(other, settings.vertices()).diagrams()),
                moved,
                1);
    }

    private double square(Subprocess some, List<Momentum> momenta, double boost) {
        return new MatrixElement(some, model, kinematics(some.state(), momenta, boost), MassTerms.EXACT, Set.of())
                .average()
                .constant();
    }

    /** A boost along z scales the two light-cone components by inverse factors. */
    private Kinematics kinematics(FinalState some, List<Momentum> momenta, double boost) {
        double energy = settings.nominalBeams().sqrtS() / 2;
        return new Kinematics(new Point(
                Beam.of(Real.of(energy * boost)),
                Beam.of(Real.of(energy / boost)),
                momenta.stream()
                        .map(p -> new Momentum(p.plus().times(boost), p.minus().times(1 / boost), p.px(), p.py()))
                        .toList(),
                masses(some)));
    }

    private List<Double> masses(FinalState some) {
        return some.masses(settings.massScheme().dynamic());
    }
}
