package dev.chi.internal.job;

import dev.chi.Explanation;
import dev.chi.Options;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.Field;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.SavedRecord;
import dev.chi.internal.record.Schema;
import dev.chi.internal.record.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the records of {@code solve} hold beyond their bounds.
 *
 * @param engine as the command line spells it
 * @param edges whether edges are colored in place of vertices
 * @param of the name of the derived graph, if there is one
 * @param keys the further fields
 */
public record SolveFields(
        String engine,
        boolean edges,
        boolean coloring,
        boolean stats,
        boolean certified,
        boolean explained,
        @Nullable String of,
        List<String> keys)
        implements Serializable {
    /** A larger coloring would flood the terminal. */
    private static final int MAX_UNASKED_ITEMS = 10_000;

    /** The order and the bounds of a graph that has a shape are below two to this power. */
    private static final int SHAPE_BITS = 12;

    public static SolveFields of(Options options, boolean coloring, boolean stats) {
        String engine = Spelling.of(options.engine());
        return new SolveFields(
                engine,
                options.edges(),
                coloring,
                stats,
                options.certificates(),
                options.explanations(),
                null,
                List.of());
    }

    /** These fields and the query's. */
    public SolveFields with(Query query) {
        String derived = query.transform() == null ? null : query.transform().toString();
        return new SolveFields(
                engine,
                edges,
                coloring,
                stats,
                certified,
                explained,
                derived,
                further(Measures.keys(query.keys()), edges));
    }

    /** The keys among some names that no record has anyway. */
    private static List<String> further(Collection<String> names, boolean edges) {
        List<String> keys = new ArrayList<>(names);
        keys.retainAll(Measures.keys(Measures.all()));
        keys.removeAll(List.of("n", "m", "chi", edges ? "max_degree" : ""));
        return keys;
    }

    /** Those of saved records that have these keys. */
    public static SolveFields among(Set<String> keys) {
        boolean edges = areAboutEdges(keys);
        boolean hasOf = keys.contains("of") || (!edges && keys.contains("max_degree"));
        return new SolveFields(
                "",
                edges,
                keys.contains("coloring"),
                keys.contains("nodes"),
                keys.contains("certified"),
                keys.contains("reason"),
                hasOf ? "" : null,
                further(keys, edges));
    }

    /**
     * Whether a saved record with these keys is about edges. That shows only in its {@code max_degree}, so the key of that name
     * differs by following {@code message} in CSV, and by coming with {@code of} in JSON.
     */
    public static boolean areAboutEdges(Set<String> keys) {
        List<String> order = List.copyOf(keys);
        int degree = order.indexOf("max_degree");
        return degree >= 0 && !keys.contains("of") && !order.subList(0, degree).contains("message");
    }

    /** Ctrl-C shows the best coloring unasked, because the search that found it may be about to be lost. */
    public boolean showsColoring(Finding finding) {
        return coloring
                || (finding.interrupted() && (edges ? finding.size() : finding.vertices()) <= MAX_UNASKED_ITEMS);
    }

    /** A row of CSV has only the columns of its header, so only JSON can have a coloring unasked. */
    public Schema<Finding> schema(RecordFormat format) {
        Schema<Finding> schema = new Schema<Finding>()
                .always(Field.text("source", Finding::source))
                .always(Field.count("index", Finding::index))
                .always(solved(Field.count("n", Finding::order)))
                .always(solved(Field.count("m", Finding::size)))
                .always(Field.text("status", Finding::status))
                .always(Field.count("chi", finding -> finding.chi().orElse(-1)))
                .always(solved(Field.count("lower", Finding::lower)))
                .always(solved(Field.count("upper", Finding::upper)))
                .always(Field.text("engine", finding -> engine))
                .always(Field.seconds("seconds", Finding::nanos))
                .asHead(SolveFields::shape);
        if (edges) {
            schema.add(solved(Field.count("max_degree", Finding::maxDegree)));
        }
        if (stats) {
            addStats(schema);
        }
        if (coloring || format == RecordFormat.JSONL) {
            addColoring(schema);
        }
        schema.add(Field.text("message", Finding::error));
        if (certified) {
            schema.add(Field.count("certified", Finding::certified));
        }
        if (explained) {
            addExplanation(schema);
        }
        if (of != null || (format == RecordFormat.JSONL && keys.contains("max_degree"))) {
            schema.always(Field.text("of", finding -> of));
        }
        for (String name : keys) {
            Measure key = Measures.named(name);
            schema.always(KeyField.of(key, finding -> finding.valueOf(key)));
        }
        if (!edges && !coloring && !stats && !certified && !explained && of == null && keys.isEmpty()) {
            schema.endAtHead();
        }
        return schema;
    }

    private static long shape(Finding finding) {
        boolean fits = (finding.order() | finding.upper()) >>> SHAPE_BITS == 0 && finding.answered();
        long bounds = (long) finding.lower() << SHAPE_BITS | finding.upper();
        return fits ? (finding.size() << SHAPE_BITS | finding.order()) << (2 * SHAPE_BITS) | bounds : -1;
    }

    private static Field<Finding> solved(Field<Finding> field) {
        return field.onlyIf(finding -> !finding.failed());
    }

    private static boolean isNoError(SavedRecord record) {
        return !record.text("status").equals("error");
    }

    private static void addStats(Schema<Finding> schema) {
        schema.add(solved(Field.count("nodes", finding -> finding.stats().nodes())))
                .add(solved(Field.count("max_depth", finding -> finding.stats().maxDepth())))
                .add(solved(Field.count("tasks", finding -> finding.stats().tasks())))
                .add(solved(
                        Field.count("storage_words", finding -> finding.stats().storageWords())))
                .add(solved(Field.text("lower_by", Finding::lowerBy)))
                .add(solved(Field.text("upper_by", Finding::upperBy)))
                .add(Field.list(
                        "clique",
                        finding -> finding.clique().map(SolveFields::fromOne).orElse(null)));
    }

    private void addColoring(Schema<Finding> schema) {
        Predicate<Finding> shown = finding -> showsColoring(finding) && !finding.failed();
        schema.add(Field.list("coloring", Finding::coloring).onlyIf(shown).emptyIn(SolveFields::isNoError))
                .add(Field.<Finding>list("labels", Finding::names).onlyIf(shown));
        if (edges) {
            schema.add(Field.of("edges", Field.Type.EDGES, Finding::edgeEnds)
                    .onlyIf(shown)
                    .emptyIn(SolveFields::isNoError));
        }
    }

    private static void addExplanation(Schema<Finding> schema) {
        schema.add(Field.<Finding>list("explanation", SolveFields::explained).emptyIn(SolveFields::isNoError))
                .add(Field.list("explanation_labels", SolveFields::explainedLabels))
                .add(Field.text(
                        "reason",
                        finding ->
                                finding.explanation().map(Explanation::reason).orElse(null)));
    }

    private static int @Nullable [] explained(Finding finding) {
        return finding.explanation()
                .map(why -> why.vertices().stream().mapToInt(v -> v + 1).toArray())
                .orElse(null);
    }

    private static @Nullable List<String> explainedLabels(Finding finding) {
        return Optional.ofNullable(finding.names())
                .flatMap(labels -> finding.explanation()
                        .map(why -> why.vertices().stream().map(labels::get).toList()))
                .orElse(null);
    }

    private static int[] fromOne(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            vertices[i]++;
        }
        return vertices;
    }
}
