package hep.caliburn.selection;

import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the cut language by recursive descent: or, and, not, comparisons, sums, products, atoms. */
final class CutParser {
    static final int LONGEST = 2000;
    static final int DEEPEST = 32;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

    private static final Map<String, Double> ENERGY_UNITS = Map.of("gev", 1.0, "tev", 1e3, "mev", 1e-3);
    private static final Map<String, Double> ANGLE_UNITS = Map.of(
            "deg", 1.0, "degree", 1.0, "degrees", 1.0, "rad", Observable.DEGREES, "mrad", Observable.DEGREES / 1e3);

    /** What other programs call our observables. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "dr",
            "deltaR",
            "dist",
            "deltaR",
            "dphi",
            "deltaphi",
            "mass",
            "m",
            "minv",
            "m",
            "energy",
            "E",
            "y",
            "rapidity",
            "rap",
            "rapidity",
            "met",
            "missing_pt",
            "cos",
            "costheta");

    private final String text;
    private final UnaryOperator<String> names;
    private final List<AngleLimit> bareAngles = new ArrayList<>();
    private int position;
    private int depth;
    private int angleUnits;

    CutParser(String text, UnaryOperator<String> names) {
        this.text = text;
        this.names = names;
        if (text.length() > LONGEST) {
            throw error("it is longer than " + LONGEST + " characters; split it into several");
        }
    }

    Condition wholeCondition() {
        return condition(whole());
    }

    Term wholeTerm() {
        return term(whole());
    }

    /** The limits on angles that had no unit. */
    List<AngleLimit> bareAngles() {
        return bareAngles;
    }

    private Object whole() {
        Object result = disjunction();
        skipSpace();
        if (position < text.length()) {
            throw unexpected("\"and\", \"or\" or the end");
        }
        return result;
    }

    /** Returns a condition or a term: a parenthesis can open either. */
    private Object disjunction() {
        return chain("or", "||", this::conjunction, Condition::any);
    }

    private Object conjunction() {
        return chain("and", "&&", this::negation, Condition::all);
    }

    private Object chain(
            String word, String symbol, Supplier<Object> operand, Function<List<Condition>, Condition> join) {
        Object first = operand.get();
        List<Condition> parts = new ArrayList<>();
        while (acceptWord(word) || accept(symbol)) {
            parts.add(condition(operand.get()));
        }
        if (parts.isEmpty()) {
            return first;
        }
        parts.add(0, condition(first));
        return join.apply(parts);
    }

    private Object negation() {
        return acceptWord("not") ? condition(nested(this::negation)).negate() : comparison();
    }

    private Object comparison() {
        int unitsBefore = angleUnits;
        Object left = sum();
        List<Condition> parts = new ArrayList<>();
        while (true) {
            boolean less = accept("<=") || accept("<") || accept("\u2264");
            if (!less && !(accept(">=") || accept(">") || accept("\u2265"))) {
                break;
            }
            int unitsOfLeft = angleUnits;
            Term right = term(sum());
            Condition.Less part = less ? new Condition.Less(term(left), right) : new Condition.Less(right, term(left));
            if (part.measurements().findAny().isEmpty()) {
                throw error("it compares two numbers; one side must be an observable");
            }
            checkAngles(part, angleUnits > unitsBefore);
            unitsBefore = unitsOfLeft;
            parts.add(part);
            left = right;
        }
        return parts.isEmpty() ? left : parts.size() == 1 ? parts.get(0) : Condition.all(parts);
    }

    private void checkAngles(Condition.Less comparison, boolean hasUnit) {
        if (hasUnit && comparison.measurements().noneMatch(m -> m.observable().isInDegrees())) {
            throw error("it has a unit of angle but no angle; deltaR, eta and the cosines are plain numbers");
        }
        boolean upper = comparison.larger() instanceof Term.Constant;
        Term side = upper ? comparison.smaller() : comparison.larger();
        if (!hasUnit && (upper ? comparison.larger() : comparison.smaller()) instanceof Term.Constant limit) {
            noteAngles(side, limit.number(), upper);
        }
    }

    /** In abs(theta - 90) < 2 it is the centre that tells the unit. */
    private void noteAngles(Term term, double limit, boolean upper) {
        if (term instanceof Term.Measurement m && m.observable().isInDegrees()) {
            bareAngles.add(new AngleLimit(m, limit, upper));
        } else if (term instanceof Term.Extreme extreme) {
            noteAngles(extreme.inner(), limit, upper);
        } else if (term instanceof Term.Arithmetic sum
                && sum.right() instanceof Term.Constant constant
                && (sum.operator() == Operator.ABS || sum.operator() == Operator.MINUS)) {
            noteAngles(sum.left(), sum.operator() == Operator.ABS ? limit : constant.number(), upper);
        }
    }

    private Object sum() {
        return arithmetic("+-", this::product);
    }

    private Object product() {
        return arithmetic("*/", this::atom);
    }

    private Object arithmetic(String operators, Supplier<Object> operand) {
        Object left = operand.get();
        int outer = depth;
        for (skipSpace(); position < text.length() && operators.indexOf(text.charAt(position)) >= 0; skipSpace()) {
            Operator operator =
                    Operator.named(String.valueOf(text.charAt(position++))).orElseThrow();
            Term right = term(nested(operand));
            depth++;
            if (operator == Operator.OVER && right instanceof Term.Constant divisor && divisor.number() == 0) {
                throw error("it divides by zero");
            }
            left = finite(Term.Arithmetic.of(operator, term(left), right));
        }
        depth = outer;
        return left;
    }

    private Object atom() {
        if (accept("(")) {
            return parenthesis();
        }
        if (accept("-")) {
            return Term.Arithmetic.of(Operator.TIMES, term(nested(this::atom)), new Term.Constant(-1));
        }
        if (accept("+")) {
            return term(nested(this::atom));
        }
        String number = match(NUMBER);
        if (number != null) {
            return finite(new Term.Constant(Double.parseDouble(number) * unit()));
        }
        String word = match(WORD);
        if (word == null) {
            throw unexpected("an observable or a number");
        }
        if (word.equalsIgnoreCase("any") || word.equalsIgnoreCase("all")) {
            expect("(");
            return new Condition.Quantified(word.equalsIgnoreCase("all"), false, condition(parenthesis()));
        }
        return Operator.named(word).map(this::function).orElseGet(() -> measurement(word));
    }

    private double unit() {
        int start = position;
        String word = accept("\u00b0")
                ? "deg"
                : Objects.requireNonNullElse(match(WORD), "").toLowerCase(Locale.ROOT);
        angleUnits += ANGLE_UNITS.containsKey(word) ? 1 : 0;
        Double unit = ANGLE_UNITS.getOrDefault(word, ENERGY_UNITS.get(word));
        position = unit == null ? start : position;
        return unit == null ? 1 : unit;
    }

    /** With one argument, min and max run over the particles that match; with several, over the arguments. */
    private Term function(Operator operator) {
        expect("(");
        Term first = term(nested(this::disjunction));
        Term result = operator.isExtreme()
                ? new Term.Extreme(operator, first)
                : Term.Arithmetic.of(operator, first, new Term.Constant(0));
        int outer = depth;
        while (operator.isExtreme() && accept(",")) {
            first = Term.Arithmetic.of(operator, first, term(nested(this::disjunction)));
            result = first;
            depth++;
        }
        depth = outer;
        expect(")");
        return result;
    }

    private Object parenthesis() {
        Object inner = nested(this::disjunction);
        expect(")");
        return inner;
    }

    private Term measurement(String word) {
        List<String> labels =
                Arrays.stream(Observable.values()).map(Observable::toString).toList();
        Observable observable = Arrays.stream(Observable.values())
                .filter(known -> known.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> error("there is no observable " + Words.quote(word) + "."
                        + Words.hint(word, labels, SYNONYMS) + " There are " + String.join(", ", labels)));
        List<String> arguments = new ArrayList<>();
        if (accept("(")) {
            int start = position;
            int end = text.indexOf(')', start);
            position = end < 0 ? text.length() : end;
            expect(")");
            if (!text.substring(start, end).isBlank()) {
                for (String argument : text.substring(start, end).split(",", -1)) {
                    arguments.add(argument(argument.strip()));
                }
            }
        }
        if (arguments.size() < observable.fewest || arguments.size() > observable.most) {
            String wanted = observable.fewest + (observable.most > observable.fewest ? " to " + observable.most : "");
            throw error(observable + " takes " + wanted + " particles, not " + arguments.size());
        }
        Collections.sort(arguments);
        return new Term.Measurement(observable, List.copyOf(arguments), 0);
    }

    private String argument(String word) {
        if (word.matches("[3-7]")) {
            return word;
        }
        if (word.matches("-?\\d+")) {
            throw error("the outgoing particles have the numbers 3 to 6, and 7 for a photon, not " + word);
        }
        try {
            return ParticleClass.named(names.apply(word)).name();
        } catch (RequestException e) {
            throw e.at("in " + Words.quote(text));
        }
    }

    private Object nested(Supplier<Object> part) {
        if (++depth > DEEPEST) {
            throw error("it is nested more than " + DEEPEST + " deep; split it into several");
        }
        Object result = part.get();
        depth--;
        return result;
    }

    private Term finite(Term term) {
        if (term instanceof Term.Constant constant && !(Math.abs(constant.number()) < 1e30)) {
            throw error("a number is too large");
        }
        return term;
    }

    private Condition condition(Object part) {
        if (part instanceof Condition condition) {
            return condition;
        }
        throw position < text.length()
                ? unexpected("< or >")
                : error("a comparison is missing, as in \"E(visible) > 10\"");
    }

    private Term term(Object part) {
        if (part instanceof Term term) {
            return term;
        }
        throw error("a comparison stands where a number belongs");
    }

    private @Nullable String match(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private boolean acceptWord(String word) {
        int start = position;
        boolean found = word.equalsIgnoreCase(match(WORD));
        position = found ? position : start;
        return found;
    }

    private boolean accept(String symbol) {
        skipSpace();
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected(Words.quote(symbol));
        }
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private RequestException unexpected(String wanted) {
        return error("expected " + wanted
                + (position < text.length() ? " before " + Words.quote(text.substring(position)) : " at the end"));
    }

    private RequestException error(String cause) {
        return new RequestException("cannot read " + Words.quote(text) + ": " + cause + ".");
    }
}
