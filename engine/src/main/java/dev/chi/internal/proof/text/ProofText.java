package dev.chi.internal.proof.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Text in the format of docs/certificates.md, or a SAT solver's log, of which only the end is in memory. One thread at a
 * time writes it, and gets an {@link UncheckedIOException} if the disk fails.
 */
public final class ProofText {
    private static final int MAX_BUFFER = 1 << 16;
    private static final int LINE = 100;

    private final Scratch scratch;
    private final List<Extent> extents = new ArrayList<>();
    private byte[] buffer = new byte[64];
    private int length;
    private int column;

    private record Extent(long start, int length) {}

    public ProofText(Scratch scratch) {
        this.scratch = scratch;
    }

    /** An empty text that another thread can write, and that {@link #append} can take. */
    public ProofText fork() {
        return new ProofText(scratch);
    }

    /** Adds the lines of a fork, without copying what is on disk. */
    public void append(ProofText fork) {
        line();
        if (!fork.extents.isEmpty()) {
            spill();
            extents.addAll(fork.extents);
        }
        for (int i = 0; i < fork.length; i++) {
            put(fork.buffer[i]);
        }
        column = fork.column;
    }

    /** Starts a line with a keyword. */
    public ProofText line(String keyword) {
        return line().word(keyword);
    }

    /** Ends the line, if one is begun. */
    public ProofText line() {
        if (column > 0) {
            put('\n');
            column = 0;
        }
        return this;
    }

    public ProofText word(String word) {
        separate(word.length());
        for (int i = 0; i < word.length(); i++) {
            put(word.charAt(i));
        }
        return this;
    }

    public ProofText number(long number) {
        long rest = Math.abs(number);
        int digits = 1;
        for (long power = 10; power <= rest; power *= 10) {
            digits++;
        }
        separate(digits);
        if (number < 0) {
            put('-');
        }
        makeRoom(digits);
        length += digits;
        for (int i = 1; i <= digits; i++, rest /= 10) {
            buffer[length - i] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    /** A list of vertices, each under its name from 0, which the format counts from 1. */
    public ProofText vertices(int[] vertices, IntUnaryOperator names) {
        for (int vertex : vertices) {
            number(names.applyAsInt(vertex) + 1L);
        }
        return number(0);
    }

    /** Opens a proof that these vertices need {@code bound} colors, in which they are numbered as listed. */
    public ProofText subgraph(int[] vertices, IntUnaryOperator names, int bound) {
        return line("subgraph").vertices(vertices, names).line("needs").number(bound);
    }

    private void separate(int width) {
        if (column + width >= LINE) {
            line();
        } else if (column > 0) {
            put(' ');
            column++;
        }
        column += width;
    }

    /** Adds one byte as it is. */
    public void put(int value) {
        makeRoom(1);
        buffer[length++] = (byte) value;
    }

    public void putAll(InputStream in) throws IOException {
        for (int count = 0; count >= 0; count = in.read(buffer, length, buffer.length - length)) {
            length += count;
            makeRoom(1);
        }
    }

    private void makeRoom(int count) {
        if (length + count > MAX_BUFFER) {
            spill();
        }
        if (length + count > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(MAX_BUFFER, 2 * (length + count)));
        }
    }

    private void spill() {
        if (length > 0) {
            extents.add(new Extent(scratch.append(buffer, length), length));
            length = 0;
        }
    }

    /** Gives up a large buffer, for a text that is complete and may wait long to be read. */
    public void park() {
        if (!extents.isEmpty()) {
            spill();
        }
        buffer = Arrays.copyOf(buffer, length);
    }

    /** In bytes. */
    public long size() {
        long size = length;
        for (Extent extent : extents) {
            size += extent.length();
        }
        return size;
    }

    /** Whether all of it is in memory. */
    public boolean inMemory() {
        return extents.isEmpty();
    }

    /** Any number of threads may copy a complete text. */
    public void copyTo(OutputStream out) throws IOException {
        byte[] bytes = new byte[extents.isEmpty() ? 0 : MAX_BUFFER];
        for (Extent extent : extents) {
            scratch.read(extent.start(), bytes, extent.length());
            out.write(bytes, 0, extent.length());
        }
        out.write(buffer, 0, length);
    }
}
