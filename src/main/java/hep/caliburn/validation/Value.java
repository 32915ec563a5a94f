package hep.caliburn.validation;

import hep.caliburn.event.CrossSection;
import hep.caliburn.request.Words;

/** A number with its error; an exact one has the error 0. */
public record Value(double value, double error) {
    static Value exact(double value) {
        return new Value(value, 0);
    }

    static Value of(CrossSection crossSection) {
        return new Value(crossSection.sigma(), crossSection.error());
    }

    Value times(double factor) {
        return new Value(value * factor, error * factor);
    }

    @Override
    public String toString() {
        return error == 0 ? Words.rounded(value, 6) : Words.measurement(value, error);
    }
}
