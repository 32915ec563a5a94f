package hep.caliburn.selection;

import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An observable, or arithmetic on observables, with one value for each set of particles that matches. */
public final class Quantity extends Formula {
    private final Term term;
    private final Dimension dimension;

    public Quantity(String text) {
        this(text, UnaryOperator.identity(), Definitions.NONE);
    }

    /** With a function that settles what each name of a particle means. */
    public Quantity(String text, UnaryOperator<String> names, Definitions definitions) {
        super(text, definitions);
        CutParser.Sized whole = new CutParser(text.strip(), names, definitions).wholeTerm();
        term = whole.term();
        dimension = whole.dimension();
        if (!term.isMeasured()) {
            throw new RequestException(Words.quote(text) + " is a number, not an observable.");
        }
    }

    /** The values of several quantities together, an entry for each match. One on the edge of a bin lies above it. */
    public static List<Entry> values(List<Quantity> quantities, Laboratory lab) {
        List<Entry> entries = new ArrayList<>();
        matches(quantities, lab.state())
                .forEach((terms, gate) -> entries.add(new Entry(
                        gate.margin(lab),
                        terms.stream()
                                .map(term -> term.value(lab, term.relates()))
                                .map(one -> one.value().plus(one.slack()))
                                .toList())));
        return entries;
    }

    public static boolean match(List<Quantity> quantities, FinalState state) {
        return !matches(quantities, state).isEmpty();
    }

    /** The unit, or nothing for a pure number and for a product of several kinds. */
    public String unit() {
        return dimension.unit();
    }

    /** A number such as "100 mrad", in the unit of this quantity. One of another dimension is refused. */
    public double edge(String number) {
        CutParser.Sized edge = new CutParser(number, UnaryOperator.identity(), Definitions.NONE).wholeTerm();
        if (!(edge.term() instanceof Term.Constant constant)) {
            throw new RequestException("expected a number, not " + Words.quote(number) + ".");
        }
        try {
            dimension.with(Operator.MINUS, edge.dimension());
        } catch (Dimension.Mismatch e) {
            throw new RequestException(
                    Words.quote(number) + " is no edge for " + this + ": " + e.getMessage() + ".", e);
        }
        return constant.number();
    }

    /** The matches of all scenes, each with where it is one. */
    private static Map<List<Term>, Condition> matches(List<Quantity> quantities, FinalState state) {
        Scenes scenes = new Scenes(state, quantities);
        Map<Bindings.Scene, List<List<Term>>> found = new LinkedHashMap<>();
        scenes.join(bindings -> {
            found.put(bindings.scene(), matches(quantities, bindings));
            return List.of();
        });
        Map<List<Term>, Condition> gates = new LinkedHashMap<>();
        found.values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(terms -> gates.put(
                        terms,
                        Condition.all(scenes.join(bindings ->
                                found.getOrDefault(bindings.scene(), List.of()).contains(terms)
                                        ? List.of()
                                        : List.of(Condition.Junction.NEVER)))));
        return gates;
    }

    private static List<List<Term>> matches(List<Quantity> quantities, Bindings bindings) {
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
    Stream<Term.Measurement> measurements() {
        return term.measurements();
    }
}
