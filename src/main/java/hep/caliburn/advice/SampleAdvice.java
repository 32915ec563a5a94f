package hep.caliburn.advice;

import hep.caliburn.card.Settings;
import hep.caliburn.integration.Divergences;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import hep.caliburn.run.Support;
import java.util.List;

/** Says what a sample's states do and do not describe. */
final class SampleAdvice {
    /** Within this many widths of the Z, its asymmetries are those of the mixing angle alone. */
    private static final double NEAR_THE_Z = 3;

    /** In GeV. */
    private static final double NEAR_THE_THRESHOLD = 10;

    private SampleAdvice() {}

    static void give(Settings settings, List<Integrand> integrands, Monitor monitor) {
        List<Subprocess> processes = integrands.stream()
                .map(integrand -> integrand.acceptance().process())
                .toList();
        List<FinalState> states = processes.stream().map(Subprocess::state).toList();
        boolean radiation = settings.beams().radiation();
        if (radiation
                && processes.stream()
                        .anyMatch(process -> process.photons() != 0
                                && process.state().particles().size() - Legs.size(process.photons()) >= 2)) {
            monitor.warning(
                    "beams.isr already has photons from the beams at all angles, so this sample overlaps with one that lacks the a, and counts twice the events in which a beam's photon could pass the cuts on a.");
        }
        for (Species boson : List.of(Species.PHOTON, Species.GLUON)) {
            Support.withMore(processes, boson)
                    .ifPresent(pair -> monitor.warning(
                            "the rate of " + pair.get(0) + " includes its radiation, and a shower adds it. So with "
                                    + pair.get(1) + " in the same sample, those events count twice."));
        }
        if (states.stream().anyMatch(state -> state.has(Species.HIGGS::equals))
                && processes.stream()
                        .anyMatch(process -> !process.state().has(Species.HIGGS::equals)
                                && process.omitted().stream()
                                        .flatMap(diagram -> diagram.resonances().stream())
                                        .anyMatch(line -> line.species().is(Species.HIGGS)))) {
            monitor.note(
                    "the states with an outgoing h hold all its decays, so the others leave out the graphs in which that Higgs boson decays.");
        }
        integrands.stream()
                .filter(integrand -> radiation && growsAtRest(integrand) && Divergences.reachesRest(integrand))
                .findFirst()
                .ifPresent(integrand -> monitor.note(
                        integrand.state() + " is also made by beams that radiated nearly all their energy, down to "
                                + Words.rounded(Math.sqrt(integrand.region().lowestS()), 2)
                                + " GeV. A cut on its mass removes those events."));
        onMixingAngle(settings, states, monitor);
        if (Math.abs(settings.beams().sqrtS() - 2 * settings.model().mass(Species.TOP)) <= NEAR_THE_THRESHOLD
                && processes.stream().anyMatch(SampleAdvice::makesTopPairs)) {
            monitor.note(
                    "near their threshold, top pairs have the rate of the tree level here. It lacks their bound state, which raises it several times at the threshold itself.");
        }
    }

    private static boolean makesTopPairs(Subprocess process) {
        int outgoing = process.state().count(Species.TOP::is);
        return process.diagrams().stream()
                .anyMatch(diagram -> outgoing
                                + diagram.resonances().stream()
                                        .filter(line -> line.species().is(Species.TOP))
                                        .count()
                        >= 2);
    }

    /** Whether its cross section rises as 1/s with no threshold of its own. */
    private static boolean growsAtRest(Integrand integrand) {
        FinalState state = integrand.state();
        return state.particles().size() == 2
                && state.particles().stream().allMatch(one -> one.isPhoton() || one.is(Species.ELECTRON));
    }

    private static void onMixingAngle(Settings settings, List<FinalState> states, Monitor monitor) {
        Model model = settings.model();
        double sin2w = 1 - Math.pow(model.w().mass() / model.z().mass(), 2);
        if (model.sin2w().isEmpty()
                && Math.abs(settings.beams().sqrtS() - model.z().mass())
                        < NEAR_THE_Z * model.z().width()
                && states.stream()
                        .anyMatch(state -> state.particles().size() == 2 && state.has(Species::isLightFermion))) {
            monitor.warning(
                    "the mixing angle follows from the masses here, sin2w = " + Words.rounded(sin2w, 3)
                            + ", so the asymmetries at the Z are far from the measured ones. Set model.preset = \"zpole\" for those.");
        }
    }
}
