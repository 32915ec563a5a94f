package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.function.UnaryOperator;

/** An observable, or arithmetic on observables, with one value for each set of particles that matches. */
public final class Quantity {
    private final String text;
    private final Term term;

    public Quantity(String text) {
        this(text, UnaryOperator.identity());
    }

    /** With a function that settles what each name of a particle means. */
    public Quantity(String text, UnaryOperator<String> names) {
        this.text = text.strip();
        term = new CutParser(this.text, names).wholeTerm();
        if (term.measurements().findAny().isEmpty()) {
            throw new RequestException(Words.quote(text) + " is a number, not an observable.");
        }
    }

    /** The values of several quantities together, one list for each match. */
    public static List<List<Real>> values(List<Quantity> quantities, Laboratory lab) {
        return matches(quantities, lab.state()).stream()
                .map(terms -> terms.stream().map(term -> term.value(lab)).toList())
                .toList();
    }

    public static boolean match(List<Quantity> quantities, FinalState state) {
        return !matches(quantities, state).isEmpty();
    }

    /** The unit, or nothing for a pure number and for products. */
    public String unit() {
        return unit(term);
    }

    private static String unit(Term term) {
        if (term instanceof Term.Arithmetic arithmetic) {
            String unit = unit(arithmetic.left() instanceof Term.Constant ? arithmetic.right() : arithmetic.left());
            return switch (arithmetic.operator()) {
                case TIMES, OVER -> "";
                case SQRT -> unit.equals("GeV^2") ? "GeV" : "";
                default -> unit;
            };
        }
        if (term instanceof Term.Extreme extreme) {
            return unit(extreme.inner());
        }
        return term instanceof Term.Measurement measurement ? measurement.observable().unit : "";
    }

    private static List<List<Term>> matches(List<Quantity> quantities, FinalState state) {
        Bindings bindings = new Bindings(state);
        List<Term> terms = quantities.stream()
                .flatMap(quantity -> bindings.resolve(quantity.term).stream())
                .toList();
        return terms.size() < quantities.size()
                ? List.of()
                : bindings.each(terms.stream().flatMap(Term::measurements)).stream()
                        .map(binding ->
                                terms.stream().map(term -> term.map(binding)).toList())
                        .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
