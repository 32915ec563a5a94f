package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import java.util.Arrays;
import java.util.Optional;

/** The arithmetic of the cut language. */
enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/"),
    ABS("abs"),
    SQRT("sqrt"),
    MIN("min"),
    MAX("max");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    static Optional<Operator> named(String symbol) {
        return Arrays.stream(values())
                .filter(one -> one.symbol.equalsIgnoreCase(symbol))
                .findFirst();
    }

    boolean isInfix() {
        return symbol.length() == 1;
    }

    boolean isExtreme() {
        return this == MIN || this == MAX;
    }

    Real apply(Real a, Real b) {
        return switch (this) {
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case OVER -> a.over(b);
            case ABS -> a.abs();
            case SQRT -> a.sqrt();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
        };
    }

    @Override
    public String toString() {
        return symbol;
    }
}
