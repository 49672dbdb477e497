package dev.chi.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The words and numbers of a file, one ahead of their reader, and the memory that checking them may take. */
final class Tokens {
    private static final int MAX_LENGTH = 1 << 14;
    private static final long NO_NUMBER = Long.MIN_VALUE;

    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 11];
    private byte[] token = new byte[32];
    private int at;
    private int filled;
    private int length;
    private long value;
    private long line;
    private long tokenLine;
    private long takenLine;
    private int steps;

    /** Asked now and then. Once it says yes, the check ends without a verdict. */
    BooleanSupplier stopped = () -> false;

    /** The bytes that may still be {@linkplain #charge charged}. Whoever drops a structure gives its bytes back. */
    long room;

    Tokens(String name, long firstLine, InputStream in, long room) throws IOException {
        this.name = name;
        this.line = firstLine;
        this.tokenLine = firstLine;
        this.in = in;
        this.room = room;
        advance();
    }

    private int read() throws IOException {
        if (at == filled) {
            at = 0;
            try {
                filled = Math.max(0, in.read(buffer));
            } catch (IOException e) {
                throw new IOException(name + ":" + line + ": " + e.getMessage(), e);
            }
        }
        int next = at < filled ? buffer[at++] & 0xFF : -1;
        line += next == '\n' ? 1 : 0;
        return next;
    }

    /** A token that is too long is cut, and is then no keyword and no number. */
    void advance() throws IOException {
        takenLine = tokenLine;
        int next;
        do {
            next = read();
        } while (next >= 0 && next <= ' ');
        tokenLine = next < 0 ? tokenLine : line;
        for (length = 0; next > ' '; next = read()) {
            if (length < MAX_LENGTH) {
                token = length < token.length ? token : Arrays.copyOf(token, 2 * length);
                token[length++] = (byte) next;
            }
        }
        int first = length > 0 && token[0] == '-' ? 1 : 0;
        boolean digits = length > first && length <= 18;
        value = 0;
        for (int i = first; digits && i < length; i++) {
            digits = token[i] >= '0' && token[i] <= '9';
            value = 10 * value + token[i] - '0';
        }
        value = !digits ? NO_NUMBER : first == 1 ? -value : value;
    }

    /** The line of the token that was taken last. */
    long line() {
        return takenLine;
    }

    /** Takes the next token, and writes it after as many line ends as stood before it. */
    void copyTo(OutputStream out) throws IOException {
        out.write(' ');
        for (long passed = takenLine; passed < tokenLine; passed++) {
            out.write('\n');
        }
        out.write(token, 0, length);
        advance();
    }

    boolean ended() {
        return length == 0;
    }

    /** Whether the next token is this word. */
    boolean sees(String word) {
        boolean same = length == word.length();
        for (int i = 0; same && i < length; i++) {
            same = token[i] == word.charAt(i);
        }
        return same;
    }

    /** Takes the next token if it is this word. */
    boolean take(String word) throws IOException {
        boolean seen = sees(word);
        if (seen) {
            advance();
        }
        return seen;
    }

    void expect(String word) throws IOException, Rejection {
        if (!take(word)) {
            throw expected(word);
        }
    }

    String text() throws IOException {
        String text = new String(token, 0, length, StandardCharsets.UTF_8);
        advance();
        return text;
    }

    long wide(long min, long max) throws IOException, Rejection {
        step();
        long number = value;
        if (number == NO_NUMBER || number < min || number > max) {
            throw expected("a number from " + min + " to " + max);
        }
        advance();
        return number;
    }

    int number(int min, int max) throws IOException, Rejection {
        return (int) wide(min, max);
    }

    /** One of {@code count} vertices or colors. Files number them from 1, and the checker from 0. */
    int item(int count) throws IOException, Rejection {
        return number(1, count) - 1;
    }

    /** At most {@code most} numbers from {@code min} to {@code max}, which a 0 ends. They stay charged. */
    int[] list(int min, int max, long most) throws IOException, Rejection {
        int[] list = new int[8];
        int count = 0;
        for (int number = number(min, max); number != 0; number = number(min, max)) {
            require(count < Math.min(most, 1 << 30), "a list is too long");
            charge(16);
            list = count < list.length ? list : Arrays.copyOf(list, 2 * count);
            list[count++] = number;
        }
        room += 12L * count;
        return Arrays.copyOf(list, count);
    }

    /** A list of distinct vertices. */
    int[] vertices(int order) throws IOException, Rejection {
        int[] vertices = list(0, order, order);
        Arrays.setAll(vertices, i -> vertices[i] - 1);
        int[] sorted = vertices.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            require(sorted[i - 1] != sorted[i], "a list has a vertex twice");
        }
        return vertices;
    }

    /** Comes before every allocation whose size a file decides. */
    void charge(long bytes) throws Rejection {
        step();
        if (bytes < 0 || bytes > room) {
            throw oversize();
        }
        room -= bytes;
    }

    /** Every rule reads or charges as it works. */
    private void step() throws Rejection {
        if (++steps % 256 == 0 && stopped.getAsBoolean()) {
            throw new Rejection(name + ":" + takenLine + ": the check was stopped", true);
        }
    }

    void require(boolean condition, String fault) throws Rejection {
        if (!condition) {
            throw fault(fault);
        }
    }

    Rejection fault(String cause) {
        return new Rejection(name + ":" + takenLine + ": " + cause, false);
    }

    Rejection oversize() {
        return new Rejection(name + ":" + takenLine + ": too large to check in the memory allowed", true);
    }

    Rejection expected(String what) {
        String start = new String(token, 0, Math.min(length, 24), StandardCharsets.ISO_8859_1);
        String found = ended() ? "the end of the file" : '"' + start.replaceAll("[^!-~]", "?") + '"';
        return new Rejection(name + ":" + tokenLine + ": expected " + what + ", found " + found, false);
    }
}
