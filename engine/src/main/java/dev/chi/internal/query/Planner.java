package dev.chi.internal.query;

import dev.chi.internal.condition.Condition;
import dev.chi.internal.condition.Range;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.search.Question;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Chooses what to measure next: the cheapest key that the condition still depends on, and then the cheapest that is
 * wanted. A search is first asked only what the condition needs to know. The choice affects the work alone, since every
 * verdict comes from proven ranges. Any number of threads may share a planner.
 */
final class Planner {
    private static final int MAX_REMEMBERED = 1 << 12;
    /** A condition that tells larger values apart gets the exact one. */
    private static final int MAX_CUT = (1 << 30) - 1;

    private final Condition condition;
    private final boolean colorsInput;
    private final Quantity chi;
    private final int wanted;
    private final Map<Knowledge, Step> steps = new ConcurrentHashMap<>();

    /**
     * @param colorsInput whether {@code chi} and {@code omega} are about the same graph
     * @param chi what measures the key {@code chi}
     */
    Planner(Condition condition, List<Measure> keys, boolean colorsInput, Quantity chi) {
        int quantities = 0;
        for (Measure key : keys) {
            quantities |= key instanceof Quantity quantity ? Knowledge.bit(quantity) : 0;
        }
        this.condition = condition;
        this.colorsInput = colorsInput;
        this.chi = chi;
        this.wanted = quantities;
    }

    Quantity measuring(Quantity key) {
        return key.equals(Measures.CHI) ? chi : key;
    }

    /** As {@link #next}, for a caller that keeps no steps itself. */
    Step remembered(Knowledge known) {
        if (steps.size() > MAX_REMEMBERED) {
            steps.clear();
        }
        return steps.computeIfAbsent(known, this::next);
    }

    Step next(Knowledge known) {
        Verdict verdict = condition.test(known.ranges());
        int useful =
                verdict == Verdict.UNKNOWN ? condition.openKeys(known.ranges()) : verdict == Verdict.YES ? wanted : 0;
        Quantity cheapest = null;
        for (Quantity key : Measures.QUANTITIES) {
            boolean open = (useful & ~known.stuck() & Knowledge.bit(key)) != 0
                    && !known.of(key).isExact();
            cheapest = open && (cheapest == null || key.cost().compareTo(cheapest.cost()) < 0) ? key : cheapest;
        }
        if (cheapest == null || verdict == Verdict.YES || !cheapest.cost().searches()) {
            return new Step(verdict, cheapest, Question.EXACT);
        }
        boolean first = (known.asked() & Knowledge.bit(cheapest)) == 0;
        return new Step(verdict, cheapest, first ? cut(known, cheapest) : Question.EXACT);
    }

    /** Cuts off the longest stretch at each end of the key's range that would decide the condition. */
    private Question cut(Knowledge known, Quantity key) {
        int least = known.of(key).lower();
        int most = Math.min(known.of(key).upper(), MAX_CUT);
        int min = least;
        int max = most;
        for (int stride = Integer.highestOneBit(MAX_CUT); stride > 0; stride /= 2) {
            min += stride <= most - min && decides(known, key, Range.between(0, min + stride - 1)) ? stride : 0;
            max -= stride <= max - least && decides(known, key, Range.atLeast(max - stride + 1)) ? stride : 0;
        }
        if (min == MAX_CUT || (min == least && max == most)) {
            return Question.EXACT;
        }
        return min > max ? Question.between(0, min - 1) : Question.between(min, max == most ? Integer.MAX_VALUE : max);
    }

    private boolean decides(Knowledge known, Quantity key, Range values) {
        return condition.test(known.with(key, values).ranges()) != Verdict.UNKNOWN;
    }

    /** Adds what a step has proven. A clique needs as many colors as it has vertices, which bounds both. */
    Knowledge learn(Knowledge known, Step step, Range found) {
        Quantity key = Objects.requireNonNull(step.key());
        Knowledge more = known.with(key, found);
        if (colorsInput) {
            more = more.with(Measures.CHI, new Range(more.of(Measures.OMEGA).low(), null))
                    .with(
                            Measures.OMEGA,
                            new Range(BigInteger.ZERO, more.of(Measures.CHI).high()));
        }
        Range range = more.of(key);
        Question question = step.question();
        return more.after(key, question.exact() ? range.isExact() : question.settledBy(range.lower(), range.upper()));
    }
}
