package hep.caliburn.integration;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Integrands that differ only in the masses of their fermions. The lightest has all the peaks that the others have,
 * so it is tuned for them all.
 *
 * @param members the lightest first
 */
record Family(List<Integrator.Request> members) {
    static List<Family> of(List<Integrator.Request> requests) {
        Map<Object, List<Integrator.Request>> alike = new LinkedHashMap<>();
        for (Integrator.Request request : requests) {
            alike.computeIfAbsent(requests.size() == 1 ? 0 : key(request.integrand()), unused -> new ArrayList<>())
                    .add(request);
        }
        return alike.values().stream()
                .map(members -> new Family(members.stream()
                        .sorted(Comparator.comparingDouble(member -> mass(member.integrand())))
                        .toList()))
                .toList();
    }

    /** The lightest member, standing for all. */
    Integral leader() {
        Integrator.Request lightest = members.get(0);
        return new Integral(
                lightest.integrand(),
                members.stream().mapToInt(Integrator.Request::multiplicity).sum(),
                lightest.streams());
    }

    private static double mass(Integrand integrand) {
        return Arrays.stream(Legs.of(integrand.state().outgoing()))
                .mapToDouble(integrand.acceptance()::mass)
                .sum();
    }

    private static Object key(Integrand integrand) {
        Model model = integrand.model();
        if (model == null || integrand.factor() != null) {
            // A user's function may tell flavours apart.
            return new Object();
        }
        Subprocess process = integrand.acceptance().process();
        FinalState state = process.state();
        int[] legs = Legs.of(state.legs(flavour -> flavour.isFermion() || flavour.isAntifermion()));
        boolean higgs = process.diagrams().stream()
                .anyMatch(diagram -> diagram.vertices().anyMatch(vertex -> vertex.lorentz() == Vertex.Lorentz.YUKAWA));
        List<Double> couplings = new ArrayList<>();
        state.particles().forEach(one -> couplings.add(one.isLightFermion() ? 0.0 : one.pdg()));
        for (int leg : legs) {
            Species flavour = state.species(leg);
            couplings.add((double) flavour.thirds());
            couplings.add(higgs ? model.yukawa().of(flavour) : 0);
            for (int other : legs) {
                Species partner = state.species(other);
                if (flavour.isQuark() && partner.isQuark() && flavour.isUpType() && !partner.isUpType()) {
                    couplings.add(model.mixing().between(flavour, partner));
                }
            }
        }
        return List.of(integrand.mappings(), couplings, integrand.acceptance().keyWithoutMasses());
    }
}
