package dev.chi.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads one graph in DIMACS format, or one graph from each line in graph6. */
final class GraphFile {
    private static final String GRAPH6_HEADER = ">>graph6<<";

    private final String name;
    private final PushbackInputStream in;
    private final long memory;
    private final boolean dimacs;
    private long position;
    private int[] ends = new int[64];
    private int count;

    GraphFile(String name, InputStream stream, long memory) throws IOException {
        this.name = name;
        this.in = new PushbackInputStream(stream, 1 << 12);
        this.memory = memory;
        byte[] start = in.readNBytes(1 << 12);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        int skipped = text.startsWith(GRAPH6_HEADER) ? GRAPH6_HEADER.length() : 0;
        in.unread(start, skipped, start.length - skipped);
        dimacs = text.matches("(?s)\\s*[cp]\\s.*");
    }

    /** The number of graphs that have been read. */
    long position() {
        return position;
    }

    Adjacency next() throws IOException {
        position++;
        count = 0;
        int order = dimacs ? readDimacs() : readGraph6();
        return new Adjacency(order, ends, count);
    }

    private int readDimacs() throws IOException {
        int order = -1;
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] words = line.strip().split("\\s+", 5);
            if (words[0].equals("p")) {
                require(order < 0 && words.length >= 3, "it needs one line \"p edge VERTICES EDGES\"");
                order = checkOrder(number(words[2], 0, Integer.MAX_VALUE));
            } else if (words[0].equals("e")) {
                require(order >= 0 && words.length >= 3, "an edge comes before the p line, or lacks an end");
                addEdge(number(words[1], 1, order) - 1, number(words[2], 1, order) - 1);
            }
        }
        require(order >= 0, "there is no such graph");
        return order;
    }

    /** The start of the next line, which is empty only at the end of the file. */
    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
            if (line.length() < 1000) {
                line.append((char) next);
            }
        }
        require(line.length() < 1000 || line.charAt(0) == 'c', "a line is too long");
        return line.toString();
    }

    private int number(String word, int min, int max) throws IOException {
        long number = word.matches("[0-9]{1,10}") ? Long.parseLong(word) : -1;
        require(number >= min && number <= max, "a vertex or count is not a number in its range");
        return (int) number;
    }

    private int readGraph6() throws IOException {
        int first;
        do {
            first = in.read();
        } while (first == '\n' || first == '\r');
        require(first >= 0, "there is no such graph");
        int order = sixBits(first);
        if (order == 63) {
            order = (sixBits(in.read()) << 12) | (sixBits(in.read()) << 6) | sixBits(in.read());
            require(order < 63 << 12, "it has too many vertices");
        }
        int bits = 0;
        int left = 0;
        for (int v = 1; v < checkOrder(order); v++) {
            for (int u = 0; u < v; u++) {
                bits = left == 0 ? sixBits(in.read()) : bits;
                left = (left + 5) % 6;
                if (((bits >> left) & 1) == 1) {
                    addEdge(u, v);
                }
            }
        }
        int last = in.read();
        require(
                last < 0 || last == '\n' || last == '\r',
                "its line is too long for graph6, and the file is not DIMACS");
        return order;
    }

    private int sixBits(int letter) throws IOException {
        require(letter >= 63 && letter <= 126, "it is cut short, or is neither graph6 nor DIMACS");
        return letter - 63;
    }

    private int checkOrder(int order) throws IOException {
        require(32L * order <= memory, "it is too large for the memory allowed");
        return order;
    }

    private void addEdge(int u, int v) throws IOException {
        if (count == ends.length) {
            require(count < 1 << 30 && 16L * count <= memory, "it is too large for the memory allowed");
            ends = Arrays.copyOf(ends, 2 * count);
        }
        ends[count++] = u;
        ends[count++] = v;
    }

    private void require(boolean condition, String fault) throws IOException {
        if (!condition) {
            throw new IOException(name + ": graph " + position + ": " + fault);
        }
    }
}
