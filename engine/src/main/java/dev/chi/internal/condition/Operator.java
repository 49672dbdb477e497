package dev.chi.internal.condition;

/** The operators and functions of a condition. One that takes a single operand gets it twice. */
enum Operator {
    OR("or", Level.OR),
    AND("and", Level.AND),
    NOT("not", Level.NOT),
    EQUAL("==", Level.COMPARISON),
    UNEQUAL("!=", Level.COMPARISON),
    BELOW("<", Level.COMPARISON),
    AT_MOST("<=", Level.COMPARISON),
    ABOVE(">", Level.COMPARISON),
    AT_LEAST(">=", Level.COMPARISON),
    PLUS("+", Level.SUM),
    MINUS("-", Level.SUM),
    TIMES("*", Level.PRODUCT),
    DIVIDE("/", Level.PRODUCT),
    REMAINDER("%", Level.PRODUCT),
    CEIL("ceil", Level.FUNCTION),
    FLOOR("floor", Level.FUNCTION),
    MIN("min", Level.FUNCTION),
    MAX("max", Level.FUNCTION);

    /** From the loosest binding to the tightest. */
    enum Level {
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        FUNCTION;

        boolean atLeast(Level other) {
            return compareTo(other) >= 0;
        }
    }

    final String symbol;
    final Level level;

    Operator(String symbol, Level level) {
        this.symbol = symbol;
        this.level = level;
    }

    boolean takesNumbers() {
        return level.atLeast(Level.COMPARISON);
    }

    boolean givesNumber() {
        return level.atLeast(Level.SUM);
    }

    Interval apply(Interval a, Interval b) {
        if (!a.isDefined() || !b.isDefined()) {
            boolean surely = (!a.isDefined() && a.isSettled()) || (!b.isDefined() && b.isSettled());
            if (givesNumber()) {
                return surely ? Interval.UNDEFINED : Interval.DOUBTFUL;
            }
            return surely ? Interval.FALSE : Interval.EITHER;
        }
        return switch (this) {
            case OR, MAX -> a.max(b);
            case AND, MIN -> a.min(b);
            case NOT -> a.not();
            case EQUAL -> a.below(b).max(b.below(a)).not();
            case UNEQUAL -> a.below(b).max(b.below(a));
            case BELOW -> a.below(b);
            case AT_MOST -> b.below(a).not();
            case ABOVE -> b.below(a);
            case AT_LEAST -> a.below(b).not();
            case PLUS -> a.plus(b);
            case MINUS -> a.plus(b.negate());
            case TIMES -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case REMAINDER -> a.remainder(b);
            case CEIL -> a.negate().floor().negate();
            case FLOOR -> a.floor();
        };
    }
}
