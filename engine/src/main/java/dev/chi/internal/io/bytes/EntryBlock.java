package dev.chi.internal.io.bytes;

import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** One record that is already parsed, or refused. It lies from offset 0 to 1. */
public class EntryBlock extends Block {
    private static final int OVERHEAD = 2048;

    private final Entry entry;
    private final List<ColorList> colorLists;

    public EntryBlock(Entry entry) {
        this(entry, List.of());
    }

    public EntryBlock(Entry entry, List<ColorList> colorLists) {
        this.entry = entry;
        this.colorLists = List.copyOf(colorLists);
    }

    @Override
    public List<ColorList> colorLists() {
        return colorLists;
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public int length() {
        return 1;
    }

    @Override
    public int endOfRecord(int offset) {
        return 1;
    }

    @Override
    public long line(int record) {
        return entry.line();
    }

    @Override
    public Entry decode(int record, int from, int to) {
        return entry;
    }

    @Override
    public @Nullable List<String> labels() {
        return entry instanceof Entry.Parsed parsed ? parsed.labels() : null;
    }

    @Override
    public void writeText(OutputStream out, int from, int to) throws IOException {
        if (entry instanceof Entry.Parsed parsed) {
            out.write(Objects.requireNonNull(parsed.text(), "the text of the input was not kept")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public long digest(Checksum checksum, int from, int to) {
        if (from == to) {
            return 0;
        }
        if (!(entry instanceof Entry.Parsed parsed)) {
            checksum.update('!');
            return 1;
        }
        Graph graph = parsed.graph();
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * (graph.maxDegree() + 1));
        checksum.update('#');
        for (int v = 0; v < graph.order(); v++) {
            row.clear().putInt(graph.degree(v));
            for (int rank = 0; rank < graph.degree(v); rank++) {
                row.putInt(graph.neighbor(v, rank));
            }
            checksum.update(row.flip());
        }
        byte[] names = parsed.labels() == null
                ? new byte[0]
                : String.join("\n", parsed.labels()).getBytes(StandardCharsets.UTF_8);
        checksum.update(names);
        return 1 + Integer.BYTES * (graph.order() + 2 * graph.size()) + names.length;
    }

    @Override
    public long footprint(int from, int to) {
        return entry instanceof Entry.Parsed parsed
                ? graphBytes(parsed.graph().order(), parsed.graph().size())
                : 0;
    }

    @Override
    public long weight(int length) {
        return length * (OVERHEAD + footprint(0, 1));
    }
}
