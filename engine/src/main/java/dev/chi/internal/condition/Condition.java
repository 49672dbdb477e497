package dev.chi.internal.condition;

import dev.chi.internal.critical.Verdict;
import java.util.List;

/**
 * A parsed condition on named whole numbers, its keys. All arithmetic is exact, and a comparison that divides by zero
 * is false. The methods take a range for each key, in the order of the names. Immutable.
 */
public final class Condition {
    public static final Condition ALWAYS = new Condition(new Term.Constant(Fraction.ONE), "");

    private final Term root;
    private final String text;

    Condition(Term root, String text) {
        this.root = root;
        this.text = text;
    }

    /**
     * Parses a user's text.
     *
     * @param keys the names of at most 32 numbers
     * @param others names that the user may know, but that are no numbers
     * @throws IllegalArgumentException with the cause, and then two lines that point at its place
     */
    public static Condition parse(String text, List<String> keys, List<String> others) {
        return new Parser(new Tokens(text), keys, others).parse();
    }

    public Condition and(Condition other) {
        return new Condition(new Term.Operation(Operator.AND, root, other.root), "( " + text + " ) and " + other.text);
    }

    /** Never unknown once the {@link #openKeys} are exact. */
    public Verdict test(List<Range> keys) {
        Interval truth = root.value(keys);
        return truth.isSettled() ? Verdict.of(!truth.isZero()) : Verdict.UNKNOWN;
    }

    /** A bit for each key that the verdict may still depend on. */
    public int openKeys(List<Range> keys) {
        return root.openKeys(keys);
    }

    /** The condition with one space between its words, so that spacing does not tell two apart. */
    @Override
    public String toString() {
        return text;
    }
}
