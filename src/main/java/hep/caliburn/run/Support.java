package hep.caliburn.run;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Refuses the settings that a state, or a mixture of states, cannot have. */
public final class Support {
    private Support() {}

    public static void require(Subprocess process, Settings settings) {
        FinalState state = process.state();
        boolean pairs = state.particles().size() <= 4
                && !state.has(one -> one.isHeavy() || one.isPhoton())
                && state.count(Species::isGluon) % 2 == 0;
        refuse(
                settings.massScheme().shifts() && !pairs,
                state
                        + " is not one or two light pairs, which is all that model.masses = \"physical\" can put on shell. Set it to exact or massless.");
        refuse(
                state.has(Species.TOP::is) && settings.number(Key.MT) == 0,
                state + " has a top quark, but model.mt is 0. Give it a mass.");
        refuse(
                !settings.untagged().isEmpty() && !state.beams().equals(FinalState.ELECTRON_BEAMS),
                "forward_electrons is for the beams e- e+. With exact masses the beams' particles need no cut.");
        refuse(
                process.photons() != 0
                        && !settings.untagged().isEmpty()
                        && settings.massScheme().dynamic().of(Species.ELECTRON) == 0,
                state
                        + " has a photon, for which forward_electrons cannot stand in for the electron's mass. Set model.masses to exact.");
        Model model = settings.model();
        refuse(
                process.photons() != 0
                        && model.widths() == Model.Widths.RUNNING
                        && process.diagrams().stream().anyMatch(MatrixElement::hasChargedHeavyLine),
                state + " has a photon, whose gauge invariance running widths break. Use another model.widths.");
        for (Settings.Variation point : settings.variations()) {
            state.particles().stream()
                    .filter(one -> point.model().mass(one) != model.mass(one))
                    .findFirst()
                    .ifPresent(one -> refuse(
                            true,
                            "the variation " + point.name() + " changes the mass of the outgoing " + one
                                    + ", which no weight can do. Make a sample for each mass."));
            requireQuarticVertices(process, point.model().anomalous());
        }
        requireQuarticVertices(process, model.anomalous());
    }

    /** The radiation of the beams has photons of all energies and angles. */
    static void requireNoDoubledPhotons(List<Subprocess> processes, Settings settings) {
        if (settings.beams().radiation()) {
            withMore(processes, Species.PHOTON)
                    .ifPresent(pair -> refuse(
                            true,
                            pair.get(0) + " with beams.isr holds the events of " + pair.get(1)
                                    + " already, so a sample of both would count them twice. Keep one of them."));
        }
    }

    /** Two states, of which the second has just more of a massless boson than the first. */
    public static Optional<List<FinalState>> withMore(List<Subprocess> processes, Species boson) {
        Map<List<Integer>, FinalState> seen = new HashMap<>();
        for (FinalState state : processes.stream()
                .filter(process -> (process.state().legs(boson::equals) & ~process.produced()) == 0)
                .map(Subprocess::state)
                .sorted(Comparator.comparingInt(one -> one.particles().size()))
                .toList()) {
            FinalState fewer = seen.putIfAbsent(
                    state.content().stream().filter(pdg -> pdg != boson.pdg()).toList(), state);
            if (fewer != null) {
                return Optional.of(List.of(fewer, state));
            }
        }
        return Optional.empty();
    }

    /**
     * Gauge invariance ties quartic vertices to the anomalous triple ones. The table has that only for a photon and g1.
     */
    private static void requireQuarticVertices(Subprocess process, Model.Anomalous anomalous) {
        boolean lambda = anomalous.lambdaGamma() != 0 || anomalous.lambdaZ() != 0;
        if (lambda || anomalous.dg1z() != 0 || anomalous.dkappaGamma() != 0 || anomalous.dkappaZ() != 0) {
            refuse(
                    process.diagrams().stream()
                            .flatMap(Diagram::vertices)
                            .anyMatch(vertex -> vertex.lorentz() == Vertex.Lorentz.QUARTIC
                                    && !vertex.legs().get(0).isGluon()
                                    && (lambda || vertex.legs().stream().noneMatch(Species::isPhoton))),
                    process.state() + " has quartic vertices, for which Caliburn lacks the terms that "
                            + (lambda ? "the couplings lambda" : "anomalous couplings") + " need. Set them to 0.");
        }
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new RequestException(message);
        }
    }
}
