package hep.caliburn.corrections.loop;

/**
 * On-shell renormalisation, with the Fermi constant as the third input. The counterterm of a tree diagram is its change
 * from the physical parameters to the bare ones, and the residues of the outer legs.
 */
final class Counterterms {
    private final Electroweak parameters;
    private final double zMass;
    private final double sin2w;

    /** The relative change of the squared SU(2) coupling. */
    private final double coupling;

    private final double wField;
    private final double leftField;
    private final double rightField;

    Counterterms(Electroweak parameters, Numerators numerators, Regulators regulators) {
        this.parameters = parameters;
        SelfEnergies self = new SelfEnergies(parameters, numerators, regulators);
        double w2 = parameters.mw() * parameters.mw();
        double z2 = parameters.mz() * parameters.mz();
        double s2 = parameters.sin2w();
        double c2 = parameters.cos2w();
        double unit = parameters.alpha() / (4 * Math.PI);
        double wMass = self.transverse(Field.W_PLUS, Field.W_PLUS, w2);
        zMass = self.transverse(Field.Z, Field.Z, z2);
        sin2w = c2 * (zMass / z2 - wMass / w2);
        // The coupling takes up all the corrections to muon decay, so the light quarks' masses drop out.
        double verticesAndBoxes = unit / s2 * (6 + (7 - 4 * s2) / (2 * s2) * StrictMath.log(c2))
                - 2 * self.transverse(Field.PHOTON, Field.Z, 0) / (Math.sqrt(s2 * c2) * z2);
        coupling = (wMass - self.transverse(Field.W_PLUS, Field.W_PLUS, 0)) / w2 - verticesAndBoxes;
        wField = -self.slope(Field.W_PLUS, w2);
        // The slope of the photon's loop is of order 1/me^2, and so outlives the factor me^2 before it.
        double massTerm = -unit * (2 + 4 * StrictMath.log(regulators.photonMass() / regulators.electronMass()));
        leftField = massTerm - self.electron(true);
        rightField = massTerm - self.electron(false);
    }

    /** The counterterm of the tree diagram that exchanges this particle, over that diagram. */
    double relative(Field.Multiplet exchanged, boolean left, double s) {
        double common = coupling + wField + (left ? leftField : rightField);
        return switch (exchanged) {
            case PHOTON -> common + sin2w / parameters.sin2w();
            case Z ->
                common
                        + sin2w / (parameters.sin2w() - (left ? 0.5 : 0))
                        + zMass / (s - parameters.mz() * parameters.mz());
            default -> common;
        };
    }
}
