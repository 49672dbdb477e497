package dev.chi.internal.query;

import dev.chi.ChiRange;
import dev.chi.internal.condition.Condition;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Description;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.measure.Subject;
import dev.chi.internal.transform.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to find out about each graph: whether a condition holds and, if it does, the values of some keys. With a
 * transform, {@code chi} and {@code colorings} are those of the derived graph. Immutable, and for any number of threads.
 */
public final class Query {
    private final Condition condition;
    private final List<Measure> keys;
    private final @Nullable Transform transform;
    private final boolean edges;
    final Planner planner;

    /**
     * @param edges makes {@code chi} the chromatic index
     * @throws IllegalArgumentException for a key that is listed twice, or for what cannot go with {@code edges}
     */
    private Query(Condition condition, List<Measure> keys, @Nullable Transform transform, boolean edges) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.indexOf(keys.get(i)) < i) {
                throw new IllegalArgumentException("the key " + keys.get(i) + " is listed twice");
            }
        }
        this.condition = condition;
        this.keys = List.copyOf(keys);
        this.transform = transform;
        this.edges = edges;
        this.planner =
                new Planner(condition, keys, transform == null && !edges, edges ? Measures.EDGE_CHI : Measures.CHI);
        if (edges && (transform != null || uses(Measures.COLORINGS))) {
            throw new IllegalArgumentException((transform != null ? "a derived graph" : "the key colorings")
                    + " cannot go with edge coloring; use the key edge_chi instead");
        }
    }

    /**
     * Reads a query as users spell it. With {@code edges}, {@code chi} is the chromatic index.
     *
     * @throws IllegalArgumentException that says what is wrong with the user's text
     */
    public static Query parse(@Nullable String where, List<String> keys, @Nullable String of, boolean edges) {
        Condition condition = where == null ? Condition.ALWAYS : condition(where);
        return new Query(condition, Measures.named(keys), of == null ? null : Transform.named(of), edges);
    }

    /** The keys of a list as it is typed, with commas between them. */
    public static List<String> names(@Nullable String keys) {
        return keys == null ? List.of() : List.of(keys.strip().split("\\s*,\\s*", -1));
    }

    private static Condition condition(String text) {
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

    /** The same query, for the graphs whose {@code chi} is also in the range. */
    public Query within(ChiRange range) {
        String most = range.max() == Integer.MAX_VALUE ? "" : " <= " + range.max();
        return new Query(condition.and(condition(range.min() + " <= chi" + most)), keys, transform, edges);
    }

    /** The same query, with {@code chi} among its keys. */
    public Query withChi() {
        List<Measure> more = new ArrayList<>(keys);
        more.add(Measures.CHI);
        return keys.contains(Measures.CHI) ? this : new Query(condition, more, transform, edges);
    }

    public boolean hasCondition() {
        return !condition.equals(Condition.ALWAYS);
    }

    /** Spells it among a run's options, so that neither spacing nor a default tells two runs apart. */
    public void identify(Map<String, Object> options, boolean counts, int examples) {
        String names = String.join(",", Measures.keys(keys));
        options.put("where", hasCondition() ? condition : false);
        options.put("of", transform == null ? false : transform);
        options.put(counts ? "by" : "with", !names.isEmpty() && (asksMore() || examples > 0) ? names : false);
        options.put("examples", examples > 0 ? examples : false);
    }

    /** Whether it asks for more than every graph's own {@code chi}. */
    public boolean asksMore() {
        return hasCondition() || transform != null || !List.of(Measures.CHI).containsAll(keys);
    }

    private boolean uses(Quantity key) {
        return keys.contains(key) || (condition.openKeys(Knowledge.NOTHING.ranges()) & Knowledge.bit(key)) != 0;
    }

    /** Whether graphs of the same {@link Profiles profile} have the same answer. */
    boolean followsFromProfile() {
        boolean follows = transform == null && !edges && Collections.disjoint(keys, Measures.DESCRIPTIONS);
        for (Quantity key : Measures.QUANTITIES) {
            follows &= !uses(key)
                    || List.of(Measures.MAX_DEGREE, Measures.OMEGA, Measures.CHI)
                            .contains(key);
        }
        return follows;
    }

    /** Whether edges are colored, so that parallel ones would change an answer. */
    public boolean colorsEdges() {
        return edges || (transform != null && transform.colorsEdges()) || uses(Measures.EDGE_CHI);
    }

    /** Measures a graph of any size. The subject must have this query's transform. */
    public Answer answer(Subject subject) {
        Knowledge known = learn(subject, Knowledge.NOTHING, keys.contains(Measures.CHI));
        Verdict verdict = condition.test(known.ranges());
        if (verdict == Verdict.YES && known.stuck() != 0 && keys.contains(Measures.CHI)) {
            known = learn(subject, known.retrying(Quantity.Cost.CLIQUE), false);
        }
        List<@Nullable String> values = new ArrayList<>();
        List<String> open = known.describeStuck();
        for (Measure key : keys) {
            if (key instanceof Quantity quantity) {
                values.add(
                        known.of(quantity).isExact() ? known.of(quantity).low().toString() : null);
            } else {
                String text = verdict == Verdict.YES ? ((Description) key).of(subject) : null;
                values.add(text);
                if (text == null && verdict == Verdict.YES) {
                    open.add(key.key());
                }
            }
        }
        return new Answer(verdict, values, String.join(", ", open));
    }

    /** When χ is wanted anyway, a long search for a clique waits for it: that may end the search, or need the time. */
    private Knowledge learn(Subject subject, Knowledge known, boolean coloringFollows) {
        for (Step step = planner.remembered(known); step.key() != null; step = planner.remembered(known)) {
            Quantity key = step.key();
            subject.hurry(coloringFollows && step.verdict() == Verdict.YES && key.cost() == Quantity.Cost.CLIQUE);
            known = planner.learn(known, step, planner.measuring(key).of(subject, step.question()));
        }
        subject.hurry(false);
        return known;
    }
}
