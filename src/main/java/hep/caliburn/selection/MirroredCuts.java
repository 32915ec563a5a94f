package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Mirror;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares bound conditions under a mirror. Where it cannot tell that two are the same, they count as different. */
final class MirroredCuts {
    private static final Set<Observable> ODD =
            Set.of(Observable.COSTHETA, Observable.ETA, Observable.RAPIDITY, Observable.PZ);

    private final FinalState state;
    private final @Nullable Mirror mirror;

    private MirroredCuts(FinalState state, @Nullable Mirror mirror) {
        this.state = state;
        this.mirror = mirror;
    }

    /** Whether a point passes the conditions on a state just where its image passes those on the image. */
    static boolean agree(
            FinalState source, List<Condition> ofSource, Mirror mirror, FinalState image, List<Condition> ofImage) {
        return new MirroredCuts(source, null)
                .key(Condition.all(ofSource))
                .equals(new MirroredCuts(image, mirror).key(Condition.all(ofImage)));
    }

    private Object key(Condition condition) {
        if (condition instanceof Condition.Junction junction) {
            return List.of(
                    junction.all(), junction.parts().stream().map(this::key).collect(Collectors.toSet()));
        }
        if (!(condition instanceof Condition.Less less)) {
            return new Object();
        }
        // A limit on something that the mirror turns round becomes the opposite limit.
        if (mirror != null && less.smaller() instanceof Term.Constant low && isTurned(less.larger())) {
            return List.of(unturned((Term.Measurement) less.larger()), turned(low, less.larger()), less.orEqual());
        }
        if (mirror != null && less.larger() instanceof Term.Constant high && isTurned(less.smaller())) {
            return List.of(turned(high, less.smaller()), unturned((Term.Measurement) less.smaller()), less.orEqual());
        }
        return List.of(key(less.smaller()), key(less.larger()), less.orEqual());
    }

    private Object key(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.number() + 0.0;
        }
        if (term instanceof Term.Measurement measurement) {
            return mirror != null && isTurned(term) ? new Object() : unturned(measurement);
        }
        if (term instanceof Term.Count count) {
            return count.parts().stream().collect(Collectors.groupingBy(this::key, Collectors.counting()));
        }
        if (!(term instanceof Term.Arithmetic sum)) {
            return new Object();
        }
        if (sum.operator() == Operator.ABS
                && sum.left() instanceof Term.Measurement inner
                && ODD.contains(inner.observable())) {
            return List.of(Operator.ABS, unturned(inner));
        }
        List<Object> operands = List.of(key(sum.left()), key(sum.right()));
        return List.of(sum.operator(), sum.operator().isExtreme() ? Set.copyOf(operands) : operands);
    }

    private Object unturned(Term.Measurement measurement) {
        Observable observable = measurement.observable();
        if ((observable == Observable.Q2 || observable == Observable.Q2_HARD)
                && (measurement.legs() & state.legs(Species::isBoson)) != 0) {
            // A boson is measured against the first beam.
            return new Object();
        }
        return List.of(
                observable,
                legs(measurement.legs()),
                measurement.inside().entrySet().stream()
                        .map(seen -> List.of(legs(Legs.set(seen.getKey())), key(seen.getValue())))
                        .collect(Collectors.toSet()));
    }

    private int legs(int legs) {
        return mirror == null ? legs : mirror.sourceOf(legs);
    }

    private static boolean isTurned(Term term) {
        return term instanceof Term.Measurement one
                && (ODD.contains(one.observable()) || one.observable() == Observable.THETA);
    }

    private static double turned(Term.Constant limit, Term measurement) {
        return (((Term.Measurement) measurement).observable() == Observable.THETA ? 180 : 0) - limit.number();
    }
}
