package dev.chi.internal.pipeline;

import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.nauty.Graph6Codec;
import dev.chi.internal.io.nauty.Sparse6Codec;
import dev.chi.internal.search.Stored;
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
    private static final int MAX_CODE_BYTES = 1 << 30;

    private final int input;
    private final Entry.Parsed entry;
    private final @Nullable Bounds bounds;

    /** What the certificate of its record in the output proves, or -1. */
    private int certified = -1;

    public OpenGraph(
            String source, int input, long index, Entry.Parsed entry, List<ColorList> lists, @Nullable Bounds bounds) {
        super(entry, lists);
        this.input = input;
        this.entry = entry;
        this.bounds = bounds;
        placeInSource(source, index);
    }

    OpenGraph with(@Nullable Bounds better, int proven) {
        OpenGraph graph = new OpenGraph(source(), input, firstIndex(), entry, colorLists(), better);
        graph.certified = proven;
        return graph;
    }

    int certified() {
        return certified;
    }

    int input() {
        return input;
    }

    public Graph graph() {
        return entry.graph();
    }

    public @Nullable Bounds bounds() {
        return bounds;
    }

    /** Between its bounds, or {@link Integer#MAX_VALUE} if it has none. */
    int gap() {
        return bounds == null ? Integer.MAX_VALUE : bounds.gap();
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(input);
        out.writeLong(firstIndex());
        out.writeLong(entry.line());
        writeTexts(out, List.of(source(), code(entry.graph())));
        writeTexts(out, entry.labels());
        writeTexts(out, entry.text() == null ? null : List.of(entry.text()));
        out.writeInt(colorLists().size());
        for (ColorList list : colorLists()) {
            out.writeLong(list.line());
            out.writeInt(list.vertex());
            Stored.write(out, list.colors().stream().mapToInt(color -> color).toArray());
        }
        out.writeBoolean(bounds != null);
        if (bounds != null) {
            bounds.writeTo(out);
        }
        out.writeInt(certified);
    }

    /** A graph that came in another format may be longer than any line of input. */
    private static String code(Graph graph) {
        boolean sparse = 64 * graph.size() < (long) graph.order() * graph.order() || !Graph6Codec.fits(graph.order());
        byte[] code = sparse ? Sparse6Codec.toBytes(graph, MAX_CODE_BYTES) : Graph6Codec.toBytes(graph);
        return new String(code, StandardCharsets.US_ASCII);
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
                    Arrays.stream(Stored.readNumbers(in)).boxed().toList()));
        }
        Entry.Parsed entry = new Entry.Parsed(line, graph, labels, text == null ? null : text.get(0));
        return new OpenGraph(sourceAndGraph.get(0), input, index, entry, lists, null)
                .with(in.readBoolean() ? Bounds.readFrom(in) : null, in.readInt());
    }

    private static void writeTexts(DataOutput out, @Nullable List<String> texts) throws IOException {
        out.writeInt(texts == null ? -1 : texts.size());
        for (String text : texts == null ? List.<String>of() : texts) {
            Stored.write(out, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static @Nullable List<String> readTexts(DataInput in) throws IOException {
        int count = in.readInt();
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            texts.add(new String(Stored.readBytes(in), StandardCharsets.UTF_8));
        }
        return count < 0 ? null : texts;
    }

    @Override
    public String toString() {
        return Bounds.describe(source(), firstIndex(), bounds);
    }
}
