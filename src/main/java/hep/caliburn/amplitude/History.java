package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.Propagator;
import java.util.List;

/**
 * How an event came about, beyond its momenta and helicities.
 *
 * @param pairing the index of its {@link hep.caliburn.process.FinalState#pairing}
 * @param resonances the pairs that come from a W, Z or Higgs boson
 */
public record History(int pairing, List<Propagator> resonances) {
    /** The sign of a leg's physical helicity, given the set of legs with helicity + when all are taken as outgoing. */
    public static int helicity(int helicities, int leg) {
        return Legs.contains(helicities, leg) == (leg >= Legs.FIRST_OUTGOING) ? 1 : -1;
    }
}
