package hep.caliburn.selection;

import java.util.stream.Stream;

/** A cut or an observable, as the user wrote it. */
public abstract sealed class Formula permits Cut, Quantity {
    private final String text;

    final Definitions definitions;

    Formula(String text, Definitions definitions) {
        this.definitions = definitions;
        this.text = text.strip();
    }

    abstract Stream<Term.Measurement> measurements();

    /** Its measurements of particles that go by their names, classes or numbers alone. */
    Stream<Term.Measurement> plainMeasurements() {
        return measurements().filter(Term.Measurement::isPlain);
    }

    @Override
    public String toString() {
        return text;
    }
}
