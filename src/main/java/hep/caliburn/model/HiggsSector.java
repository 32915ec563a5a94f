package hep.caliburn.model;

import java.util.Map;

/**
 * What the Higgs boson has beyond its mass and width.
 *
 * @param kappas factors on its couplings, by the particle to which it couples; its own is that of three Higgs bosons
 * @param table whether its partial widths are scaled to those of the LHC Higgs working group
 * @param room the least mass that each particle adds to a pair
 */
public record HiggsSector(Map<Species, Double> kappas, boolean table, Masses room) {
    public double kappa(Species species) {
        return kappas.getOrDefault(species.particle(), 1.0);
    }

    public boolean isStandard() {
        return kappas.values().stream().allMatch(kappa -> kappa == 1);
    }

    HiggsSector standard() {
        return new HiggsSector(Map.of(), table, room);
    }
}
