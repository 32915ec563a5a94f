package hep.caliburn.model;

/** The quark mixing matrix R23 R13 R12, by the sines of its three angles. It is real, and unitary by construction. */
public record Mixing(double s12, double s23, double s13) {
    public static final Mixing NONE = new Mixing(0, 0, 0);

    /** The element between an up-type and a down-type fermion, in either order; 1 for leptons. */
    public double between(Species first, Species second) {
        if (!first.isQuark()) {
            return 1;
        }
        double c12 = Math.sqrt(1 - s12 * s12);
        double c23 = Math.sqrt(1 - s23 * s23);
        double c13 = Math.sqrt(1 - s13 * s13);
        double[][] matrix = {
            {c12 * c13, s12 * c13, s13},
            {-s12 * c23 - c12 * s23 * s13, c12 * c23 - s12 * s23 * s13, s23 * c13},
            {s12 * s23 - c12 * c23 * s13, -c12 * s23 - s12 * c23 * s13, c23 * c13}
        };
        return first.isUpType() ? matrix[first.family()][second.family()] : matrix[second.family()][first.family()];
    }
}
