package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Map;

/** An observable, or arithmetic on observables, with one value for each set of particles that matches. */
public final class Quantity {
    private final String text;
    private final Term term;

    public Quantity(String text) {
        this.text = text.strip();
        term = new CutParser(this.text).wholeTerm();
        if (term.measurements().findAny().isEmpty()) {
            throw new RequestException(Words.quote(text) + " is a number, not an observable.");
        }
    }

    /** The values of several quantities together, one list for each match. */
    public static List<List<Real>> values(List<Quantity> quantities, Laboratory lab) {
        return matches(quantities, lab.state()).stream()
                .map(binding -> quantities.stream()
                        .map(quantity -> Bindings.bind(quantity.term, binding).value(lab))
                        .toList())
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
            return "*/".indexOf(arithmetic.operator()) >= 0
                    ? ""
                    : unit(arithmetic.left() instanceof Term.Constant ? arithmetic.right() : arithmetic.left());
        }
        return term instanceof Term.Measurement measurement ? measurement.observable().unit : "";
    }

    private static List<Map<List<String>, Integer>> matches(List<Quantity> quantities, FinalState state) {
        List<Term.Measurement> measurements = quantities.stream()
                .flatMap(quantity -> quantity.term.measurements())
                .toList();
        return Bindings.of(measurements.stream(), state).stream()
                .filter(binding -> measurements.stream().allMatch(m -> binding.containsKey(m.arguments())))
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
