package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import java.io.Reader;

/** Hands a library the input one line at a time, so that it takes no line before it needs it. */
public final class LineReader extends Reader {
    private final LineInput input;
    private String line = "";
    private int at;
    private int stripped;

    public LineReader(LineInput input) {
        this.input = input;
    }

    /** Makes a text the next line. */
    void startWith(String text) {
        line = text + "\n";
        stripped = text.stripTrailing().length();
        at = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        if (at == line.length()) {
            if (!input.nextLine()) {
                return -1;
            }
            startWith(Text.decode(input.bytes, input.start, input.end));
        }
        int count = Math.min(length, line.length() - at);
        line.getChars(at, at + count, into, offset);
        at += count;
        return count;
    }

    /** The length of the line that was handed out last, without the blanks that end it. */
    public int lineLength() {
        return stripped;
    }

    @Override
    public void close() {}
}
