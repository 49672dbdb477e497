package dev.chi.internal.record;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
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
    private final @Nullable Head head;
    private final Column[] columns;

    /** What follows the head of a record that has no further values, if most are such. */
    private final Page.@Nullable Snippet bareEnd;

    public RecordWriter(Schema<R> schema, RecordFormat format) {
        json = format == RecordFormat.JSONL;
        keys = schema.keys();
        List<Column> all = new ArrayList<>();
        for (Field<R> field : schema.fields()) {
            all.add(new Column(field, all.isEmpty()));
        }
        ToLongFunction<R> shape = schema.shape();
        head = shape == null ? null : new Head(all.subList(0, schema.headFields()), shape);
        columns = array(all.subList(schema.headFields(), all.size()));
        Page end = new Page();
        for (Column column : columns) {
            end.put(column.absent);
        }
        bareEnd = schema.endsAtHead() ? since(0, end.put(json ? "}\n" : "\n")) : null;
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
        if (head != null && head.write(record, page) && bareEnd != null) {
            page.put(bareEnd);
            return;
        }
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
            }
        }
    }

    /** Some text, and the value or shape that it was made for. */
    private record Made(@Nullable Object value, long shape, Page.Snippet text) {}

    private static Page.Snippet since(int from, Page page) {
        return new Page.Snippet(Arrays.copyOfRange(page.bytes(), from, page.length()));
    }

    /** The fields that every record starts with, in four writes. */
    private final class Head {
        private final Column source;
        private final Column index;
        private final Column[] shaped;
        private final Column time;
        private final Function<R, @Nullable Object> sourceOf;
        private final ToLongFunction<R> indexOf;
        private final ToLongFunction<R> shapeOf;
        private final ToLongFunction<R> nanosOf;
        private final @Nullable Made[] middles = new Made[1 << CACHED_SHAPES_BITS];
        private @Nullable Made opening;

        Head(List<Column> fields, ToLongFunction<R> shape) {
            source = fields.get(0);
            index = fields.get(1);
            shaped = array(fields.subList(2, fields.size() - 1));
            time = fields.get(fields.size() - 1);
            sourceOf = Objects.requireNonNull(source.object);
            indexOf = Objects.requireNonNull(index.number);
            shapeOf = shape;
            nanosOf = Objects.requireNonNull(time.number);
        }

        /** Says whether the record has a shape. */
        @SuppressWarnings("ReferenceEquality") // The records of a source have the very same name.
        boolean write(R record, Page page) {
            Object name = sourceOf.apply(record);
            Made first = opening;
            page.put((first != null && first.value == name ? first : open(name)).text)
                    .index(indexOf.applyAsLong(record));
            long shape = shapeOf.applyAsLong(record);
            int place = (int) ((shape * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHED_SHAPES_BITS));
            Made middle = middles[place];
            page.put(
                    (middle != null && middle.shape == shape && shape >= 0 ? middle : fill(place, shape, record)).text);
            page.seconds(nanosOf.applyAsLong(record));
            return shape >= 0;
        }

        private Made open(@Nullable Object name) {
            Page text = new Page();
            source.writeObject(name, text);
            Made made = new Made(name, 0, since(0, text.put(index.opening)));
            opening = made;
            return made;
        }

        private Made fill(int place, long shape, R record) {
            Page text = new Page();
            RecordWriter.this.write(shaped, record, text);
            Made made = new Made(null, shape, since(0, text.put(time.opening)));
            middles[place] = made;
            return made;
        }
    }

    /** A field. One class serves all types, so that the loop over them makes no virtual call. */
    private final class Column {
        final @Nullable ToLongFunction<R> number;
        final @Nullable Function<R, @Nullable Object> object;
        private final Field.Type type;
        private final Page.Snippet opening;
        private final Page.Snippet absent;
        private @Nullable Made last;

        Column(Field<R> field, boolean first) {
            String before = json ? (first ? "{" : ",") + Cells.json(field.key()) + ":" : first ? "" : ",";
            number = field.number();
            object = field.object();
            type = field.type();
            opening = new Page.Snippet(Page.utf8(before));
            absent = new Page.Snippet(Page.utf8(!json ? before : field.always() ? before + "null" : ""));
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
            Made known = last;
            if (value == null) {
                page.put(absent);
            } else if (known != null && known.value == value) {
                page.put(known.text);
            } else {
                int from = page.length();
                writeValue(value, page.put(opening));
                if (type == Field.Type.TEXT) {
                    last = new Made(value, 0, since(from, page));
                }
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
            } else if (type == Field.Type.BIGS) {
                writeBigs((List<?>) value, page);
            } else {
                page.put(spell(value));
            }
        }

        /** Most fit a word, which takes a fraction of the time to spell. */
        private void writeBigs(List<?> numbers, Page page) {
            for (int i = 0; i < numbers.size(); i++) {
                if (json) {
                    page.put(i == 0 ? '[' : ',').put('"');
                } else if (i > 0) {
                    page.put(' ');
                }
                if (numbers.get(i) instanceof BigInteger big && big.bitLength() < Long.SIZE - 1) {
                    (big.signum() < 0 ? page.put('-') : page).number(Math.abs(big.longValue()));
                } else {
                    page.put(numbers.get(i).toString());
                }
                if (json) {
                    page.put('"');
                }
            }
            page.put(!json ? "" : numbers.isEmpty() ? "[]" : "]");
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
                return json ? Cells.json(items) : Cells.csv(Cells.json(items));
            }
            String text = value.toString();
            if (json) {
                return type == Field.Type.FLAG ? text : Cells.json(text);
            }
            return type == Field.Type.TEXT ? Cells.csv(text) : text;
        }
    }
}
