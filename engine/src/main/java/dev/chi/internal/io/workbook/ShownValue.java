package dev.chi.internal.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell as its sheet shows it, so that the exam 0042 is not called 42, nor 101 called 101.0. Dates are shown as in ISO 8601. */
final class ShownValue {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)|\\[[^\\]]*+\\]|[_*].");
    private static final Pattern DIGITS = Pattern.compile("[0#][0#,]*+(\\.[0#]++)?%?");
    private static final int LONGEST_FORMAT = 255;
    private static final int LAST_DAY = 2_958_465;

    private ShownValue() {}

    /** The formats that a workbook names only by their number. */
    static String builtIn(String id) {
        return switch (id) {
            case "1" -> "0";
            case "2" -> "0.00";
            case "3", "37", "38" -> "#,##0";
            case "4", "39", "40" -> "#,##0.00";
            case "9" -> "0%";
            case "10" -> "0.00%";
            case "14", "15", "16", "17" -> "d-m-y";
            case "18", "19", "20", "21", "45", "46", "47" -> "h:mm";
            case "22" -> "d-m-y h:mm";
            default -> "general";
        };
    }

    /** A number that is not zero is never shown as zero, which would take an edge out of a matrix. */
    static String of(BigDecimal number, String format, boolean from1904) {
        String shown = number(number, format, from1904);
        return number.signum() != 0 && shown.matches("[0.,%]*+") ? number(number, "general", from1904) : shown;
    }

    private static String number(BigDecimal exact, String format, boolean from1904) {
        if (Math.abs((long) exact.scale()) > 400) {
            return exact.toString();
        }
        BigDecimal number = exact.scale() <= 0 ? exact : exact.round(EXCEL_DIGITS);
        String general = number.stripTrailingZeros().toPlainString();
        if (format.length() > LONGEST_FORMAT || format.equalsIgnoreCase("general") || number.signum() < 0) {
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
            // Excel counts a 29 February 1900 that never was.
            LocalDate epoch =
                    from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number.intValue() < 61 ? 31 : 30);
            LocalDateTime time =
                    epoch.atStartOfDay().plus(Math.round(number.doubleValue() * 86_400_000), ChronoUnit.MILLIS);
            String day = codes.matches(".*[yd].*") ? time.toLocalDate() + " " : "";
            return (day + (codes.matches(".*[hs].*") ? time.toLocalTime() : "")).strip();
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
