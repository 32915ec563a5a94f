package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import java.util.List;
import java.util.stream.Stream;

/** Finds the cuts that an earlier release read otherwise, so that what it stored does not fit their meaning. */
public final class FormerReading {
    private static final int PROBES = 32;

    private FormerReading() {}

    /** Whether release 0.1.0 dropped a part of a cut that now holds in this state. */
    public static boolean droppedAPart(Acceptance acceptance, Cut cut) {
        Bindings bindings = new Bindings(acceptance.process().state());
        Untagged untagged = acceptance.untagged();
        return bindings.of(cut.condition()).stream()
                        .anyMatch(part -> untagged.concerns(part) && !untagged.passesOver(part))
                || bindings.lostAlternative();
    }

    /** Whether values lie on a limit of the cut. Up to release 0.2.0, rounding decided whether they passed. */
    public static boolean leftALimitToRounding(Acceptance acceptance, Cut cut) {
        List<Condition> parts = acceptance.bind(Stream.of(cut));
        return parts.stream().flatMap(FormerReading::comparisons).anyMatch(less -> reachesAnElectron(acceptance, less))
                || acceptance
                        .probes(PROBES)
                        .anyMatch(lab -> parts.stream()
                                .anyMatch(part ->
                                        held(part, lab) != part.margin(lab).constant() > 0));
    }

    private static boolean held(Condition condition, Laboratory lab) {
        if (condition instanceof Condition.Junction junction) {
            return junction.all()
                    ? junction.parts().stream().allMatch(part -> held(part, lab))
                    : junction.parts().stream().anyMatch(part -> held(part, lab));
        }
        Condition.Less less = (Condition.Less) condition;
        return plain(less.smaller(), lab).constant() < plain(less.larger(), lab).constant();
    }

    private static Real plain(Term term, Laboratory lab) {
        if (term instanceof Term.Arithmetic arithmetic) {
            return arithmetic.operator().apply(plain(arithmetic.left(), lab), plain(arithmetic.right(), lab));
        }
        return term instanceof Term.Measurement m
                ? m.observable().value(lab, m.legs())
                : term.value(lab, false).value();
    }

    /** In collisions of two photons, the cosine of a massive electron's angle often rounds to 1. */
    private static boolean reachesAnElectron(Acceptance acceptance, Condition.Less less) {
        FinalState state = acceptance.process().state();
        int electrons = state.legs(flavour -> flavour.particle().equals(Species.ELECTRON));
        return Legs.size(electrons) > 1
                && acceptance.dynamicMasses().get(Legs.FIRST_BEAM) > 0
                && less.measurements()
                        .anyMatch(m -> m.observable() == Observable.COSTHETA
                                && Legs.size(m.legs()) == 1
                                && (m.legs() & electrons) != 0)
                && Stream.of(less.smaller(), less.larger())
                        .anyMatch(side -> side instanceof Term.Constant limit && Math.abs(limit.number()) == 1);
    }

    private static Stream<Condition.Less> comparisons(Condition condition) {
        return condition instanceof Condition.Junction junction
                ? junction.parts().stream().flatMap(FormerReading::comparisons)
                : Stream.of((Condition.Less) condition);
    }
}
