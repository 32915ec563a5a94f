package hep.caliburn.corrections.loop;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sum of products of scalar products and Dirac matrices, in d dimensions. Indices are contracted as soon as they
 * meet. An expression does not change once it has been handed out.
 */
final class Expression {
    private final Map<Product, Factor> terms = new LinkedHashMap<>();

    /**
     * A product of {@link Symbols}.
     *
     * @param dots two letters for each scalar product
     * @param chain one letter for each Dirac matrix
     * @param tensor the {@link Tensor#coefficient} that multiplies it, once the loop momentum is integrated
     */
    record Product(String dots, String chain, int tensor) {
        // Spelt out, since the generated methods are slow until they are compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Product that
                    && tensor == that.tensor
                    && dots.equals(that.dots)
                    && chain.equals(that.chain);
        }

        @Override
        public int hashCode() {
            return (dots.hashCode() * 1021 + chain.hashCode()) * 1021 + tensor;
        }
    }

    /** A polynomial in d, by its value and slope at d = 4. A simple pole needs no more. */
    record Factor(double value, double slope) {
        static final Factor DIMENSION = new Factor(4, 1);

        Factor times(Factor other) {
            return new Factor(value * other.value, value * other.slope + slope * other.value);
        }

        Factor times(double number) {
            return new Factor(value * number, slope * number);
        }
    }

    private Expression() {}

    /** A product of scalar products, with two letters for each. */
    static Expression dots(char... symbols) {
        return new Expression().add(new String(symbols), "", 0, new Factor(1, 0));
    }

    static Expression dot(Flow momentum, char symbol) {
        Expression sum = new Expression();
        momentum.terms().forEach((vector, n) -> sum.add("" + vector + symbol, "", 0, new Factor(n, 0)));
        return sum;
    }

    static Expression gamma(char symbol) {
        return new Expression().add("", String.valueOf(symbol), 0, new Factor(1, 0));
    }

    static Expression slash(Flow momentum) {
        return dot(momentum, Symbols.SPARE).times(gamma(Symbols.SPARE));
    }

    Map<Product, Factor> terms() {
        return terms;
    }

    Expression plus(Expression other) {
        Expression sum = new Expression();
        sum.terms.putAll(terms);
        other.terms.forEach(sum::collect);
        return sum;
    }

    Expression minus(Expression other) {
        Expression sum = new Expression();
        sum.terms.putAll(terms);
        other.terms.forEach((product, factor) -> sum.collect(product, factor.times(-1)));
        return sum;
    }

    /** The other's Dirac matrices come to stand on the right. */
    Expression times(Expression other) {
        Expression result = new Expression();
        terms.forEach((a, x) -> other.terms.forEach(
                (b, y) -> result.add(a.dots.concat(b.dots), a.chain.concat(b.chain), a.tensor + b.tensor, x.times(y))));
        return result;
    }

    /**
     * The same with the Dirac matrices in order, and none twice.
     *
     * @param betweenBeams whether they stand between the spinors of the beams, and so obey the Dirac equation
     */
    Expression ordered(boolean betweenBeams) {
        Expression done = new Expression();
        for (Expression rest = this; !rest.terms.isEmpty(); ) {
            Expression next = new Expression();
            rest.terms.forEach((product, factor) -> order(product, factor, betweenBeams, done, next));
            rest = next;
        }
        return done;
    }

    /** Sorts one chain. The anticommutators that this leaves go to the shorter ones. */
    private static void order(
            Product product, Factor start, boolean betweenBeams, Expression done, Expression shorter) {
        char[] chain = product.chain.toCharArray();
        Factor factor = start;
        int at = 0;
        while (!(betweenBeams
                && chain.length > 0
                && (chain[0] == Symbols.POSITRON || chain[chain.length - 1] == Symbols.ELECTRON))) {
            while (at + 1 < chain.length && chain[at] < chain[at + 1]) {
                at++;
            }
            if (at + 1 >= chain.length) {
                done.collect(new Product(product.dots, new String(chain), product.tensor), factor);
                return;
            }
            char first = chain[at];
            char second = chain[at + 1];
            shorter.add(
                    product.dots.concat(new String(chain, at, 2)),
                    new StringBuilder().append(chain).delete(at, at + 2).toString(),
                    product.tensor,
                    factor.times(first == second ? 1 : 2));
            if (first == second) {
                return;
            }
            chain[at] = second;
            chain[at + 1] = first;
            factor = factor.times(-1);
            at = Math.max(0, at - 1);
        }
    }

    /**
     * The integral over the loop momentum, in terms of tensor coefficients: each such momentum becomes the offset of a
     * line, or a metric tensor together with another.
     *
     * @param offsets the momenta of the loop's lines, less that of its first
     */
    Expression integrated(List<Flow> offsets) {
        List<Map<Character, Integer>> lines = offsets.stream().map(Flow::terms).toList();
        Expression done = new Expression();
        for (Expression rest = this; !rest.terms.isEmpty(); ) {
            Expression next = new Expression();
            rest.terms.forEach((product, factor) -> {
                if (!next.replaceFirstLoopMomentum(product, factor, lines)) {
                    done.collect(product, factor);
                }
            });
            rest = next;
        }
        return done;
    }

    private boolean replaceFirstLoopMomentum(Product product, Factor factor, List<Map<Character, Integer>> lines) {
        String text = product.dots.concat(product.chain);
        int first = text.indexOf(Symbols.LOOP);
        if (first < 0) {
            return false;
        }
        int split = product.dots.length();
        for (int line = 1; line < lines.size(); line++) {
            for (Map.Entry<Character, Integer> term : lines.get(line).entrySet()) {
                char[] letters = text.toCharArray();
                letters[first] = term.getKey();
                add(letters, split, product.tensor + Tensor.index(line), factor.times(term.getValue()));
            }
        }
        for (int at = text.indexOf(Symbols.LOOP, first + 1); at >= 0; at = text.indexOf(Symbols.LOOP, at + 1)) {
            char[] letters = text.toCharArray();
            letters[first] = Symbols.SPARE;
            letters[at] = Symbols.SPARE;
            add(letters, split, product.tensor + Tensor.METRIC, factor);
        }
        return true;
    }

    private Expression add(String dots, String chain, int tensor, Factor factor) {
        add(dots.concat(chain).toCharArray(), dots.length(), tensor, factor);
        return this;
    }

    /** Adds a product, whose Dirac matrices start at the split, after contracting its indices. */
    private void add(char[] letters, int split, int tensor, Factor start) {
        Factor factor = start;
        for (int at = 0; at < split; at++) {
            int other = Symbols.isIndex(letters[at]) ? twin(letters, at) : -1;
            if (other >= 0) {
                factor = other == (at ^ 1) ? factor.times(Factor.DIMENSION) : factor;
                letters[other] = letters[at ^ 1];
                letters[at] = 0;
                letters[at ^ 1] = 0;
                at = -1;
            }
        }
        int[] pairs = new int[split / 2];
        for (int i = 0; i < pairs.length; i++) {
            char low = (char) Math.min(letters[2 * i], letters[2 * i + 1]);
            char high = (char) Math.max(letters[2 * i], letters[2 * i + 1]);
            if (Symbols.areOrthogonal(low, high)) {
                return;
            }
            pairs[i] = low << 8 | high;
        }
        Arrays.sort(pairs);
        char[] dots = new char[split];
        int length = 0;
        for (int pair : pairs) {
            if (pair != 0) {
                dots[length++] = (char) (pair >> 8);
                dots[length++] = (char) (pair & 0xff);
            }
        }
        collect(
                new Product(new String(dots, 0, length), new String(letters, split, letters.length - split), tensor),
                factor);
    }

    private static int twin(char[] letters, int at) {
        for (int other = 0; other < letters.length; other++) {
            if (other != at && letters[other] == letters[at]) {
                return other;
            }
        }
        return -1;
    }

    private void collect(Product product, Factor factor) {
        Factor old = terms.putIfAbsent(product, factor);
        if (old != null) {
            Factor sum = new Factor(old.value + factor.value, old.slope + factor.slope);
            if (sum.value == 0 && sum.slope == 0) {
                terms.remove(product);
            } else {
                terms.put(product, sum);
            }
        }
    }
}
