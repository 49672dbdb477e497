package dev.chi.internal.query;

import dev.chi.internal.condition.Condition;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Description;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.measure.Subject;
import dev.chi.internal.transform.Transform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to find out about each graph: whether a condition holds and, if it does, the values of some keys. With a
 * transform, {@code chi} and {@code colorings} are those of the derived graph. Immutable, and for any number of threads.
 */
public final class Query {
    private final Condition condition;
    private final List<Measure> keys;
    private final @Nullable Transform transform;
    final Planner planner;

    /** @throws IllegalArgumentException for a key that is listed twice */
    public Query(Condition condition, List<Measure> keys, @Nullable Transform transform) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.indexOf(keys.get(i)) < i) {
                throw new IllegalArgumentException("the key " + keys.get(i) + " is listed twice");
            }
        }
        this.condition = condition;
        this.keys = List.copyOf(keys);
        this.transform = transform;
        this.planner = new Planner(condition, keys, transform == null);
    }

    /** @throws IllegalArgumentException as {@link Condition#parse} does */
    public static Condition condition(String text) {
        return Condition.parse(text, Measures.keys(Measures.QUANTITIES), Measures.keys(Measures.DESCRIPTIONS));
    }

    public Condition condition() {
        return condition;
    }

    public List<Measure> keys() {
        return keys;
    }

    public @Nullable Transform transform() {
        return transform;
    }

    /** Whether edges are colored, so that parallel ones would change an answer. */
    public boolean colorsEdges() {
        int needed = condition.openKeys(Knowledge.NOTHING.ranges());
        return (transform != null && transform.colorsEdges())
                || keys.contains(Measures.EDGE_CHI)
                || (needed & Knowledge.bit(Measures.EDGE_CHI)) != 0;
    }

    /** Measures a graph of any size. The subject must have this query's transform. */
    public Answer answer(Subject subject) {
        Knowledge known = learn(subject, Knowledge.NOTHING, keys.contains(Measures.CHI));
        Verdict verdict = condition.test(known.ranges());
        if (verdict == Verdict.YES && known.stuck() != 0 && keys.contains(Measures.CHI)) {
            known = learn(subject, known.retrying(Quantity.Cost.CLIQUE), false);
        }
        List<@Nullable String> values = new ArrayList<>();
        for (Measure key : keys) {
            if (key instanceof Quantity quantity) {
                values.add(
                        known.of(quantity).isExact() ? known.of(quantity).low().toString() : null);
            } else {
                values.add(verdict == Verdict.YES ? ((Description) key).of(subject) : null);
            }
        }
        return new Answer(verdict, values);
    }

    /** When χ is wanted anyway, a long search for a clique waits for it: that may end the search, or need the time. */
    private Knowledge learn(Subject subject, Knowledge known, boolean coloringFollows) {
        for (Step step = planner.remembered(known); step.key() != null; step = planner.remembered(known)) {
            Quantity key = step.key();
            subject.hurry(coloringFollows && step.verdict() == Verdict.YES && key.cost() == Quantity.Cost.CLIQUE);
            known = planner.learn(known, step, key.of(subject, step.question()));
        }
        subject.hurry(false);
        return known;
    }
}
