package hep.caliburn.corrections;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;

/**
 * The coupling of a photon by its virtuality: from 1/137.036 on its mass shell it rises by the leading logarithms of
 * the vacuum polarization, until it meets the model's own value, near 10 GeV. As a factor on the propagator it keeps
 * the photon's Ward identities, and as that factor is 1 at the weak scale, the cancellations against the Z as well.
 */
public final class RunningAlpha {
    /** Hadrons count as three leptons whose logarithms set in at this virtuality, in GeV^2. */
    private static final double HADRONIC_SCALE = 0.25;

    private RunningAlpha() {}

    /** The coupling at a virtuality over that of the model. */
    public static Real ratio(double alpha, Real virtuality) {
        Real size = virtuality.abs();
        Real hadrons = size.times(1 / HADRONIC_SCALE).plus(1);
        Real product = hadrons.squared().times(hadrons);
        for (Species lepton : Species.FERMIONS) {
            if (lepton.isChargedLepton()) {
                double mass = Masses.PHYSICAL.of(lepton);
                product = product.times(
                        size.times(StrictMath.exp(-5.0 / 3) / (mass * mass)).plus(1));
            }
        }
        Real inverse =
                Real.of(1 / Model.THOMSON_ALPHA).minus(Elementary.log(product).times(1 / (3 * Math.PI)));
        return inverse.times(alpha).max(Real.ONE).inverse();
    }
}
