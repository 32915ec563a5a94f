package hep.caliburn.model;

import java.util.List;

/** The branching fractions of the Higgs boson at 125 GeV, from Yellow Report 4 of the LHC Higgs working group. */
public final class HiggsFractions {
    /** A decay to a pair, given by its PDG codes. Heavy bosons may be off their mass shell. */
    public record Channel(int first, int second, double fraction) {}

    public static final List<Channel> TABLE = List.of(
            new Channel(5, -5, 0.5824),
            new Channel(24, -24, 0.2137),
            new Channel(21, 21, 0.0819),
            new Channel(15, -15, 0.06272),
            new Channel(4, -4, 0.02891),
            new Channel(23, 23, 0.02619),
            new Channel(22, 22, 0.002270),
            new Channel(22, 23, 0.001533),
            new Channel(3, -3, 0.000248),
            new Channel(13, -13, 0.0002176));

    private static final double MASS = 125;

    /** In GeV. Over this, the fraction of W pairs changes by 4%. */
    private static final double RANGE = 0.5;

    private HiggsFractions() {}

    public static boolean holdFor(Model model) {
        return Math.abs(model.higgs().mass() - MASS) <= RANGE;
    }
}
