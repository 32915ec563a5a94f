package hep.caliburn.amplitude;

import hep.caliburn.process.Flow;
import hep.caliburn.process.Propagator;
import java.util.List;

/**
 * How an event came about, beyond its momenta and helicities.
 *
 * @param resonances the lines of the heavy particles that decayed in it
 */
public record History(Flow flow, List<Propagator> resonances) {}
