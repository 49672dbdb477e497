package dev.chi.internal.io.words;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import java.util.Locale;

/** A cursor over the blank-separated words and numbers of the current line. */
public final class Words {
    private final LineInput input;
    private byte[] bytes;
    private int at;
    private int end;

    public Words(LineInput input) {
        this.input = input;
        this.bytes = input.bytes;
    }

    /** Moves to the next line that has a word. False at the end of the source. */
    public boolean nextLine() {
        while (nextLineEvenIfBlank()) {
            if (hasNext()) {
                return true;
            }
        }
        return false;
    }

    public boolean nextLineEvenIfBlank() {
        if (!input.nextLine()) {
            return false;
        }
        bytes = input.bytes;
        at = input.start;
        end = input.end;
        return true;
    }

    public boolean hasNext() {
        while (at < end && isBlank(bytes[at])) {
            at++;
        }
        return at < end;
    }

    /** A spreadsheet saves blanks as commas or semicolons, and a web page has no-break spaces (C2 A0). */
    private static boolean isBlank(byte b) {
        return b <= ' ' ? b > 0 || b == (byte) 0xC2 || b == (byte) 0xA0 : b == ',' || b == ';' || b == '"';
    }

    /** The first byte of the next word, in lower case. Call it after {@link #hasNext} said yes. */
    public int peek() {
        int b = bytes[at];
        return b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b;
    }

    /** Passes over the byte that {@link #peek} showed. */
    public void skipByte() {
        at++;
    }

    /** The next word in lower case, or the empty string. */
    public String word() {
        int from = hasNext() ? at : end;
        while (at < end && !isBlank(bytes[at])) {
            at++;
        }
        return Text.decode(bytes, from, at).toLowerCase(Locale.ROOT);
    }

    /** The next word as a matrix entry. Call it after {@link #hasNext} said yes. */
    public CellValue value() {
        int from = at;
        while (at < end && !isBlank(bytes[at])) {
            at++;
        }
        return CellValue.ofPrinted(bytes, from, at);
    }

    /** The next word as a whole number, {@code Long.MAX_VALUE} if it is huge, or -1 if it is missing or no such number. */
    public long number() {
        if (!hasNext()) {
            return -1;
        }
        byte[] line = bytes;
        int next = at;
        long value = 0;
        for (int digit; next < end && (digit = line[next] - '0') >= 0 && digit <= 9; next++) {
            value = value >= 100_000_000_000_000_000L ? Long.MAX_VALUE : 10 * value + digit;
        }
        if (next == at || (next < end && !isBlank(line[next]))) {
            return -1;
        }
        at = next;
        return value;
    }
}
