package hep.caliburn.selection;

import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Parses the cut language by recursive descent: or, and, not, comparisons, sums, products, atoms. */
final class CutParser {
    static final int LONGEST = 2000;
    static final int DEEPEST = 32;

    private static final Pattern NUMBER = Pattern.compile(Units.NUMBER);
    private static final Pattern COMPARISON = Pattern.compile("[<>]=?|[=!]=|[\u2264\u2265]");
    private static final Pattern CHOICE = Pattern.compile("(?i)(closest|largest|smallest)\\s*\\(");
    /** The start of a condition, where a list of particles has no parenthesis. */
    private static final Pattern CONDITION = Pattern.compile("(?=[^()]*[(<>])");

    private static final Pattern SUM = Pattern.compile("[-+]");
    private static final Pattern PRODUCT = Pattern.compile("[*/]");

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
    private final CutScanner in;
    private final UnaryOperator<String> names;
    private final Definitions definitions;
    private final List<AngleLimit> bareAngles = new ArrayList<>();
    private int depth;

    /** A term with its dimension, which the folding of constants would lose. */
    record Sized(Term term, Dimension dimension) {}

    CutParser(String text, UnaryOperator<String> names, Definitions definitions) {
        this.definitions = definitions;
        this.text = text;
        this.names = names;
        in = new CutScanner(text);
        if (text.length() > LONGEST) {
            throw in.error("it is longer than " + LONGEST + " characters; split it into several");
        }
    }

    Condition wholeCondition() {
        return condition(whole());
    }

    Sized wholeTerm() {
        return sized(whole());
    }

    /** The term that is least for the particles which a candidate chooses. */
    Term wholeChoice() {
        String start = in.match(CHOICE);
        if (start == null) {
            throw in.unexpected("closest(X, VALUE), largest(X) or smallest(X)");
        }
        Sized term = sized(checked(this::disjunction));
        if (start.regionMatches(true, 0, "closest", 0, 7)) {
            in.expect(",");
            Sized value = term;
            term = sized(
                    checked(() -> apply(Operator.ABS, apply(Operator.MINUS, value, sized(disjunction())), bare(0))));
        } else if (start.regionMatches(true, 0, "largest", 0, 7)) {
            term = apply(Operator.TIMES, term, bare(-1));
        }
        in.expect(")");
        if (!in.atEnd()) {
            throw in.unexpected("the end");
        }
        return term.term;
    }

    /** The limits on angles that had no unit. */
    List<AngleLimit> bareAngles() {
        return bareAngles;
    }

    /** A condition or a term. */
    Object whole() {
        Object result = checked(this::disjunction);
        if (!in.atEnd()) {
            throw in.unexpected("\"and\", \"or\" or the end");
        }
        return result;
    }

    private Object checked(Supplier<Object> part) {
        try {
            return part.get();
        } catch (Dimension.Mismatch e) {
            RequestException refusal =
                    in.error(e.getMessage() + ". Energies take GeV, Q2 takes GeV^2, and angles take deg or rad");
            refusal.initCause(e);
            throw refusal;
        }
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
        while (in.acceptWord(word) || in.accept(symbol)) {
            parts.add(condition(operand.get()));
        }
        if (parts.isEmpty()) {
            return first;
        }
        parts.add(0, condition(first));
        return join.apply(parts);
    }

    private Object negation() {
        return in.acceptWord("not") ? condition(nested(this::negation)).negate() : comparison();
    }

    private Object comparison() {
        Object left = sum();
        List<Condition> parts = new ArrayList<>();
        for (String sign = in.match(COMPARISON); sign != null; sign = in.match(COMPARISON)) {
            Sized first = sized(left);
            Sized second = sized(sum());
            boolean orEqual = !sign.equals("<") && !sign.equals(">");
            Condition.Less part = sign.startsWith("<") || sign.equals("\u2264")
                    ? new Condition.Less(first.term, second.term, orEqual)
                    : new Condition.Less(second.term, first.term, orEqual);
            if (part.measurements().findAny().isEmpty()) {
                throw in.error("it compares two numbers; one side must be an observable");
            }
            if (!first.dimension.with(Operator.MINUS, second.dimension).stated()) {
                noteAngles(part);
            }
            parts.add(sign.equals("==") || sign.equals("!=") ? equality(first, second, sign) : part);
            left = second;
        }
        return parts.isEmpty() ? left : parts.size() == 1 ? parts.get(0) : Condition.all(parts);
    }

    private Condition equality(Sized first, Sized second, String sign) {
        if (!isWhole(first.term) || !isWhole(second.term)) {
            throw in.error(sign + " is for counts, as in \"count(lepton) == 2\". Give any other value a range");
        }
        Condition equal = Condition.all(List.of(
                new Condition.Less(first.term, second.term, true), new Condition.Less(second.term, first.term, true)));
        return sign.equals("==") ? equal : equal.negate();
    }

    private static boolean isWhole(Term term) {
        if (term instanceof Term.Arithmetic arithmetic) {
            return isWhole(arithmetic.left()) && isWhole(arithmetic.right());
        }
        return term instanceof Term.Constant
                || term instanceof Term.Count
                || (term instanceof Term.Measurement m && m.observable() == Observable.COUNT);
    }

    private void noteAngles(Condition.Less comparison) {
        boolean upper = comparison.larger() instanceof Term.Constant;
        if ((upper ? comparison.larger() : comparison.smaller()) instanceof Term.Constant limit) {
            noteAngles(upper ? comparison.smaller() : comparison.larger(), limit.number(), upper);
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
        return arithmetic(SUM, this::product);
    }

    private Object product() {
        return arithmetic(PRODUCT, this::atom);
    }

    private Object arithmetic(Pattern operators, Supplier<Object> operand) {
        Object left = operand.get();
        int outer = depth;
        for (String symbol = in.match(operators); symbol != null; symbol = in.match(operators)) {
            Operator operator = Operator.named(symbol).orElseThrow();
            Sized right = sized(nested(operand));
            depth++;
            if (operator == Operator.OVER && right.term instanceof Term.Constant divisor && divisor.number() == 0) {
                throw in.error("it divides by zero");
            }
            left = apply(operator, sized(left), right);
        }
        depth = outer;
        return left;
    }

    private Object atom() {
        if (in.accept("(")) {
            return parenthesis();
        }
        if (in.accept("-")) {
            return apply(Operator.TIMES, sized(nested(this::atom)), bare(-1));
        }
        if (in.accept("+")) {
            return sized(nested(this::atom));
        }
        String number = in.match(NUMBER);
        if (number != null) {
            String name = in.match(Units.UNIT);
            Units.Unit unit = name == null ? new Units.Unit(1, Dimension.BARE) : Units.named(name);
            return finite(new Term.Constant(Double.parseDouble(number) * unit.size()), unit.dimension());
        }
        String word = in.word();
        if (word == null) {
            throw in.unexpected("an observable or a number");
        }
        if (word.equalsIgnoreCase("any") || word.equalsIgnoreCase("all")) {
            in.expect("(");
            return new Condition.Quantified(word.equalsIgnoreCase("all"), false, condition(parenthesis()));
        }
        return Operator.named(word).map(this::function).orElseGet(() -> measurement(word));
    }

    /** With one argument, min and max run over the particles that match; with several, over the arguments. */
    private Sized function(Operator operator) {
        in.expect("(");
        Sized first = sized(nested(this::disjunction));
        Sized result = operator.isExtreme()
                ? new Sized(new Term.Extreme(operator, first.term), first.dimension)
                : apply(operator, first, bare(0));
        int outer = depth;
        while (operator.isExtreme() && in.accept(",")) {
            first = apply(operator, first, sized(nested(this::disjunction)));
            result = first;
            depth++;
        }
        depth = outer;
        in.expect(")");
        return result;
    }

    private Object parenthesis() {
        Object inner = nested(this::disjunction);
        in.expect(")");
        return inner;
    }

    private Sized measurement(String word) {
        List<String> labels =
                Arrays.stream(Observable.values()).map(Observable::toString).toList();
        Observable observable = Arrays.stream(Observable.values())
                .filter(known -> known.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> in.error("there is no observable " + Words.quote(word) + "."
                        + Words.hint(word, labels, SYNONYMS) + " There are " + String.join(", ", labels)));
        boolean open = in.accept("(");
        if (open && observable == Observable.COUNT && in.match(CONDITION) != null) {
            return new Sized(new Term.Count(List.of(condition(parenthesis()))), Dimension.PLAIN);
        }
        String listed = open ? in.upToClosing() : "";
        List<String> arguments = listed.isBlank()
                ? List.of()
                : Arrays.stream(listed.split(",", -1))
                        .map(one -> argument(one.strip()))
                        .sorted()
                        .toList();
        int particles = arguments.stream()
                .mapToInt(one -> Bindings.isCandidate(one)
                        ? Objects.requireNonNull(definitions.candidates().get(one.substring(1)))
                                .arguments
                                .size()
                        : 1)
                .sum();
        boolean missing = arguments.contains(Bindings.MISSING);
        if (missing && (observable == Observable.COUNT || observable.most == 1)) {
            throw in.error(
                    observable
                            + " takes particles, which the missing momentum is not; \"lost\" is the class of those outside the acceptance");
        }
        if ((particles < observable.fewest && !(missing && observable == Observable.MASS))
                || particles > observable.most) {
            String wanted = observable.fewest + (observable.most > observable.fewest ? " to " + observable.most : "");
            throw in.error(observable + " takes " + wanted + " particles, not " + particles);
        }
        return new Sized(new Term.Measurement(observable, arguments, 0, Map.of()), observable.dimension);
    }

    private String argument(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (definitions.candidates().containsKey(lower)) {
            return Bindings.CANDIDATE + lower;
        }
        if (lower.equals(Bindings.MISSING) || lower.equals(Bindings.LOST)) {
            return lower;
        }
        if (word.matches("[3-9]|10")) {
            return word;
        }
        if (word.matches("-?\\d+")) {
            throw in.error("the outgoing particles have the numbers 3 to 10, not " + word);
        }
        try {
            return ParticleClass.named(names.apply(word)).name();
        } catch (RequestException e) {
            throw e.at("in " + Words.quote(text));
        }
    }

    private Object nested(Supplier<Object> part) {
        if (++depth > DEEPEST) {
            throw in.error("it is nested more than " + DEEPEST + " deep; split it into several");
        }
        Object result = part.get();
        depth--;
        return result;
    }

    private Sized apply(Operator operator, Sized left, Sized right) {
        return finite(
                Term.Arithmetic.of(operator, left.term, right.term), left.dimension.with(operator, right.dimension));
    }

    private static Sized bare(double number) {
        return new Sized(new Term.Constant(number), Dimension.BARE);
    }

    private Sized finite(Term term, Dimension dimension) {
        if (term instanceof Term.Constant constant && !(Math.abs(constant.number()) < 1e30)) {
            throw in.error("a number is too large");
        }
        return new Sized(term, dimension);
    }

    private Condition condition(Object part) {
        if (part instanceof Condition condition) {
            return condition;
        }
        throw in.atEnd() ? in.error("a comparison is missing, as in \"E(visible) > 10\"") : in.unexpected("<, > or ==");
    }

    private Sized sized(Object part) {
        if (part instanceof Sized sized) {
            return sized;
        }
        throw in.error("a comparison stands where a number belongs");
    }
}
