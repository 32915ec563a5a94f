package hep.caliburn.run;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.integration.Divergences;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import hep.caliburn.selection.Acceptance;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Says where the result for electrons near the beam would not be right. */
final class ForwardRegion {
    private ForwardRegion() {}

    /** Refuses a result that hangs on a missing mass, or on gauge terms that do not cancel. */
    static void refuseIfUnsound(Integrand integrand) {
        Acceptance acceptance = integrand.acceptance();
        Subprocess process = acceptance.process();
        List<String> free = collinearToPhotons(acceptance);
        if (acceptance.scheme().shifts() && !free.isEmpty()) {
            throw new RequestException("the cross section of " + process.state() + " hangs on the mass of "
                    + String.join(" and ", free) + ", which massless amplitudes lack: no plain cut keeps "
                    + (free.size() == 1 ? "it" : "them")
                    + " from the beam.\nSet model.masses to exact, or add a cut such as \"abs(costheta("
                    + free.get(0) + ")) < 0.99\".");
        }
        Model model = Objects.requireNonNull(integrand.model());
        for (Propagator photon : photons(process)) {
            if (hasElectronMass(acceptance)
                    && !MatrixElement.isGaugeInvariant(process, model, photon)
                    && Divergences.reachesBeam(integrand, photon)) {
                Flavour electron = process.state().flavour(Legs.first(photon.side(photon.senderDirection())));
                throw new RequestException(
                        "the cross section of " + process.state() + " has no meaning: nothing keeps the "
                                + electron + " away from the beam, and there "
                                + (process.isGaugeInvariant(photon)
                                        ? "running widths break the gauge cancellations.\nUse another model.widths"
                                        : "the selected diagrams are not gauge invariant.\nUse all diagrams")
                                + ", or add a cut such as \"abs(costheta(" + electron + ")) < 0.99\".");
            }
        }
    }

    static boolean hasElectronMass(Acceptance acceptance) {
        return acceptance.dynamicMasses().get(Legs.ELECTRON) > 0;
    }

    /** The number of beams whose electron can send a photon and go on along the beam. */
    static long untaggedBeams(Integrand integrand) {
        return photons(integrand.acceptance().process()).stream()
                .filter(photon -> Divergences.reachesBeam(integrand, photon))
                .map(Propagator::senderDirection)
                .distinct()
                .count();
    }

    /** The massless particles into which the photon of a massless forward electron can split along the beam. */
    static List<String> collinearToPhotons(Acceptance acceptance) {
        return hasElectronMass(acceptance)
                ? List.of()
                : acceptance.process().diagrams().stream()
                        .flatMap(diagram -> diagram.propagators().stream()
                                .filter(Propagator::isSpacelikePhoton)
                                .flatMap(photon -> collinearTo(photon, diagram, acceptance)))
                        .filter(leg -> acceptance.dynamicMasses().get(leg) == 0)
                        .map(leg -> acceptance.process().state().flavour(leg).toString())
                        .distinct()
                        .toList();
    }

    private static List<Propagator> photons(Subprocess process) {
        return process.propagators().stream()
                .filter(Propagator::isSpacelikePhoton)
                .toList();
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
}
