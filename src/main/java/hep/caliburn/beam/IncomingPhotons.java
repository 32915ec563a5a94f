package hep.caliburn.beam;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import java.util.List;

/**
 * The photons that enter a process in place of the leptons of its beams.
 *
 * @param sources for each beam
 * @param highestVirtuality of an equivalent photon, in GeV^2
 * @param lowestFraction of its beam's energy
 */
public record IncomingPhotons(List<Source> sources, double highestVirtuality, double lowestFraction) {
    public static final IncomingPhotons NONE = new IncomingPhotons(List.of(Source.NONE, Source.NONE), 0, 0);

    public enum Source {
        /** The beam's own particle enters. */
        NONE,
        EQUIVALENT,
        /** A photon of beamstrahlung. */
        SPECTRUM
    }

    public boolean isEquivalent(int beam) {
        return sources.get(beam) == Source.EQUIVALENT;
    }

    public boolean has(Source source) {
        return sources.contains(source);
    }

    /** The least virtuality of the photon that a beam gives off. Here its kept fraction is the photon's. */
    public static Real lowestVirtuality(Beam beam, double mass) {
        return beam.fraction().squared().times(mass * mass).over(beam.radiatedFraction());
    }

    /** The largest. */
    public Real highestVirtuality(Beam beam) {
        return beam.energy().squared().times(beam.radiatedFraction()).times(4).min(Real.of(highestVirtuality));
    }

    /** The flux of Budnev, Ginzburg, Meledin and Serbo, as a density in ln(-ln x). */
    Real density(Beam beam, double mass) {
        Real x = beam.fraction();
        Real y = beam.radiatedFraction();
        Real low = lowestVirtuality(beam, mass);
        Real high = highestVirtuality(beam).max(low);
        Real scale = x.times(beam.energy()).squared();
        return y.plus(x.squared().times(0.5))
                .times(Elementary.log(high.over(low)))
                .minus(Real.ONE
                        .minus(x.times(0.5))
                        .squared()
                        .times(Elementary.log(scale.plus(high).over(scale.plus(low)))))
                .minus(y.times(Real.ONE.minus(low.over(high))))
                .max(Real.ZERO)
                .times(beam.loss())
                .times(Model.THOMSON_ALPHA / Math.PI);
    }
}
