package dev.chi.internal.job;

import dev.chi.internal.search.Stored;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graphs that share their keys' values, and the first few of them. Its bytes are a piece of a {@link RowTable}, and so
 * part of the resume state.
 */
public final class Row {
    private static final Comparator<Example> INPUT_ORDER =
            (a, b) -> a.input != b.input ? a.input - b.input : Long.compare(a.index, b.index);

    /** The values, with commas between them. None has one itself. */
    final String name;

    private long graphs;
    private List<Example> examples = List.of();

    private record Example(int input, long index, String graph6) {}

    Row(String name, long graphs) {
        this.name = name;
        this.graphs = graphs;
    }

    /** One graph, which has this place in the input. */
    static Row of(String name, @Nullable String example, int input, long index) {
        Row row = new Row(name, 1);
        row.examples = example == null ? List.of() : List.of(new Example(input, index, example));
        return row;
    }

    public List<String> values() {
        return List.of(name.split(",", -1));
    }

    public long graphs() {
        return graphs;
    }

    public List<String> examples() {
        List<String> texts = new ArrayList<>();
        for (Example example : examples) {
            texts.add(example.graph6);
        }
        return texts;
    }

    /** Until the next {@link #trim}, up to twice as many examples as are wanted stay, in any order. */
    void add(Row other, int wanted) {
        graphs += other.graphs;
        if (!other.examples.isEmpty()) {
            examples = examples instanceof ArrayList ? examples : new ArrayList<>(examples);
            examples.addAll(other.examples);
            if (examples.size() / 2 >= wanted) {
                trim(wanted);
            }
        }
    }

    Row trim(int wanted) {
        if (examples.size() > 1) {
            examples.sort(INPUT_ORDER);
            examples.subList(Math.min(wanted, examples.size()), examples.size()).clear();
        }
        return this;
    }

    /** About how much heap it takes in a table. */
    public long bytes() {
        long each = examples.isEmpty() ? 0 : 96 + examples.get(0).graph6.length();
        return 176 + name.length() + each * examples.size();
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeByte(examples.isEmpty() ? 0 : 1);
        writeText(name, out);
        out.writeLong(graphs);
        if (!examples.isEmpty()) {
            out.writeInt(examples.size());
        }
        for (Example example : examples) {
            out.writeInt(example.input);
            out.writeLong(example.index);
            writeText(example.graph6, out);
        }
    }

    /** Null at the end of the stream. */
    static @Nullable Row readFrom(DataInputStream in) throws IOException {
        int kind = in.read();
        if (kind < 0) {
            return null;
        }
        Row row = new Row(readText(in), in.readLong());
        if (kind > 0) {
            row.examples = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                row.examples.add(new Example(in.readInt(), in.readLong(), readText(in)));
            }
        }
        return row;
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        Stored.write(out, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(Stored.readBytes(in), StandardCharsets.ISO_8859_1);
    }
}
