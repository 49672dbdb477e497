package dev.chi.internal.io.nauty;

import dev.chi.internal.io.bytes.LineInput;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Recognises graph6 and sparse6, without waiting on a pipe for more than the first record. */
public final class NautySniffer {
    private static final int LINES_TO_JUDGE = 32;

    private NautySniffer() {}

    /** Whether at least half of the first lines are well-formed records. Consumes nothing. */
    public static boolean recognises(LineInput input) {
        int records = 0;
        int others = 0;
        int start = 0;
        int end = 0;
        boolean more = true;
        while (true) {
            int base = input.position;
            int length = Math.min(input.limit - base, LineInput.CHUNK);
            for (; end <= length && records + others < LINES_TO_JUDGE; end++) {
                boolean last = end == length;
                if (last && more) {
                    break;
                }
                if (last || input.bytes[base + end] == '\n' || input.bytes[base + end] == '\r') {
                    int from = NautyParser.startOfRecord(input.bytes, base + start, base + end);
                    int to = NautyParser.endOfRecord(input.bytes, from, base + end);
                    if (from < to && isRecord(input.bytes, from, to)) {
                        records++;
                    } else if (from < to) {
                        others++;
                    }
                    start = end + 1;
                }
            }
            boolean recognised = records > 0 && records >= others;
            if (!more
                    || length == LineInput.CHUNK
                    || records + others == LINES_TO_JUDGE
                    || (recognised && !input.isReady())) {
                return recognised;
            }
            more = input.tryFill();
        }
    }

    public static boolean isRecord(byte[] bytes, int from, int to) {
        return hasOnlySixBitBytes(bytes, from, to)
                && (bytes[from] < SixBits.BIAS
                        ? to - from > 1
                        : Graph6Codec.expectedLength(bytes, from, to) == to - from);
    }

    private static boolean hasOnlySixBitBytes(byte[] bytes, int from, int to) {
        boolean marked = bytes[from] == ':' || bytes[from] == ';' || bytes[from] == '&';
        return SixBits.firstInvalid(bytes, marked ? from + 1 : from, to) == to;
    }

    /** Whether most lines use only the characters of these formats, as damaged or very long records do. */
    public static boolean resembles(List<String> lines) {
        int alike = 0;
        int withBars = 0;
        // Beside rows of two cells, a lone name is a row with a blank cell.
        boolean cells = lines.stream().anyMatch(line -> line.length() < 200 && line.matches("[^,\t]++[,\t]++[^,\t].*"));
        for (String line : lines) {
            byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
            int from = NautyParser.startOfRecord(bytes, 0, bytes.length);
            if (cells && line.length() < 200 && from < bytes.length && !isRecord(bytes, from, bytes.length)) {
                continue;
            }
            alike += (from == bytes.length ? line.startsWith(">") : hasOnlySixBitBytes(bytes, from, bytes.length))
                    ? 1
                    : 0;
            withBars += line.length() < 200 && line.indexOf('|') > 0 ? 1 : 0;
        }
        // Names between bars, as in "Algebra|Law", use the same characters.
        return 2 * alike > lines.size() && 2 * withBars <= lines.size();
    }
}
