package dev.chi.internal.io.workbook;

import dev.chi.internal.io.bytes.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A cell as its sheet shows it, so that the exam 0042 is not called 42, nor 101 called 101.0. Dates are shown as in ISO 8601. */
final class ShownValue {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[[^\\]]*+\\]|[_*].");
    private static final Pattern DIGITS = Pattern.compile("[0#][0#,]*+(\\.[0#]++)?%?");
    private static final int LONGEST_FORMAT = 255;
    private static final int LAST_DAY = 2_958_465;

    private ShownValue() {}

    static String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value == null && cell.getType() == CellType.FORMULA) {
            throw new BadInput(
                    cell.getAddress().getRow() + 1L,
                    "the formula in " + cell.getAddress()
                            + " has no saved value; open the workbook in a spreadsheet program and save it");
        }
        String text = value == null ? "" : value.toString();
        return text.contains("_x000D_") ? text.replace("_x000D_", "") : text;
    }

    private static String number(Cell cell, BigDecimal exact) {
        if (Math.abs((long) exact.scale()) > 400) {
            return exact.toString();
        }
        BigDecimal number = exact.scale() <= 0 ? exact : exact.round(EXCEL_DIGITS);
        String general = number.stripTrailingZeros().toPlainString();
        String format = cell.getDataFormatString();
        if (format == null
                || format.length() > LONGEST_FORMAT
                || format.equalsIgnoreCase("general")
                || number.signum() < 0) {
            return general;
        }
        String section = format.split(";", -1)[0];
        // Quoted text is masked, so that none of its characters is taken for a code.
        StringBuilder mask = new StringBuilder();
        StringBuilder text = new StringBuilder();
        Matcher literal = LITERAL.matcher(section);
        for (int at = 0; at < section.length(); ) {
            boolean found = literal.region(at, section.length()).lookingAt();
            String part = !found
                    ? section.substring(at, at + 1)
                    : literal.group(1) != null ? literal.group(1) : Objects.requireNonNullElse(literal.group(2), "");
            text.append(part);
            mask.append(found ? "'".repeat(part.length()) : part);
            at = found ? literal.end() : at + 1;
        }
        String codes = mask.toString().toLowerCase(Locale.ROOT);
        if (codes.matches("[^g]*[ydhs][^g]*") && number.doubleValue() < LAST_DAY) {
            LocalDateTime time = cell.getType() == CellType.NUMBER ? cell.asDate() : null;
            return time == null
                    ? general
                    : (codes.matches(".*[yd].*") ? time.toLocalDate() + " " : "")
                            .concat(
                                    codes.matches(".*[hs].*")
                                            ? time.toLocalTime().toString()
                                            : "")
                            .strip();
        }
        return codes.matches(".*[e/?@].*") ? general : digits(number, codes, text, general);
    }

    private static String digits(BigDecimal number, String codes, StringBuilder text, String general) {
        Matcher run = DIGITS.matcher(codes);
        if (!run.find()) {
            return general;
        }
        if (!DIGITS.matcher(codes.substring(run.end())).find()) {
            if (!run.group().matches("[#,]*+[0,]*+(?<!,)(\\.0*+#*+)?%?")) {
                return general;
            }
            DecimalFormat decimal = new DecimalFormat(run.group(), DecimalFormatSymbols.getInstance(Locale.ROOT));
            decimal.setRoundingMode(RoundingMode.HALF_UP);
            return text.replace(run.start(), run.end(), decimal.format(number)).toString();
        }
        // A code such as 00-000 takes the digits from the right.
        int left = general.length();
        for (int at = codes.length() - 1;
                at >= run.start() && number.stripTrailingZeros().scale() <= 0;
                at--) {
            char code = codes.charAt(at);
            if (code == '0' || code == '#') {
                int from = at == run.start() ? 0 : Math.max(0, left - 1);
                text.replace(at, at + 1, left > 0 ? general.substring(from, left) : code == '0' ? "0" : "");
                left = from;
            }
        }
        return left == 0 ? text.toString() : general;
    }
}
