package dev.chi.internal.io.nauty;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.nauty.Sparse6Codec.PairWriter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * plantri's planar code: for each graph its order, and then each vertex's neighbors, counted from 1 and ended by a zero.
 * A zero in place of the order makes the entries twice as wide. Graphs are passed on as sparse6 in a {@link NautyBlock},
 * so that they are solved in frames, and a graph's number serves as its line.
 *
 * <p>Each edge must be listed at both of its ends. Nothing marks the start of a graph, so a fault ends the reading.
 */
public final class PlanarCodeParser implements Parser {
    private static final String OPENING = ">>planar_code";
    private static final String PARALLEL = "it has parallel edges";
    private static final int BLOCK_BYTES = 1 << 17;
    private static final int WORDS = 4;

    private final LineInput input;
    /** For each vertex, the earlier ones that have listed it. */
    private final long[] listedBy = new long[256 * WORDS];

    private final long[] earlier = new long[WORDS];
    private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
    /** Null until a header or a graph has shown it. */
    private @Nullable ByteOrder byteOrder;

    private long graphs;

    public PlanarCodeParser(LineInput input) {
        this.input = input;
    }

    /** Whether a header comes next. It consumes nothing, and waits for a byte only while all before it match. */
    public static boolean recognises(LineInput input) {
        return comesNext(input, OPENING);
    }

    private static boolean comesNext(LineInput input, String text) {
        for (int i = 0; i < text.length(); i++) {
            while (input.position + i == input.limit) {
                if (!input.tryFill()) {
                    return false;
                }
            }
            if (input.bytes[input.position + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public @Nullable Block nextBlock() {
        lines.reset();
        long first = graphs + 1;
        // The graphs that are at hand go out before anything that may wait or fail.
        while (lines.size() < BLOCK_BYTES && input.position < input.limit && readNarrow() == null) {
            graphs++;
        }
        if (graphs < first) {
            if (!readAny()) {
                return null;
            }
            graphs++;
        }
        input.markProgress();
        int length = lines.size();
        lines.writeBytes(new byte[NautyBlock.SLACK]);
        return new NautyBlock(lines.toByteArray(), length, (int) (graphs + 1 - first), first, null, input);
    }

    /** Only a sound graph with parallel edges is refused without ending the reading, and it has been consumed. */
    @Override
    public boolean recover() {
        graphs++;
        return true;
    }

    /** Reads the next graph, whatever it takes, and says whether there was one. */
    private boolean readAny() {
        input.line = graphs;
        while (recognises(input)) {
            readHeader();
        }
        if (!has(1)) {
            return false;
        } else if (input.bytes[input.position] != 0) {
            awaitLists(1, 1, input.bytes[input.position] & 0xFF);
            String fault = readNarrow();
            if (PARALLEL.equals(fault)) {
                readLists(1, 1, ByteOrder.BIG_ENDIAN);
            } else if (fault != null) {
                throw damaged(fault);
            }
        } else if (byteOrder != null) {
            readWide(byteOrder);
        } else {
            readWideInEitherOrder();
        }
        return true;
    }

    /** Files that were joined have more than one. It is no graph, since its third byte is above its first. */
    private void readHeader() {
        for (String mark : List.of("", " le", " be")) {
            String header = OPENING + mark + "<<";
            if (comesNext(input, header)) {
                input.position += header.length();
                byteOrder = mark.isEmpty() ? null : mark.equals(" le") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
                return;
            }
        }
        throw BadInput.fatal(
                0, "the header of planar code must be " + OPENING + "<<, with le or be before the <<, if any");
    }

    private boolean has(long bytes) {
        while (input.limit - input.position < bytes) {
            if (!input.fill()) {
                return false;
            }
        }
        return true;
    }

    /** Reads on until the buffer holds that many lists from {@code offset} bytes past the position. */
    private void awaitLists(int offset, int width, long lists) {
        input.limits.checkVertices(lists);
        for (; lists > 0; offset += width) {
            lists -= entry(offset, width, ByteOrder.BIG_ENDIAN) == 0 ? 1 : 0;
        }
    }

    private long entry(int offset, int width, ByteOrder order) {
        if (!has((long) offset + width)) {
            throw damaged("it ends before its last vertex; is the file truncated?");
        }
        long value = 0;
        for (int i = 0; i < width; i++) {
            int next = order.equals(ByteOrder.BIG_ENDIAN) ? i : width - 1 - i;
            value = value << 8 | (input.bytes[input.position + offset + next] & 0xFF);
        }
        return value;
    }

    /** Takes a graph of one-byte entries from the buffer and returns null, or consumes nothing and says what is wrong. */
    private @Nullable String readNarrow() {
        byte[] bytes = input.bytes;
        int at = input.position;
        int order = bytes[at++] & 0xFF;
        if (order == 0 || order > input.limits.vertices()) {
            return "its entries are not of one byte";
        }
        Arrays.fill(listedBy, 0, order * WORDS, 0);
        PairWriter pairs = new PairWriter(order);
        boolean loops = false;
        long repeats = 0;
        for (int v = 0; v < order; v++, at++) {
            for (; at < input.limit && bytes[at] != 0; at++) {
                int u = (bytes[at] & 0xFF) - 1;
                if (u >= order) {
                    Arrays.fill(earlier, 0);
                    return outside(v, u + 1, order);
                }
                loops |= u == v;
                long bit = (long) ((u - v) >>> 31) << u;
                repeats |= earlier[u >>> 6] & bit;
                earlier[u >>> 6] |= bit;
                listedBy[u * WORDS + (v >>> 6)] |= (long) ((v - u) >>> 31) << v;
            }
            if (!writeEarlier(v, pairs) || at == input.limit) {
                return "vertex " + (v + 1) + " and an earlier one disagree on whether they are neighbors";
            }
        }
        if (repeats != 0 && input.limits.refusesParallelEdges()) {
            return PARALLEL;
        } else if (loops) {
            input.warnings.loop(graphs + 1);
        }
        input.position = at;
        write(pairs.finish());
        return null;
    }

    /** Writes and clears the earlier vertices that this one lists, and says whether they are those that list it. */
    private boolean writeEarlier(int v, PairWriter pairs) {
        long differences = 0;
        for (int w = 0; w <= v >>> 6; w++) {
            differences |= earlier[w] ^ listedBy[v * WORDS + w];
            for (long left = earlier[w]; left != 0; left &= left - 1) {
                pairs.edge(64 * w + Long.numberOfTrailingZeros(left), v);
            }
            earlier[w] = 0;
        }
        return differences == 0;
    }

    /** The format's own order is big-endian, but some programs write their machine's without saying so. */
    private void readWideInEitherOrder() {
        try {
            readWide(ByteOrder.BIG_ENDIAN);
        } catch (BadInput asBigEndian) {
            if (!asBigEndian.isFatal()) {
                throw asBigEndian;
            }
            try {
                readWide(ByteOrder.LITTLE_ENDIAN);
            } catch (BadInput asLittleEndian) {
                throw asLittleEndian.isFatal() ? asBigEndian : asLittleEndian;
            }
        }
    }

    private void readWide(ByteOrder bytesIn) {
        int width = entry(1, 2, bytesIn) == 0 ? 4 : 2;
        readLists(2 * width - 1, width, bytesIn);
        byteOrder = bytesIn;
    }

    /** Reads a graph whose first list starts {@code offset} bytes past the position, just after its order. */
    private void readLists(int offset, int width, ByteOrder bytesIn) {
        long order = entry(offset - width, width, bytesIn);
        awaitLists(offset, width, order);
        GraphBuilder upward = Graph.builder((int) order);
        GraphBuilder downward = Graph.builder((int) order);
        ParallelEdges parallel = new ParallelEdges(input.limits);
        boolean loops = false;
        for (int v = 0; v < order; offset += width) {
            long neighbor = entry(offset, width, bytesIn);
            if (neighbor > order) {
                throw damaged(outside(v, neighbor, order));
            } else if (neighbor == 0) {
                v++;
            } else if (neighbor == v + 1) {
                loops = true;
            } else {
                (neighbor > v ? upward : downward).addEdge(v, (int) neighbor - 1);
                parallel.arc(v + 1, (int) neighbor);
            }
        }
        Graph graph = upward.build();
        if (order == 0 || !graph.equals(downward.build())) {
            throw damaged(order == 0 ? "it has no vertex" : "an edge is listed at only one of its ends");
        } else if (loops) {
            input.warnings.loop(graphs + 1);
        }
        input.position += offset;
        parallel.check(graphs + 1, Integer::toString);
        write(Sparse6Codec.toBytes(graph));
    }

    private void write(byte[] sparse6) {
        lines.writeBytes(sparse6);
        lines.write('\n');
    }

    private static String outside(int v, long neighbor, long order) {
        return "vertex " + (v + 1) + " has the neighbor " + neighbor + ", but there are " + order + " vertices";
    }

    private BadInput damaged(String cause) {
        return BadInput.fatal(graphs + 1, "graph " + (graphs + 1) + " is not sound planar code: " + cause);
    }
}
