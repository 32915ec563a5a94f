package hep.caliburn.run;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.MassShift;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells what a run adds to its settings, which of them have no effect, and where its accuracy ends. */
public final class Advice {
    private static final List<Key> ANOMALOUS =
            List.of(Key.DG1Z, Key.DKAPPA_GAMMA, Key.DKAPPA_Z, Key.LAMBDA_GAMMA, Key.LAMBDA_Z);

    private final Settings settings;
    private final List<Subprocess> processes;
    private final Monitor monitor;

    public Advice(Settings settings, List<Subprocess> processes, Monitor monitor) {
        this.settings = settings;
        this.processes = processes;
        this.monitor = monitor;
    }

    public void onModel() {
        idle(
                List.of(Key.MW, Key.WIDTH_W),
                settings.model().sin2w().isEmpty() || any(diagram -> diagram.exchanges(Boson.W)),
                "no selected diagram has a W");
        idle(
                List.of(Key.MT),
                any(diagram -> diagram instanceof Diagram.Abelian abelian
                        && abelian.inner().equals(Flavour.TOP)),
                "only ve ve~ b b~ has a top propagator");
        idle(
                List.of(Key.MH, Key.WIDTH_H, Key.YUKAWA_MB),
                settings.diagrams() == DiagramSet.HIGGS,
                "the Higgs boson enters only with diagrams = \"higgs\"");
        idle(
                List.of(Key.QCD, Key.ALPHA_S),
                any(diagram -> diagram.exchanges(Boson.GLUON)),
                "no selected diagram has a gluon");
        idle(ANOMALOUS, any(Diagram.NonAbelian.class::isInstance), "no selected diagram has a triple gauge vertex");
        idle(
                List.of(Key.COULOMB),
                any(diagram -> diagram.resonances().size() == 2 && diagram.exchanges(Boson.W)),
                "no selected diagram makes a W pair");
        if (settings.model().widths() == Model.Widths.RUNNING) {
            monitor.warning(
                    "running widths break the gauge cancellations: the result is unreliable for electrons near the beam in single-W states,"
                            + " and for W pairs at energies far above their threshold."
                            + (any(Advice::isPhotonFusion) ? " This run has such single-W graphs." : ""));
        }
    }

    public void onCuts(List<Integrand> integrands) {
        if (settings.physicalMasses()) {
            List<String> cuts = processes.stream()
                    .flatMap(process -> MassShift.thresholdCuts(process).stream())
                    .distinct()
                    .toList();
            if (!cuts.isEmpty()) {
                monitor.note(
                        "physical masses add these cuts, which enter the cross section: " + String.join("; ", cuts));
            }
        }
        if (settings.untagged().isEmpty()) {
            return;
        }
        if (integrands.stream().map(Integrand::acceptance).noneMatch(Acceptance::reachesBeam)) {
            monitor.warning(
                    "forward_electrons has no effect: no selected state has such an electron, or a cut that names it keeps it from the beam.");
            return;
        }
        monitor.note(
                "forward electrons go down to theta = me (p0 - q0)/(p0 q0), and angular cuts on classes such as visible pass over them."
                        + " The result has leading-logarithm accuracy.");
        List<String> free = integrands.stream()
                .map(Integrand::acceptance)
                .flatMap(Advice::collinearToPhotons)
                .distinct()
                .toList();
        if (!free.isEmpty()) {
            monitor.warning("no plain cut keeps " + String.join(", ", free)
                    + " from the beam. There the missing fermion masses make the cross section too large, many times so with"
                    + " two forward electrons, and the run slow. Add a cut such as \"abs(costheta(" + free.get(0)
                    + ")) < 0.99\".");
        }
        if (settings.diagrams() != DiagramSet.ALL
                && any(diagram -> diagram.exchanges(Boson.W)
                        && diagram.propagators().stream().anyMatch(Propagator::isSpacelikePhoton))) {
            monitor.warning("the diagrams " + settings.diagrams()
                    + " alone are not gauge invariant, which makes the forward region far too large."
                    + " Use all diagrams, with a mass cut to select the signal.");
        }
    }

    /** The particles into which a forward electron's photon can split along the beam. */
    private static Stream<String> collinearToPhotons(Acceptance acceptance) {
        FinalState state = acceptance.process().state();
        return acceptance.process().diagrams().stream()
                .flatMap(diagram -> diagram.propagators().stream()
                        .filter(Propagator::isSpacelikePhoton)
                        .flatMap(photon -> collinearTo(photon, diagram, acceptance)))
                .map(leg -> state.flavour(leg).toString());
    }

    /** The leg that the photon leaves behind on its own side of a space-like fermion, if both may follow the beam. */
    private static Stream<Integer> collinearTo(Propagator photon, Diagram diagram, Acceptance acceptance) {
        int direction = photon.senderDirection();
        int electron = photon.side(direction);
        if (!acceptance.isForward(Legs.first(electron))) {
            return Stream.empty();
        }
        return diagram.propagators().stream()
                .filter(line -> line.isSpacelike() && line.boson() == null && Legs.size(line.outgoing()) == 2)
                .map(line -> line.side(direction))
                .filter(side -> Arrays.stream(Legs.of(side))
                        .noneMatch(leg -> acceptance.limits().keepsFromBeam(leg, direction)))
                .map(side -> Legs.first(side & ~electron))
                // The other forward electron has the very mass that the smallest angle stands for.
                .filter(leg -> !acceptance.isForward(leg));
    }

    private static boolean isPhotonFusion(Diagram diagram) {
        return diagram instanceof Diagram.NonAbelian
                && diagram.propagators().stream().anyMatch(Propagator::isSpacelikePhoton);
    }

    private boolean any(Predicate<Diagram> property) {
        return processes.stream()
                .flatMap(process -> process.diagrams().stream())
                .anyMatch(property);
    }

    private void idle(List<Key> keys, boolean used, String reason) {
        keys.stream()
                .filter(key -> !used && settings.departsFromPreset(key))
                .forEach(key -> monitor.warning(key + " has no effect: " + reason + "."));
    }
}
