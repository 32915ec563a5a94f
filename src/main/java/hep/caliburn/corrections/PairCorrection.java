package hep.caliburn.corrections;

import hep.caliburn.beam.Beam;
import hep.caliburn.beam.StructureFunction;
import hep.caliburn.corrections.loop.PairTable;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Tabulated;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import java.util.HashMap;
import java.util.Map;

/** The corrections to the square of the graphs with two resonant W bosons: the Coulomb term, and the loops. */
public final class PairCorrection {
    /**
     * Far from the peaks those graphs cancel against others, and the expansion about the peaks means nothing. So the
     * loops act on no more than this many times the square of all graphs.
     */
    private static final double LARGEST_SHARE = 2;

    /** What is left of a weight at least. It takes energies of several TeV to come near. */
    private static final double LEAST_FACTOR = 0.1;

    private final Real coulomb;
    private final Map<Boolean, Real> loops = new HashMap<>();

    /** Whether a diagram is one of those graphs. */
    public static boolean concerns(FinalState state, Diagram diagram) {
        return state.hasFourFermions() && DiagramSet.containing(state, diagram) == DiagramSet.WW;
    }

    /** For the bosons of one of the graphs. */
    public PairCorrection(Model model, Kinematics kinematics, FinalState state, Diagram pair) {
        int all = state.outgoing() & ~state.photons();
        int first = pair.resonances().get(0).legs();
        Real s = kinematics.invariant(all);
        Real s1 = kinematics.invariant(first);
        Real s2 = kinematics.invariant(all & ~first);
        coulomb = Coulomb.correction(
                model.w(), s, s1, s2, model.corrections().pairs().isPresent());
        model.corrections().pairs().map(Tabulated::values).ifPresent(table -> {
            int thirds = 0;
            for (int leg : Legs.of(first)) {
                thirds += state.species(leg).thirds();
            }
            int minus = thirds < 0 ? first : all & ~first;
            Real t = kinematics.invariant(Legs.set(Legs.FIRST_BEAM) | minus);
            Real velocity = Coulomb.velocity(s, s1, s2);
            Real cos = t.times(2)
                    .plus(s)
                    .minus(s1)
                    .minus(s2)
                    .over(s.times(velocity).plus(Double.MIN_NORMAL));
            Beam electron = kinematics.point().first();
            Beam positron = kinematics.point().second();
            Real before = electron.energy().times(positron.energy()).times(4);
            double mass = Masses.PHYSICAL.of(state.beams().get(0));
            Real radiation = StructureFunction.shortfall(electron, before, mass)
                    .plus(StructureFunction.shortfall(positron, before, mass));
            for (boolean left : new boolean[] {true, false}) {
                loops.put(
                        left,
                        PairTable.at(table, left, velocity, cos).plus(radiation).times(coulomb.plus(1)));
            }
        });
    }

    /** The corrected square of all graphs, for one set of helicities. */
    public Real applied(boolean leftHanded, Real all, Real pairs) {
        Real loop = loops.get(leftHanded);
        Real sum = all.plus(pairs.times(coulomb));
        return loop == null
                ? sum
                : sum.plus(pairs.min(all.times(LARGEST_SHARE)).times(loop)).max(all.times(LEAST_FACTOR));
    }
}
