package hep.caliburn.selection;

import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Flow;
import hep.caliburn.process.Line;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The cuts that remove pairs too light to hadronize, or to be put on shell after they were drawn without mass. */
public final class Thresholds {
    /** In GeV per particle: above their sum, Pythia makes hadrons or decays of every pair. */
    private static final Map<Integer, Double> ROOM =
            Map.of(11, 0.0006, 13, 0.11, 15, 1.8, 1, 1.0, 2, 1.0, 3, 1.0, 4, 2.0, 5, 5.5, 21, 1.0);

    /** A pair that is shifted on shell stays this far above its threshold, where no figure above says more. */
    private static final double MARGIN = 1.01;

    private Thresholds() {}

    public static List<String> cuts(Subprocess process, MassScheme scheme) {
        FinalState state = process.state();
        Set<String> cuts = new LinkedHashSet<>();
        for (Flow flow : process.flows()) {
            for (Line pair : flow.pairs(state)) {
                double threshold =
                        room(state.species(pair.fermion()), scheme) + room(state.species(pair.antifermion()), scheme);
                if (threshold > 0 && (pair.legs() & state.legs(Species::isHeavy)) == 0) {
                    cuts.add("m(" + state.names(pair.fermion(), pair.antifermion()) + ") > "
                            + Words.rounded(threshold, 6));
                }
            }
        }
        return List.copyOf(cuts);
    }

    /** What each light fermion adds to the threshold of a pair. */
    public static Masses room(MassScheme scheme) {
        return new Masses(Species.FERMIONS.stream().collect(Collectors.toMap(Species::pdg, one -> room(one, scheme))));
    }

    private static double room(Species flavour, MassScheme scheme) {
        double mass = scheme.written().of(flavour);
        boolean coloured = flavour.isQuark() || flavour.isGluon();
        boolean listed = coloured ? scheme.hadronThresholds() : (scheme.shifts() && mass > 0);
        return Math.max(
                listed ? ROOM.getOrDefault(flavour.particle().pdg(), 0.0) : 0,
                listed || scheme.shifts() ? MARGIN * mass : 0);
    }
}
