package dev.chi.internal.job;

import dev.chi.Options;
import dev.chi.graph.Graph;
import dev.chi.internal.pipeline.Decoding;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.polynomial.Coefficients;
import dev.chi.internal.polynomial.WordPolynomial;
import dev.chi.internal.polynomial.Zykov;
import dev.chi.internal.record.Field;
import dev.chi.internal.record.Schema;
import dev.chi.internal.search.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The job of {@code polynomial}. */
public final class PolynomialJob implements Job<PolynomialJob.Expanded> {
    /** Up to this order, going through all sets of vertices is quicker than reducing. */
    private static final int QUICK_ORDER = 11;

    private final long memoryLimit;

    /** A graph's polynomial, or why it has none. */
    public static final class Expanded extends Reply {
        private int order;
        private long size;
        private Zykov.@Nullable Expansion expansion;
        private @Nullable String limit;

        public int order() {
            return order;
        }

        public long size() {
            return size;
        }

        public String status() {
            return failed() ? "error" : answered() ? "exact" : "unfinished";
        }

        public @Nullable String message() {
            return failed() ? error() : limit;
        }

        public int chi() {
            return Coefficients.lowestDegree(expansion().fallingFactorials());
        }

        public Zykov.Expansion expansion() {
            return Objects.requireNonNull(expansion);
        }
    }

    public PolynomialJob(Options options) {
        memoryLimit = options.memoryLimit();
    }

    /** The records also have the value at each of the points. */
    public static Schema<Expanded> schema(List<BigInteger> points) {
        Predicate<Expanded> read = graph -> !graph.failed();
        Schema<Expanded> schema = new Schema<Expanded>()
                .always(Field.text("source", Expanded::source))
                .always(Field.count("index", Expanded::index))
                .always(Field.count("n", Expanded::order).onlyIf(read))
                .always(Field.count("m", Expanded::size).onlyIf(read))
                .always(Field.text("status", Expanded::status))
                .always(Field.count("chi", graph -> graph.answered() ? graph.chi() : -1))
                .add(exact("powers", Field.Type.BIGS, Zykov.Expansion::powers))
                .add(exact("falling_factorials", Field.Type.BIGS, Zykov.Expansion::fallingFactorials));
        for (BigInteger x : points) {
            schema.add(exact("at_" + x, Field.Type.BIG, polynomial -> Coefficients.valueAt(x, polynomial.powers())));
        }
        return schema.add(Field.text("message", Expanded::message));
    }

    /** That of saved records that have these keys. */
    public static Schema<Expanded> schemaAmong(Set<String> keys) {
        return schema(keys.stream()
                .filter(key -> key.matches("at_-?\\d+"))
                .map(key -> new BigInteger(key.substring("at_".length())))
                .toList());
    }

    private static Field<Expanded> exact(String key, Field.Type type, Function<Zykov.Expansion, Object> value) {
        return Field.of(key, type, graph -> graph.answered() ? value.apply(graph.expansion()) : null);
    }

    @Override
    public Expanded newReply() {
        return new Expanded();
    }

    @Override
    public void answer(Expanded reply, Graph graph, Solving solving) {
        solving.within(budget -> expand(reply, graph, budget));
    }

    @Override
    public @Nullable FastPath fastPath(Plan plan) {
        if (memoryLimit < WordPolynomial.BYTES) {
            return null;
        }
        WordPolynomial small = new WordPolynomial();
        return new Decoding<>(this, QUICK_ORDER, (reply, graph) -> {
            reply.order = graph.order();
            reply.size = graph.size();
            reply.expansion = small.expand(graph);
        });
    }

    private Expanded expand(Expanded reply, Graph graph, Budget budget) {
        reply.order = graph.order();
        reply.size = graph.size();
        long needed = Zykov.resultBytes(graph);
        reply.expansion =
                needed > memoryLimit ? null : Zykov.expand(graph, budget).orElse(null);
        if (reply.expansion == null) {
            reply.end(Ending.BOUNDED);
            reply.limit = needed > memoryLimit
                    ? String.format(
                            Locale.ROOT,
                            "not started: the coefficients of a polynomial of degree %,d may take %,d MiB, and the memory limit is %,d MiB",
                            graph.order(),
                            needed >> 20,
                            memoryLimit >> 20)
                    : budget.remainingNanos() <= 0
                            ? "the time limit was reached"
                            : budget.spent() ? "the run was interrupted" : "the memory limit was reached";
        }
        return reply;
    }
}
