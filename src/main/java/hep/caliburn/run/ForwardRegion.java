package hep.caliburn.run;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.integration.Divergences;
import hep.caliburn.integration.Flaw;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Sender;
import hep.caliburn.process.Subprocess;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Says where the result for electrons near the beam would not be right. */
public final class ForwardRegion {
    private ForwardRegion() {}

    /** Where a result hangs on a missing mass, or on gauge terms that do not cancel. */
    static List<Flaw> flaws(Integrand integrand) {
        Acceptance acceptance = integrand.acceptance();
        Subprocess process = acceptance.process();
        List<Flaw> flaws = new ArrayList<>();
        for (String free : acceptance.scheme().shifts() ? collinearToPhotons(acceptance) : List.<String>of()) {
            flaws.add(new Flaw(
                    integrand.state(),
                    "hangs on the mass of the " + free
                            + ", which massless amplitudes lack: no plain cut keeps it from the beam",
                    angularCut(free),
                    "Or set model.masses to exact."));
        }
        Model model = Objects.requireNonNull(integrand.model());
        for (Sender sender : process.senders()) {
            if (hasElectronMass(acceptance)
                    && !MatrixElement.isGaugeInvariant(process, model, sender)
                    && Divergences.reachesBeam(integrand, sender)) {
                String cause = !process.isGaugeInvariant(sender)
                        ? "the selected diagrams are not gauge invariant"
                        : model.widths() == Model.Widths.RUNNING
                                ? "running widths break the gauge cancellations"
                                : "a particle that is stable in one place and decays in another breaks the gauge cancellations";
                String remedy = !process.isGaugeInvariant(sender)
                        ? "Or use all diagrams."
                        : model.widths() == Model.Widths.RUNNING ? "Or use another model.widths." : "";
                String lepton = process.state().names(sender.leg());
                flaws.add(new Flaw(
                        integrand.state(),
                        "has no meaning: nothing keeps the " + lepton + " away from the beam, and there " + cause,
                        angularCut(lepton),
                        remedy));
            }
        }
        return flaws;
    }

    private static List<String> angularCut(String particle) {
        return List.of("abs(costheta(" + particle + ")) < 0.99");
    }

    public static boolean hasElectronMass(Acceptance acceptance) {
        return acceptance.dynamicMasses().get(Legs.FIRST_BEAM) > 0;
    }

    /** The number of beams whose electron can send a photon and go on along the beam. */
    public static long untaggedBeams(Integrand integrand) {
        return integrand.acceptance().process().senders().stream()
                .filter(sender -> Divergences.reachesBeam(integrand, sender))
                .map(Sender::direction)
                .distinct()
                .count();
    }

    /** Whether a diagram has a photon from each beam. */
    public static boolean fusesPhotons(Integrand integrand) {
        return integrand.acceptance().process().diagrams().stream()
                .anyMatch(diagram -> diagram.propagators().stream()
                                .filter(Propagator::isSpacelikePhoton)
                                .count()
                        >= 2);
    }

    /** The massless particles into which the photon of a massless forward electron can split along the beam. */
    public static List<String> collinearToPhotons(Acceptance acceptance) {
        return hasElectronMass(acceptance)
                ? List.of()
                : acceptance.process().diagrams().stream()
                        .flatMap(diagram -> diagram.propagators().stream()
                                .flatMap(Sender::of)
                                .flatMap(sender -> collinearTo(sender, diagram, acceptance)))
                        .filter(leg -> acceptance.dynamicMasses().get(leg) == 0)
                        .map(leg -> acceptance.process().state().species(leg).toString())
                        .distinct()
                        .toList();
    }

    /** The leg that the photon leaves behind on its own side of a space-like fermion, if both may follow the beam. */
    private static Stream<Integer> collinearTo(Sender sender, Diagram diagram, Acceptance acceptance) {
        int direction = sender.direction();
        int electron = Legs.set(sender.leg());
        if (!acceptance.isForward(Legs.first(electron))) {
            return Stream.empty();
        }
        return diagram.propagators().stream()
                .filter(line ->
                        line.isSpacelike() && line.species().isLightFermion() && Legs.size(line.side(direction)) == 2)
                .map(line -> line.side(direction))
                .filter(side -> Arrays.stream(Legs.of(side))
                        .noneMatch(leg -> acceptance.limits().keepsFromBeam(leg, direction)))
                .map(side -> Legs.first(side & ~electron))
                // The other forward electron has the very mass that the smallest angle stands for.
                .filter(leg -> !acceptance.isForward(leg));
    }
}
