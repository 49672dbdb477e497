package dev.chi.cli.color;

import dev.chi.Assignment;
import dev.chi.Clash;
import dev.chi.Constraints;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.cli.lists.BadList;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.lists.Terms;
import dev.chi.cli.text.Quoting;
import dev.chi.format.ReadOptions;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.Decoding;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.record.Field;
import dev.chi.internal.record.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The job of {@code color}. */
public final class ColorJob implements Job<Colored> {
    /** A graph of this order is colored, or its clash found, in some milliseconds at most. */
    private static final int QUICK_ORDER = 20;

    private final Options options;
    private final Rules rules;
    private final boolean balance;

    /** Workers race to replace it, which is harmless because it is immutable. */
    private volatile @Nullable Asked last;

    private record Asked(Terms terms, Constraints constraints) {}

    ColorJob(Options options, Rules rules, boolean balance) {
        this.options = options;
        this.rules = rules;
        this.balance = balance;
    }

    /** The sizes of the classes have values only where they are {@code balanced}. */
    public static Schema<Colored> schema(boolean balanced) {
        return new Schema<Colored>()
                .always(Field.text("source", Colored::source))
                .always(Field.count("index", Colored::index))
                .always(read(Field.count("n", graph -> graph.subject().order())))
                .always(read(Field.count("m", graph -> graph.subject().size())))
                .always(Field.text("status", Colored::status))
                .always(read(Field.count("colors", graph -> graph.answer().colors())))
                .always(read(Field.seconds("seconds", Colored::nanos)))
                .always(read(Field.list("coloring", ColorJob::coloring))
                        .emptyIn(saved -> saved.text("status").equals("colored")))
                .add(read(Field.list("labels", graph -> graph.vertices().given())))
                .add(read(Field.list(
                        "sizes", graph -> balanced && graph.answer().coloring().isPresent() ? graph.sizes() : null)))
                .add(read(Field.count(
                        "lower", graph -> graph.unproven() ? graph.answer().lower() : -1)))
                .add(ofClash("clash", Field.Type.LIST, clash -> fromOne(clash.vertices())))
                .add(ofClash("constrained", Field.Type.LIST, clash -> fromOne(clash.constrained()))
                        .emptyIn(saved -> !saved.text("clash").isEmpty()))
                .add(ofClash("minimal", Field.Type.FLAG, Clash::minimal))
                .add(Field.text("message", Colored::message));
    }

    private static Field<Colored> read(Field<Colored> field) {
        return field.onlyIf(graph -> !graph.failed());
    }

    private static Field<Colored> ofClash(String key, Field.Type type, Function<Clash, Object> value) {
        return read(
                Field.of(key, type, graph -> graph.answer().clash().map(value).orElse(null)));
    }

    /** The name of each vertex's color, as a number if all are. */
    private static @Nullable Object coloring(Colored graph) {
        int[] coloring = graph.answer().coloring().orElse(null);
        if (coloring == null || coloring.length == 0) {
            return coloring;
        }
        Names colors = graph.colors();
        Stream<String> names = Arrays.stream(coloring).mapToObj(color -> colors.of(color - 1));
        return colors.allNumbers() ? names.mapToInt(Integer::parseInt).toArray() : names.toList();
    }

    private static int[] fromOne(List<Integer> vertices) {
        return vertices.stream().mapToInt(vertex -> vertex + 1).toArray();
    }

    static Constraints constraints(Terms terms, boolean balance) {
        Names colors = terms.colors();
        return (colors == null ? Constraints.fewestColors() : Constraints.ofColors(colors.count()))
                .withAllowed(terms.allowed())
                .withForbidden(terms.forbidden())
                .withBalance(balance);
    }

    @Override
    public Colored newReply() {
        return new Colored(options.certificates());
    }

    @Override
    public ReadOptions reading(ReadOptions given) {
        return given.withColorLists(list -> {});
    }

    @Override
    public void answer(Colored reply, Graph graph, Solving solving) {
        color(reply, graph, solving::color);
    }

    /** A solver of one thread starts none, so it needs no closing. */
    @Override
    public FastPath fastPath(Plan plan) {
        Solver solver = new Solver(options.withThreads(1));
        return new Decoding<>(this, QUICK_ORDER, (reply, graph) -> color(reply, graph, solver::color));
    }

    private void color(Colored reply, Graph graph, BiFunction<Graph, Constraints, Assignment> solver) {
        Block block = reply.block();
        try {
            Terms terms = rules.termsFor(reply.source(), new Names(graph.order(), block.labels()), block.colorLists());
            reply.set(graph, terms, solver.apply(graph, constraintsOf(terms)));
        } catch (BadList e) {
            reply.fail(Quoting.plain(String.valueOf(e.getMessage())), false);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The rules give the very same terms for as long as they hold.
    private Constraints constraintsOf(Terms terms) {
        Asked asked = last;
        if (asked == null || asked.terms != terms) {
            asked = new Asked(terms, constraints(terms, balance));
            last = asked;
        }
        return asked.constraints;
    }
}
