package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import hep.caliburn.model.Flavour;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts a massless pair on shell and keeps its momentum P and its direction in the pair's rest frame: a particle's p
 * becomes {@code shrink p + admixture P}.
 */
public record MassShift(Real shrink, Real admixture) {
    /** Margins above the thresholds, in GeV per particle, at which Pythia makes hadrons or decays of every pair. */
    private static final Map<Integer, Double> ROOM =
            Map.of(11, 0.0006, 13, 0.11, 15, 1.8, 1, 1.0, 2, 1.0, 3, 1.0, 4, 2.0, 5, 5.5, 21, 1.0);

    public static MassShift of(Real pairMassSquared, double ownMass, double otherMass) {
        Real own = Real.of(ownMass * ownMass).over(pairMassSquared);
        Real other = Real.of(otherMass * otherMass).over(pairMassSquared);
        if (ownMass == 0 || otherMass == 0) {
            return new MassShift(Real.ONE.minus(own).minus(other), own);
        }
        Real sum = own.minus(other).plus(1);
        Real shrink = sum.squared().minus(own.times(4)).sqrt();
        return new MassShift(shrink, own.times(2).over(sum.plus(shrink)));
    }

    /** The cuts that remove the pairs too light to exist or to hadronize. */
    public static List<String> thresholdCuts(Subprocess process) {
        FinalState state = process.state();
        Set<String> cuts = new LinkedHashSet<>();
        for (int pairing : process.pairings()) {
            for (Line pair : state.pairing(pairing)) {
                double threshold = room(state.flavour(pair.fermion())) + room(state.flavour(pair.antifermion()));
                if (threshold > 0) {
                    cuts.add("m(" + state.names(pair.fermion(), pair.antifermion()) + ") > "
                            + Words.rounded(threshold, 6));
                }
            }
        }
        return List.copyOf(cuts);
    }

    private static double room(Flavour flavour) {
        return ROOM.getOrDefault(flavour.particle().pdg(), 0.0);
    }
}
