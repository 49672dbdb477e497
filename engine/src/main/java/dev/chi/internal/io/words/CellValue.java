package dev.chi.internal.io.words;

import dev.chi.internal.io.bytes.Text;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** What a cell is worth as a matrix entry or a weight. */
public enum CellValue {
    ZERO,
    ONE,
    /** Any other number. */
    WEIGHT,
    /** Not a number. */
    TEXT;

    /** No longer text is a yes or a no. */
    public static final int LONGEST_MARK = "infinity".length();

    private static final Set<String> NO =
            Set.of("", "-", "\u2013", "\u2014", ".", "false", "no", "n", "inf", "infinity", "\u221E");
    private static final Set<String> YES = Set.of("x", "\u00D7", "*", "true", "yes", "y", "\u2713", "\u2714");
    private static final Set<String> MISSING = Set.of("na", "n/a", "nan", "null", "none");

    public boolean isNumber() {
        return this != TEXT;
    }

    public static CellValue of(String cell) {
        byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
        return of(bytes, 0, bytes.length);
    }

    /** Reads numbers with a sign, a decimal point or comma, and an exponent. */
    public static CellValue of(byte[] bytes, int from, int to) {
        boolean negative = from < to && bytes[from] == '-';
        int at = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
        boolean digits = false;
        boolean fraction = false;
        CellValue value = ZERO;
        for (; at < to; at++) {
            byte b = bytes[at];
            if (b == '.' || b == ',') {
                fraction = true;
            } else if (b < '0' || b > '9') {
                break;
            } else {
                digits = true;
                if (b != '0' || (value == ONE && !fraction)) {
                    value = value == ZERO && b == '1' && !fraction && !negative ? ONE : WEIGHT;
                }
            }
        }
        if (!digits || at == to) {
            return digits ? value : TEXT;
        }
        return withExponent(value, bytes, at, to);
    }

    private static CellValue withExponent(CellValue mantissa, byte[] bytes, int from, int to) {
        int at = from + 1 < to && (bytes[from + 1] == '+' || bytes[from + 1] == '-') ? from + 2 : from + 1;
        if ((bytes[from] | ' ') != 'e' || at == to) {
            return TEXT;
        }
        CellValue value = mantissa;
        for (; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return TEXT;
            }
            value = value == ONE && bytes[at] != '0' ? WEIGHT : value;
        }
        return value;
    }

    /** Also reads what Fortran and C print: {@code 1.0D+00}, {@code 1.0+100}, infinity and NaN. */
    public static CellValue ofPrinted(byte[] bytes, int from, int to) {
        CellValue value = of(bytes, from, to);
        if (value != TEXT) {
            return value;
        }
        String text = Text.decode(bytes, from, to).toLowerCase(Locale.ROOT);
        return text.matches("[+-]?(inf|infinity|nan)")
                ? WEIGHT
                : of(text.replaceFirst("(?<=[\\d.])([dq]|(?=[+-]\\d{3}$))", "e"));
    }

    /** Also reads the marks that people put in a matrix for "yes" and "no". */
    public static CellValue ofEntry(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return NO.contains(word) ? ZERO : YES.contains(word) ? ONE : of(cell);
    }

    /** Whether the cell says that a value is missing. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The value of a cell of up to 18 digits, or -1. */
    public static long wholeNumber(String cell) {
        long value = cell.isEmpty() || cell.length() > 18 ? -1 : 0;
        for (int i = 0; i < cell.length() && value >= 0; i++) {
            char c = cell.charAt(i);
            value = c >= '0' && c <= '9' ? 10 * value + (c - '0') : -1;
        }
        return value;
    }
}
