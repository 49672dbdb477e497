package dev.chi.cli.color;

import dev.chi.Feasibility;
import dev.chi.cli.color.ColorRecord.Answered;
import dev.chi.cli.color.ColorRecord.Failed;
import dev.chi.cli.lists.Names;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The values of {@code --format}, and how each prints a record. */
enum ColorFormat {
    TABLE,
    CSV,
    JSONL,
    VERTEX_CSV;

    private static final List<String> COLUMNS = List.of(
            "source,index,n,m,status,colors,seconds,coloring,labels,sizes,lower,clash,constrained,minimal,message"
                    .split(",", -1));
    /** Beyond this, the colors that no vertex has are not listed one by one. */
    private static final int MAX_EMPTY_CLASSES = 100;

    String header() {
        return switch (this) {
            case CSV -> String.join(",", COLUMNS) + "\n";
            // Without the byte order mark, Excel reads UTF-8 names in the local code page.
            case VERTEX_CSV -> "\uFEFFvertex,color,source,index,status\n";
            case TABLE, JSONL -> "";
        };
    }

    String text(ColorRecord record, boolean sizes) {
        return switch (this) {
            case TABLE -> record instanceof Answered answered ? summary(answered, sizes) + classes(answered) : "";
            case VERTEX_CSV -> record instanceof Answered answered ? vertexRows(answered) : "";
            case JSONL -> jsonLine(fields(record, sizes));
            case CSV -> csvRow(fields(record, sizes));
        };
    }

    /** The verdict for a person: a line, and the reason if there is no coloring. */
    static String summary(Answered record, boolean sizes) {
        StringBuilder text = new StringBuilder(Quoting.plain(record.source()) + " #" + record.index() + ": ");
        text.append(record.status()).append(" with ");
        if (unproven(record)) {
            text.append("the fewest colors, of which there are "
                    + record.answer().lower() + " to " + record.answer().colors());
        } else {
            text.append(Quantities.counted(record.answer().colors(), "color"));
        }
        if (sizes && record.answer().coloring().isPresent() && record.answer().colors() > 0) {
            IntSummaryStatistics range = Arrays.stream(record.sizes()).summaryStatistics();
            text.append(", in classes of " + range.getMin()
                    + (range.getMax() > range.getMin() ? " to " + range.getMax() : ""));
        }
        text.append(" (n " + record.graph().order() + ", m " + record.graph().size() + ", "
                + Quantities.time(record.nanos()) + ")\n");
        if (record.answer().feasibility() == Feasibility.UNKNOWN) {
            text.append("  The search was stopped before it could tell.\n");
        }
        record.answer().clash().map(clash -> new Reason(record, clash)).ifPresent(reason -> {
            text.append("  Reason: ").append(Quoting.plain(reason.sentence())).append('\n');
            reason.details().forEach(line -> text.append("    " + Quoting.plain(line) + "\n"));
        });
        return text.toString();
    }

    private static boolean unproven(Answered record) {
        return record.terms().colors() == null && record.answer().feasibility() == Feasibility.UNKNOWN;
    }

    private static String classes(Answered record) {
        int[] coloring = record.answer().coloring().orElse(null);
        if (coloring == null) {
            return "";
        }
        Names colors = record.colors();
        StringBuilder[] members = new StringBuilder[colors.count()];
        for (int v = 0; v < coloring.length; v++) {
            int color = coloring[v] - 1;
            members[color] = members[color] == null ? new StringBuilder(" ") : members[color].append(", ");
            members[color].append(record.vertices().of(v));
        }
        int[] sizes = record.sizes();
        String prefix = colors.allNumbers() ? "  color " : "  ";
        StringBuilder text = new StringBuilder();
        for (int color = 0; color < sizes.length; color++) {
            if (sizes[color] > 0 || sizes.length <= MAX_EMPTY_CLASSES) {
                String line = colors.of(color) + " (" + sizes[color] + "):" + (sizes[color] > 0 ? members[color] : "");
                text.append(prefix).append(Quoting.plain(line)).append('\n');
            }
        }
        return text.toString();
    }

    private static String vertexRows(Answered record) {
        String rest = "," + Quoting.csv(record.source()) + "," + record.index() + "," + record.status() + "\n";
        int[] coloring = record.answer().coloring().orElse(new int[0]);
        Names colors = record.colors();
        StringBuilder rows = new StringBuilder();
        for (int v = 0; v < coloring.length; v++) {
            rows.append(Quoting.csv(record.vertices().of(v))).append(',');
            rows.append(Quoting.csv(colors.of(coloring[v] - 1))).append(rest);
        }
        return rows.toString();
    }

    /** The fields that apply, each as this format writes it. */
    private Map<String, String> fields(ColorRecord record, boolean sizes) {
        Map<String, String> fields = new LinkedHashMap<>();
        String none = this == JSONL ? "null" : "";
        COLUMNS.subList(0, COLUMNS.indexOf("labels")).forEach(name -> fields.put(name, none));
        fields.put("source", string(record.source()));
        fields.put("index", Long.toString(record.index()));
        fields.put("status", string(record.status()));
        if (record instanceof Failed failed) {
            fields.put("message", this == JSONL ? string(failed.message()) : Quoting.csvMessage(failed.message()));
        } else if (record instanceof Answered answered) {
            addAnswer(answered, sizes, fields);
        }
        return fields;
    }

    private void addAnswer(Answered record, boolean sizes, Map<String, String> fields) {
        fields.put("n", Integer.toString(record.graph().order()));
        fields.put("m", Long.toString(record.graph().size()));
        fields.put("colors", Integer.toString(record.answer().colors()));
        fields.put("seconds", BigDecimal.valueOf(record.nanos(), 9).toPlainString());
        Names colors = record.colors();
        boolean numbered = colors.allNumbers();
        IntFunction<String> color = index -> numbered ? colors.of(index) : Quoting.json(colors.of(index));
        int[] coloring = record.answer().coloring().orElse(null);
        if (coloring != null) {
            IntFunction<String> ofVertex = v -> color.apply(coloring[v] - 1);
            fields.put(
                    "coloring", numbered ? numbers(coloring.length, ofVertex) : json(array(coloring.length, ofVertex)));
        }
        List<String> labels = record.vertices().given();
        if (labels != null) {
            fields.put("labels", json(Quoting.json(labels)));
        }
        if (sizes && coloring != null) {
            int[] counts = record.sizes();
            fields.put("sizes", numbers(counts.length, i -> Integer.toString(counts[i])));
        }
        if (unproven(record)) {
            fields.put("lower", Integer.toString(record.answer().lower()));
        }
        record.answer().clash().ifPresent(clash -> {
            fields.put("clash", fromOne(clash.vertices()));
            fields.put("constrained", fromOne(clash.constrained()));
            fields.put("minimal", Boolean.toString(clash.minimal()));
            fields.put("message", string(new Reason(record, clash).sentence()));
        });
    }

    private String fromOne(List<Integer> vertices) {
        return numbers(vertices.size(), i -> Integer.toString(vertices.get(i) + 1));
    }

    private String string(String text) {
        return this == JSONL ? Quoting.json(text) : Quoting.csv(text);
    }

    private String json(String json) {
        return this == JSONL ? json : Quoting.csv(json);
    }

    private String numbers(int count, IntFunction<String> number) {
        return this == JSONL
                ? array(count, number)
                : String.join(" ", IntStream.range(0, count).mapToObj(number).toList());
    }

    private static String array(int count, IntFunction<String> element) {
        StringBuilder array = new StringBuilder("[");
        for (int i = 0; i < count; i++) {
            array.append(i > 0 ? "," : "").append(element.apply(i));
        }
        return array.append(']').toString();
    }

    private static String jsonLine(Map<String, String> fields) {
        StringBuilder line = new StringBuilder();
        fields.forEach((name, value) -> line.append(line.isEmpty() ? "{\"" : ",\"")
                .append(name)
                .append("\":")
                .append(value));
        return line.append("}\n").toString();
    }

    private static String csvRow(Map<String, String> fields) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        COLUMNS.forEach(name -> row.add(fields.getOrDefault(name, "")));
        return row.toString();
    }
}
