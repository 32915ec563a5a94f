package hep.caliburn.validation;

import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Mapping.Axis;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Radiation;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.phasespace.Peak;
import java.util.List;

/** The two shapes of the paper's mappings. */
final class Sketches {
    private Sketches() {}

    /** Two pairs, the first of which leaves the e- beam by the given exchange. */
    static Mapping twoPairs(Mass first, Mass second, Peak exchange, Split firstDecay, Split secondDecay) {
        return new Mapping(
                Radiation.NONE,
                List.of(first, second),
                List.of(new Split(first.legs(), second.legs(), Axis.ELECTRON, exchange), firstDecay, secondDecay));
    }

    /** One particle, then another, splits off and leaves a pair. */
    static Mapping cascade(Mass pair, Peak triple, Split production, Split emission, Split decay) {
        return new Mapping(
                Radiation.NONE,
                List.of(pair, new Mass(production.second(), triple)),
                List.of(production, emission, decay));
    }
}
