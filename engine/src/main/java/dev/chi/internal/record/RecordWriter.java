package dev.chi.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records of one schema. Any number of threads may share it.
 *
 * <p>A tiny graph is solved in less time than its record takes to format, so text that repeats is made once. Threads race to
 * fill the caches, which is harmless because their entries are immutable.
 */
public final class RecordWriter<R> {
    private static final int CACHED_SHAPES_BITS = 12;

    /** Room for the usual record. */
    private static final int RECORD_BYTES = 512;

    private final boolean json;
    private final List<String> keys;
    private final Column[] columns;

    public RecordWriter(Schema<R> schema, RecordFormat format) {
        json = format == RecordFormat.JSONL;
        keys = schema.keys();
        List<Column> all = new ArrayList<>();
        for (Field<R> field : schema.fields()) {
            all.add(new Column(field, all.isEmpty()));
        }
        Schema.Stretch<R> stretch = schema.stretch();
        if (stretch != null) {
            List<Column> repeated = all.subList(stretch.from(), stretch.to());
            Column joint = new Column(stretch.shape(), array(repeated));
            repeated.clear();
            repeated.add(joint);
        }
        columns = array(all);
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Java makes no arrays of a generic class's inner classes.
    private Column[] array(List<Column> some) {
        return some.toArray(new RecordWriter.Column[0]);
    }

    public String header() {
        return json ? "" : String.join(",", keys) + "\n";
    }

    public void write(R record, Page page) {
        page.expect(RECORD_BYTES);
        write(columns, record, page);
        if (json) {
            page.put('}');
        }
        page.put('\n');
    }

    private void write(Column[] some, R record, Page page) {
        for (Column column : some) {
            if (column.number != null) {
                column.writeNumber(column.number.applyAsLong(record), page);
            } else if (column.object != null) {
                column.writeObject(column.object.apply(record), page);
            } else if (column.shape != null) {
                column.writeStretch(column.shape.applyAsLong(record), record, page);
            }
        }
    }

    /** Some text, and the value or shape that it was made for. */
    private record Made(@Nullable Object value, long shape, Page.Snippet text) {}

    private static Page.Snippet since(int from, Page page) {
        return new Page.Snippet(Arrays.copyOfRange(page.bytes(), from, page.length()));
    }

    /** A field or a stretch of them. One class serves all, so that the loop over them makes no virtual call. */
    private final class Column {
        final @Nullable ToLongFunction<R> number;
        final @Nullable Function<R, @Nullable Object> object;
        final @Nullable ToLongFunction<R> shape;
        private final Field.Type type;
        private final Page.Snippet opening;
        private final Page.Snippet absent;
        private final Column[] members;
        private final @Nullable Made[] cache;

        Column(Field<R> field, boolean first) {
            String before = json ? (first ? "{" : ",") + Cells.json(field.key()) + ":" : first ? "" : ",";
            number = field.number();
            object = field.object();
            shape = null;
            type = field.type();
            opening = new Page.Snippet(Page.utf8(before));
            absent = new Page.Snippet(Page.utf8(!json ? before : field.always() ? before + "null" : ""));
            members = array(List.of());
            cache = new Made[1];
        }

        Column(ToLongFunction<R> shape, Column[] members) {
            this.shape = shape;
            this.members = members;
            number = null;
            object = null;
            type = Field.Type.TEXT;
            opening = new Page.Snippet(new byte[0]);
            absent = opening;
            cache = new Made[1 << CACHED_SHAPES_BITS];
        }

        void writeNumber(long value, Page page) {
            if (value < 0) {
                page.put(absent);
            } else if (type == Field.Type.SECONDS) {
                page.put(opening).seconds(value);
            } else {
                page.put(opening).number(value);
            }
        }

        @SuppressWarnings("ReferenceEquality") // The records of a source have the very same name.
        void writeObject(@Nullable Object value, Page page) {
            Made last = cache[0];
            if (value == null) {
                page.put(absent);
            } else if (last != null && last.value == value) {
                page.put(last.text);
            } else {
                int from = page.length();
                writeValue(value, page.put(opening));
                if (type == Field.Type.TEXT) {
                    cache[0] = new Made(value, 0, since(from, page));
                }
            }
        }

        void writeStretch(long form, R record, Page page) {
            int place = (int) ((form * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHED_SHAPES_BITS));
            Made known = cache[place];
            if (known != null && known.shape == form && form >= 0) {
                page.put(known.text);
            } else {
                int from = page.length();
                write(members, record, page);
                cache[place] = new Made(null, form, since(from, page));
            }
        }

        private void writeValue(Object value, Page page) {
            if (value instanceof int[] numbers) {
                if (type == Field.Type.EDGES) {
                    writeEdges(numbers, page);
                } else if (json) {
                    page.put('[').numbers(numbers, ',').put(']');
                } else {
                    page.numbers(numbers, ' ');
                }
            } else {
                page.put(spell(value));
            }
        }

        private void writeEdges(int[] ends, Page page) {
            page.put(json ? "[" : "");
            for (int at = 0; at < ends.length; at += 2) {
                if (at > 0) {
                    page.put(json ? ',' : ' ');
                }
                if (json) {
                    page.put('[').number(ends[at]).put(',').number(ends[at + 1]).put(']');
                } else {
                    page.number(ends[at]).put(':').number(ends[at + 1]);
                }
            }
            page.put(json ? "]" : "");
        }

        private String spell(Object value) {
            if (value instanceof List<?> items) {
                if (json || type != Field.Type.BIGS) {
                    return json ? Cells.json(items) : Cells.csv(Cells.json(items));
                }
                return items.stream().map(Object::toString).collect(Collectors.joining(" "));
            }
            String text = value.toString();
            if (json) {
                return type == Field.Type.FLAG ? text : Cells.json(text);
            }
            return type == Field.Type.TEXT ? Cells.csv(text) : text;
        }
    }
}
