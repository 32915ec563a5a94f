package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.Propagator;
import java.util.List;

/**
 * How an event came about, beyond its momenta.
 *
 * @param helicities the set of legs with helicity +, every leg taken as outgoing
 * @param pairing the index of its {@link hep.caliburn.process.FinalState#pairing}
 * @param resonances the pairs that come from a W, Z or Higgs boson
 */
public record History(int helicities, int pairing, List<Propagator> resonances) {
    /** Twice the physical helicity of a fermion, or the helicity of a gluon. */
    public int helicity(int leg) {
        return helicity(helicities, leg);
    }

    static int helicity(int helicities, int leg) {
        return Legs.contains(helicities, leg) == Legs.contains(Legs.OUTGOING, leg) ? 1 : -1;
    }
}
