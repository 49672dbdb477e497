package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;

/**
 * A measure whose value is a whole number. It may be asked a {@link Question}: then it need only find out whether the
 * value is below a range, in it or above it.
 */
public abstract non-sealed class Quantity extends Measure {
    /** What a frame answers for a graph that is too large or too hard for it. */
    public static final int UNKNOWN = -1;

    /** From the cheapest up, which is the order in which keys are tried. */
    public enum Cost {
        FREE,
        LINEAR,
        POLYNOMIAL,
        CLIQUE,
        EDGE_COLORING,
        COLORING,
        COUNTING;

        /** Whether a question may take less work than the exact value. */
        public boolean searches() {
            return compareTo(CLIQUE) >= 0;
        }
    }

    private final Cost cost;

    Quantity(String key, Cost cost) {
        super(key);
        this.cost = cost;
    }

    public final Cost cost() {
        return cost;
    }

    /** The value, or another number that answers the question alike, or {@link #UNKNOWN}. */
    public abstract long of(Frame frame, Question question);

    /** Proven bounds, which answer the question unless a limit is reached. */
    public abstract Range of(Subject subject, Question question);

    /** A value up to this one need not be told from it. */
    static int floor(Question question) {
        return Math.max(0, question.min() - 1);
    }

    /** A value from this one up need not be told from it. */
    static int ceiling(Question question) {
        return question.max() < Integer.MAX_VALUE
                ? question.max() + 1
                : question.exact() ? question.max() : question.min();
    }

    /** A number that stands for bounds which answer the question. */
    static int between(int lower, int upper, Question question) {
        return lower > question.max() ? lower : upper;
    }
}
