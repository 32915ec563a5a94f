package hep.caliburn.corrections.loop;

/**
 * The masses in GeV that stand in for divergences. They enter only through logarithms, and no result depends on them.
 *
 * @param scale that of dimensional regularisation, whose ultraviolet poles are dropped
 */
public record Regulators(double scale, double photonMass, double electronMass) {}
