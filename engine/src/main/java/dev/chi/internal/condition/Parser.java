package dev.chi.internal.condition;

import dev.chi.internal.condition.Operator.Level;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one condition by precedence climbing, and checks that numbers and truths each stand where they belong. */
final class Parser {
    private final Tokens tokens;
    private final List<String> keys;
    private final List<String> others;

    Parser(Tokens tokens, List<String> keys, List<String> others) {
        this.tokens = tokens;
        this.keys = keys;
        this.others = others;
    }

    Condition parse() {
        Term root = term(Level.OR);
        if (!tokens.peek().isEmpty()) {
            throw tokens.peek().equals(")") ? fault("this bracket closes nothing") : unexpected("an operator");
        }
        return new Condition(checked(root, 0, false), tokens.toString());
    }

    /** A term whose operators bind at least as tightly as the level. In a chain, as in 3 < chi < 6, all must hold. */
    private Term term(Level loosest) {
        int start = tokens.position();
        Term left = operand();
        Term compared = null;
        for (Operator operator = infix(loosest); operator != null; operator = infix(loosest)) {
            boolean chained = compared != null && operator.level == Level.COMPARISON;
            Term first = compared != null && chained ? compared : checked(left, start, operator.takesNumbers());
            tokens.skip();
            Term second = rightOperand(operator);
            Term result = new Term.Operation(operator, first, second);
            left = chained ? new Term.Operation(Operator.AND, left, result) : result;
            compared = operator.level == Level.COMPARISON ? second : null;
        }
        return left;
    }

    private @Nullable Operator infix(Level loosest) {
        Operator operator = operator();
        boolean isInfix = operator != null && operator.level != Level.NOT && operator.level != Level.FUNCTION;
        return operator != null && isInfix && operator.level.atLeast(loosest) ? operator : null;
    }

    private @Nullable Operator operator() {
        for (Operator operator : Operator.values()) {
            if (operator.symbol.equals(tokens.peek())) {
                return operator;
            }
        }
        return null;
    }

    @SuppressWarnings("EnumOrdinal") // The levels are declared in their order.
    private Term rightOperand(Operator operator) {
        int start = tokens.position();
        Term right = checked(term(Level.values()[operator.level.ordinal() + 1]), start, operator.takesNumbers());
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        if (divides && right.value(Collections.nCopies(keys.size(), Range.ANY)).isZero()) {
            throw tokens.fault(start, "this divides by zero");
        }
        return right;
    }

    private Term operand() {
        int start = tokens.position();
        Operator operator = operator();
        if (tokens.take("(")) {
            Term inside = term(Level.OR);
            close(start);
            return inside;
        } else if (operator == Operator.NOT) {
            tokens.skip();
            return new Term.Operation(operator, rightOperand(operator), null);
        } else if (tokens.take("-")) {
            return new Term.Operation(Operator.MINUS, new Term.Constant(Fraction.ZERO), number(Level.FUNCTION));
        } else if (operator != null && operator.level == Level.FUNCTION) {
            return call(operator);
        }
        Term leaf = leaf(tokens.peek());
        tokens.skip();
        return leaf;
    }

    private Term call(Operator function) {
        tokens.skip();
        int bracket = tokens.position();
        if (!tokens.take("(")) {
            throw unexpected("a bracket after " + function.symbol);
        }
        Term result = number(Level.OR);
        if (function == Operator.CEIL || function == Operator.FLOOR) {
            result = new Term.Operation(function, result, null);
        } else if (!tokens.peek().equals(",")) {
            throw unexpected("a comma and another number for " + function.symbol);
        }
        while ((function == Operator.MIN || function == Operator.MAX) && tokens.take(",")) {
            result = new Term.Operation(function, result, number(Level.OR));
        }
        close(bracket);
        return result;
    }

    private Term number(Level loosest) {
        int start = tokens.position();
        return checked(term(loosest), start, true);
    }

    private void close(int bracket) {
        if (!tokens.take(")")) {
            throw tokens.peek().isEmpty()
                    ? tokens.fault(bracket, "this bracket is never closed")
                    : unexpected("an operator or a closing bracket");
        }
    }

    private Term leaf(String token) {
        if (keys.contains(token)) {
            return new Term.Key(keys.indexOf(token));
        } else if (others.contains(token)) {
            throw fault(token + " is no number, so it cannot stand in a condition");
        } else if (token.matches("[0-9]*\\.?[0-9]+")) {
            BigDecimal decimal = new BigDecimal(token);
            return new Term.Constant(new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
        } else if (token.isEmpty() || !Character.isLetter(token.charAt(0)) || operator() != null) {
            throw unexpected("a key or a number");
        }
        List<String> names = new ArrayList<>(keys);
        names.addAll(List.of("not", "ceil", "floor", "min", "max"));
        throw fault(Spelling.unknownKey(token, names, keys));
    }

    private Term checked(Term term, int start, boolean asNumber) {
        if (term.isNumber() != asNumber) {
            throw tokens.fault(
                    start,
                    asNumber
                            ? "expected a number here, not a comparison"
                            : "expected a comparison here, such as chi >= 4, not just a number");
        }
        return term;
    }

    private IllegalArgumentException unexpected(String expected) {
        String token = tokens.peek();
        String remedy =
                switch (token) {
                    case "=" -> "; write ==, <= or >=";
                    case "&", "AND" -> "; write and";
                    case "|", "OR" -> "; write or";
                    case "!" -> "; write not, or !=";
                    case "^" -> "; write a power as a product";
                    default -> "";
                };
        return fault("expected " + expected + (token.isEmpty() ? " at the end" : ", not '" + token + "'") + remedy);
    }

    private IllegalArgumentException fault(String cause) {
        return tokens.fault(tokens.position(), cause);
    }
}
