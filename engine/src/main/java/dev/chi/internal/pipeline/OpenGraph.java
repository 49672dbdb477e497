package dev.chi.internal.pipeline;

import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record that is not finished, with all that another run needs to go on with it, and without its input: the graph, its place,
 * and the bounds that were found. As a block it is that one record. Its bytes are part of the resume state.
 */
public final class OpenGraph extends EntryBlock {
    private final int input;
    private final Entry.Parsed entry;
    private final @Nullable Bounds bounds;

    public OpenGraph(
            String source, int input, long index, Entry.Parsed entry, List<ColorList> lists, @Nullable Bounds bounds) {
        super(entry, lists);
        this.input = input;
        this.entry = entry;
        this.bounds = bounds;
        placeInSource(source, index);
    }

    OpenGraph with(@Nullable Bounds better) {
        return new OpenGraph(source(), input, firstIndex(), entry, colorLists(), better);
    }

    int input() {
        return input;
    }

    Graph graph() {
        return entry.graph();
    }

    public @Nullable Bounds bounds() {
        return bounds;
    }

    public void writeTo(DataOutput out) throws IOException {
        Graph graph = entry.graph();
        boolean sparse = 64 * graph.size() < (long) graph.order() * graph.order();
        out.writeInt(input);
        out.writeLong(firstIndex());
        out.writeLong(entry.line());
        writeTexts(out, List.of(source(), sparse ? Sparse6.encode(graph) : Graph6.encode(graph)));
        writeTexts(out, entry.labels());
        writeTexts(out, entry.text() == null ? null : List.of(entry.text()));
        out.writeInt(colorLists().size());
        for (ColorList list : colorLists()) {
            out.writeLong(list.line());
            out.writeInt(list.vertex());
            writeNumbers(out, list.colors().stream().mapToInt(color -> color).toArray());
        }
        writeTexts(
                out,
                bounds == null
                        ? null
                        : List.of(bounds.lower().source(), bounds.coloring().source()));
        if (bounds != null) {
            out.writeInt(bounds.lower().value());
            writeNumbers(out, Objects.requireNonNullElse(bounds.lower().clique(), new int[0]));
            writeNumbers(out, bounds.coloring().toArray());
        }
    }

    /** The bytes must have passed a checksum. */
    public static OpenGraph readFrom(DataInput in) throws IOException {
        int input = in.readInt();
        long index = in.readLong();
        long line = in.readLong();
        List<String> sourceAndGraph = Objects.requireNonNull(readTexts(in));
        String code = sourceAndGraph.get(1);
        Graph graph = code.startsWith(":") ? Sparse6.decode(code) : Graph6.decode(code);
        List<String> labels = readTexts(in);
        List<String> text = readTexts(in);
        List<ColorList> lists = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            lists.add(new ColorList(
                    in.readLong(),
                    in.readInt(),
                    Arrays.stream(readNumbers(in)).boxed().toList()));
        }
        Entry.Parsed entry = new Entry.Parsed(line, graph, labels, text == null ? null : text.get(0));
        return new OpenGraph(sourceAndGraph.get(0), input, index, entry, lists, readBounds(in));
    }

    private static @Nullable Bounds readBounds(DataInput in) throws IOException {
        List<String> methods = readTexts(in);
        if (methods == null) {
            return null;
        }
        int lower = in.readInt();
        int[] clique = readNumbers(in);
        return new Bounds(
                clique.length > 0 ? LowerBound.ofClique(clique) : LowerBound.of(lower, methods.get(0)),
                new Coloring(readNumbers(in), methods.get(1)));
    }

    private static void writeTexts(DataOutput out, @Nullable List<String> texts) throws IOException {
        out.writeInt(texts == null ? -1 : texts.size());
        for (String text : texts == null ? List.<String>of() : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static @Nullable List<String> readTexts(DataInput in) throws IOException {
        int count = in.readInt();
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            texts.add(new String(bytes, StandardCharsets.UTF_8));
        }
        return count < 0 ? null : texts;
    }

    private static void writeNumbers(DataOutput out, int[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (int number : numbers) {
            out.writeInt(number);
        }
    }

    private static int[] readNumbers(DataInput in) throws IOException {
        int[] numbers = new int[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readInt();
        }
        return numbers;
    }

    @Override
    public String toString() {
        return Bounds.describe(source(), firstIndex(), bounds);
    }
}
