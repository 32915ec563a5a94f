package hep.caliburn.selection;

import java.util.stream.Stream;

/** A cut or an observable, as the user wrote it. */
public abstract sealed class Formula permits Cut, Quantity {
    private final String text;

    Formula(String text) {
        this.text = text.strip();
    }

    abstract Stream<Term.Measurement> measurements();

    @Override
    public String toString() {
        return text;
    }
}
