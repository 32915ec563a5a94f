package hep.caliburn.selection;

import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the cut language by recursive descent: or, and, not, comparisons, sums, products, atoms. */
final class CutParser {
    static final int LONGEST = 2000;
    static final int DEEPEST = 32;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

    private final String text;
    private int position;
    private int depth;

    CutParser(String text) {
        this.text = text;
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
        return chain("or", "||", this::conjunction, Condition.Any::new);
    }

    private Object conjunction() {
        return chain("and", "&&", this::negation, Condition.All::new);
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
        Object left = sum();
        List<Condition> parts = new ArrayList<>();
        while (true) {
            boolean less = accept("<=") || accept("<") || accept("\u2264");
            if (!less && !(accept(">=") || accept(">") || accept("\u2265"))) {
                break;
            }
            Term right = term(sum());
            Condition part = less ? new Condition.Less(term(left), right) : new Condition.Less(right, term(left));
            if (part.measurements().findAny().isEmpty()) {
                throw error("it compares two numbers; one side must be an observable");
            }
            parts.add(part);
            left = right;
        }
        return parts.isEmpty() ? left : parts.size() == 1 ? parts.get(0) : new Condition.All(parts);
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
            char operator = text.charAt(position++);
            Term right = term(nested(operand));
            depth++;
            if (operator == '/' && right instanceof Term.Constant divisor && divisor.number() == 0) {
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
            return Term.Arithmetic.of('*', term(nested(this::atom)), new Term.Constant(-1));
        }
        if (accept("+")) {
            return term(nested(this::atom));
        }
        String number = match(NUMBER);
        if (number != null) {
            double unit = acceptWord("TeV") ? 1e3 : acceptWord("MeV") ? 1e-3 : 1;
            if (unit == 1) {
                acceptWord("GeV");
            }
            return finite(new Term.Constant(Double.parseDouble(number) * unit));
        }
        String word = match(WORD);
        if (word == null) {
            throw unexpected("an observable or a number");
        }
        if (word.equalsIgnoreCase("abs")) {
            expect("(");
            return Term.Arithmetic.of('|', term(parenthesis()), new Term.Constant(0));
        }
        return measurement(word);
    }

    private Object parenthesis() {
        Object inner = nested(this::disjunction);
        expect(")");
        return inner;
    }

    private Term measurement(String word) {
        List<String> names =
                Arrays.stream(Observable.values()).map(Observable::toString).toList();
        Observable observable = Arrays.stream(Observable.values())
                .filter(known -> known.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> error("there is no observable " + Words.quote(word) + ". "
                        + Words.suggest(word, names) + " There are " + String.join(", ", names)));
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
        if (word.matches("[3-6]")) {
            return word;
        }
        if (word.matches("-?\\d+")) {
            throw error("the outgoing particles have the numbers 3 to 6, not " + word);
        }
        try {
            return ParticleClass.named(word).name();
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
