package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A copy of the first lines of a source, from which its format and layout are decided before it is read. */
public final class Sample {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MIN_LINES = 16;
    private static final int MAX_ROWS = 500;

    private final LineInput source;
    private final byte[] bytes;
    private final boolean complete;
    private final List<String> lines = new ArrayList<>();
    private final List<String> content;

    /** Reads ahead in the source without consuming anything. */
    public Sample(LineInput source) {
        this.source = source;
        int most = Math.min(MAX_BYTES, source.limits.lineBytes() / 2);
        int lineEnds = 0;
        int whole = 0;
        int length = 0;
        do {
            for (; length < source.limit - source.position; length++) {
                byte b = source.bytes[source.position + length];
                if (b == '\n' || b == '\r') {
                    lineEnds++;
                    whole = length + 1;
                }
            }
        } while (length < most && (length < LineInput.CHUNK || lineEnds < MIN_LINES) && source.tryFill());
        boolean all = source.isComplete();
        bytes = Arrays.copyOfRange(
                source.bytes, source.position, source.position + (all || whole == 0 ? length : whole));
        if (whole == 0 && !all && source.nextLine()) {
            // A first line that is past the limit has now been refused, and need not be studied.
            source.unread();
        }
        for (LineInput in = replay(); lines.size() < MAX_ROWS && in.nextLine(); ) {
            String line = Text.decode(in.bytes, in.start, in.end).strip();
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        content = lines.stream().filter(line -> !isComment(line)).toList();
        complete = all && lines.size() < MAX_ROWS;
    }

    /** A silent reader of the sampled bytes. */
    public LineInput replay() {
        return source.replay(bytes);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Whether the sample is the whole source. */
    public boolean isComplete() {
        return complete;
    }

    /** The first lines that are not blank, without the blanks around them. */
    public List<String> lines() {
        return lines;
    }

    /** The lines that are not comments. */
    public List<String> content() {
        return content;
    }

    static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//") || RowReader.isRule(line);
    }

    /** The extension of the source's name in lower case, under any extension for compression. */
    public String extension() {
        String name = source.name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz|zst|zstd)$", "");
        return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
    }
}
