package dev.chi.cli.print;

import dev.chi.Stats;
import dev.chi.batch.Outcome;
import dev.chi.cli.options.SolverOptions;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.cli.text.Spelling;
import dev.chi.internal.record.RecordField;
import dev.chi.internal.record.RecordFields;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints solve records as CSV or as JSON Lines. The text between the numbers of a record is prepared once. */
public final class RecordPrinter implements Printer {
    private final boolean json;
    private final List<RecordField> fields;
    private final String engine;
    private final boolean edges;
    private final Extras extras;
    private final boolean stats;
    private final boolean coloring;

    /** What stands before each field's value. */
    private final byte[][] keys = new byte[RecordField.values().length][];

    /** A cache with one place for each hash. Workers race to fill it, which is harmless because entries are immutable. */
    private final @Nullable Middle[] middles = new Middle[1 << 12];

    /** Workers race to replace it, which is harmless because it is immutable. */
    private Opening opening = new Opening("", new byte[0]);

    @SuppressWarnings("EnumOrdinal") // As in keyBytes.
    public RecordPrinter(ResultFormat format, SolverOptions solver, Extras extras) {
        this.json = format == ResultFormat.JSONL;
        this.engine = Spelling.of(solver.engine);
        this.edges = solver.edges;
        this.extras = extras;
        this.fields = new RecordFields(edges, extras.coloring, extras.stats).list();
        this.stats = extras.stats;
        this.coloring = extras.coloring;
        for (RecordField field : RecordField.values()) {
            keys[field.ordinal()] = Page.utf8(key(field));
        }
    }

    @Override
    public String header() {
        if (json) {
            return "";
        }
        StringJoiner header = new StringJoiner(",", "", "\n");
        for (RecordField field : fields) {
            header.add(field.key());
        }
        return header.toString();
    }

    @Override
    public void print(Outcome outcome, Page page) {
        byte[] first = opening(outcome.source());
        page.expect(first.length + (json ? 160 : 80));
        page.put(first).number(outcome.index());
        if (!outcome.answered() && outcome.error().isPresent()) {
            printError(outcome.error().get(), page);
            return;
        }
        page.put(middle(outcome)).seconds(outcome.nanos());
        if (edges) {
            page.put(keyBytes(RecordField.MAX_DEGREE)).number(outcome.maxDegree());
        }
        if (stats) {
            printStats(outcome, page);
        }
        // A row of CSV has only the columns of its header.
        if (json ? extras.showsColoring(outcome, edges) : coloring) {
            printColoring(outcome, page);
        }
        page.put(json ? '}' : ',').put('\n');
    }

    private void printError(String message, Page page) {
        page.put(field(RecordField.N, null) + field(RecordField.M, null) + verdict("error", null, null, null))
                .seconds(0);
        if (!json) {
            page.put(",".repeat(fields.indexOf(RecordField.MESSAGE) - fields.indexOf(RecordField.SECONDS) - 1));
        }
        page.put(field(RecordField.MESSAGE, json ? text(message) : Quoting.csvMessage(message)))
                .put(json ? "}\n" : "\n");
    }

    private void printStats(Outcome outcome, Page page) {
        Stats cost = outcome.stats();
        page.put(keyBytes(RecordField.NODES)).number(cost.nodes());
        page.put(keyBytes(RecordField.MAX_DEPTH)).number(cost.maxDepth());
        page.put(keyBytes(RecordField.TASKS)).number(cost.tasks());
        page.put(keyBytes(RecordField.STORAGE_WORDS)).number(cost.storageWords());
        page.put(field(RecordField.LOWER_BY, text(outcome.lowerBy())));
        page.put(field(RecordField.UPPER_BY, text(outcome.upperBy())));
        printList(RecordField.CLIQUE, outcome.clique().orElse(null), 1, page);
    }

    private void printColoring(Outcome outcome, Page page) {
        printList(RecordField.COLORING, outcome.coloring(), 0, page);
        List<String> labels = outcome.labels().orElse(null);
        if (labels != null) {
            page.put(field(RecordField.LABELS, json ? Quoting.json(labels) : Quoting.csv(Quoting.json(labels))));
        } else if (!json) {
            page.put(',');
        }
        if (edges) {
            printEdges(new EdgeEnds(outcome.graph().orElseThrow()), page);
        }
    }

    private void printEdges(EdgeEnds ends, Page page) {
        page.put(keyBytes(RecordField.EDGES)).put(json ? "[" : "");
        for (int edge = 0; edge < ends.count(); edge++) {
            if (json) {
                page.put(edge > 0 ? ",[" : "[")
                        .number(ends.low(edge) + 1L)
                        .put(',')
                        .number(ends.high(edge) + 1L)
                        .put(']');
            } else {
                page.put(edge > 0 ? " " : "")
                        .number(ends.low(edge) + 1L)
                        .put(':')
                        .number(ends.high(edge) + 1L);
            }
        }
        page.put(json ? "]" : "");
    }

    private void printList(RecordField name, int @Nullable [] values, int offset, Page page) {
        if (!json) {
            page.put(',').numbers(values == null ? new int[0] : values, offset, ' ');
        } else if (values != null) {
            page.put(keyBytes(name)).put('[').numbers(values, offset, ',').put(']');
        }
    }

    private byte[] opening(String source) {
        Opening known = opening;
        if (!known.source.equals(source) || known.bytes.length == 0) {
            known = new Opening(
                    source, Page.utf8((json ? "{\"source\":" : "") + text(source) + key(RecordField.INDEX)));
            opening = known;
        }
        return known.bytes;
    }

    private byte[] middle(Outcome outcome) {
        int place = (int) (1021L * outcome.order() + 16 * outcome.size() + outcome.upper()) & (middles.length - 1);
        Middle known = middles[place];
        if (known == null || !known.fits(outcome)) {
            known = new Middle(
                    outcome.order(), outcome.size(), outcome.lower(), outcome.upper(), Page.utf8(middleText(outcome)));
            middles[place] = known;
        }
        return known.bytes;
    }

    private String middleText(Outcome outcome) {
        int lower = outcome.lower();
        int upper = outcome.upper();
        return field(RecordField.N, outcome.order())
                + field(RecordField.M, outcome.size())
                + (lower == upper ? verdict("optimal", upper, lower, upper) : verdict("bounded", null, lower, upper));
    }

    private String verdict(String status, @Nullable Integer chi, @Nullable Integer lower, @Nullable Integer upper) {
        return field(RecordField.STATUS, text(status))
                + field(RecordField.CHI, chi)
                + field(RecordField.LOWER, lower)
                + field(RecordField.UPPER, upper)
                + field(RecordField.ENGINE, text(engine))
                + key(RecordField.SECONDS);
    }

    private String field(RecordField name, @Nullable Object value) {
        return key(name) + (value != null ? value : json ? "null" : "");
    }

    @SuppressWarnings("EnumOrdinal") // Both ends are in this class.
    private byte[] keyBytes(RecordField name) {
        return keys[name.ordinal()];
    }

    private String key(RecordField name) {
        return json ? ",\"" + name.key() + "\":" : ",";
    }

    private String text(String value) {
        return json ? Quoting.json(value) : Quoting.csv(value);
    }

    /** Everything before the index of a record from this source. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Opening(String source, byte[] bytes) {}

    /** Everything between the index and the seconds of a record with these numbers. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Middle(int order, long size, int lower, int upper, byte[] bytes) {
        boolean fits(Outcome outcome) {
            return ((order ^ outcome.order())
                            | (size ^ outcome.size())
                            | (lower ^ outcome.lower())
                            | (upper ^ outcome.upper()))
                    == 0;
        }
    }
}
