package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell shows. */
public final class Cell {
    /** Stands in a workbook's text for a formula that has no saved value. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|SPILL!|CALC!|UNCALCULATED!|NV\\b|WERT!|BEZUG!)");
    private static final Pattern DROPPED = Pattern.compile(
            "(?i)\\b(drop(ped)?|withdr[ae]wn?|cancell?ed|inactive|wait(ing)? ?list(ed)?|exempt(ed)?|deleted|removed|pending"
                    + "|absent|deferred|rejected|declined|void|excluded|resolved|ignored?|audit(ing)?|tentative|allowed"
                    + "|(un|de|not )(registered|enroll?ed|confirmed|taking|sitting)|no (exam|clash|conflict)|nein|abgemeldet)\\b");
    private static final Pattern TIME = Pattern.compile("\\d++[-/.:]\\d++([-/.: T]\\d++){0,5}+( ?[AaPp][Mm]|Z)?");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)tb[acd]|nil|nothing|no \\w++|unknown|empty|blank|n\\.a\\.|\\\\n|not applicable|missing|and|keine|free"
                    + "|pending|\\([^,]*\\)|\\p{Punct}++");
    private static final Pattern BRACKETED = Pattern.compile("(?s)[\\[{].*[\\]}]");
    private static final Pattern QUOTE = Pattern.compile("(?<!\\w)['\"]|['\"](?!\\w)");
    private static final Set<String> DITTO = Set.of("\"", "''", "\u201D", "\u3003", "-", "ditto");

    private Cell() {}

    /** Whether a text starts with what a spreadsheet shows for a formula that has failed. */
    public static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).lookingAt();
    }

    public static String explainError(String cell) {
        return cell.equals(UNCALCULATED)
                ? "a formula has no saved value; open the workbook in a spreadsheet program and save it"
                : BadInput.quote(cell) + " is a spreadsheet's error; correct its formula";
    }

    public static boolean isTime(String cell) {
        return TIME.matcher(cell).matches();
    }

    /** Whether the cell is a whole number, or starts with one as "3 exams" does. */
    public static boolean startsWithNumber(String cell) {
        int blank = cell.indexOf(' ');
        return CellValue.wholeNumber(blank < 0 ? cell : cell.substring(0, blank)) >= 0;
    }

    /** Such a cell is a code or a number, as most names of a large table are, and no word of a list. */
    public static boolean endsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    }

    /** Whether the cell is a yes or a no, such as 1, x, No or FALSE. */
    public static boolean isMark(String cell) {
        CellValue value = CellValue.ofEntry(cell);
        return value == CellValue.ZERO || value == CellValue.ONE;
    }

    public static boolean isNo(String cell) {
        return CellValue.ofEntry(cell) == CellValue.ZERO || isDropped(cell);
    }

    /** Whether the cell has a word that takes its row back, such as "withdrawn" or the grade W. */
    public static boolean isDropped(String cell) {
        return cell.equals("W") || DROPPED.matcher(cell).find();
    }

    /** Whether the cell is what people and programs write in place of an empty one. */
    public static boolean isMissing(String cell) {
        return cell.length() == 1
                ? "-\u2013\u2014".contains(cell)
                : cell.length() <= "null".length() && !isError(cell) && CellValue.isMissing(cell);
    }

    /** Whether the cell is likelier to fill a gap than to be a name. */
    public static boolean isFiller(String cell) {
        return isMissing(cell) || (!endsWithDigit(cell) && FILLER.matcher(cell).matches());
    }

    public static boolean isDitto(String cell) {
        return DITTO.contains(cell);
    }

    /** The names in a cell, without the brackets and quotes in which Python prints a list. */
    public static List<String> split(String cell, List<String> separators) {
        String list = BRACKETED.matcher(cell).matches()
                ? QUOTE.matcher(cell.substring(1, cell.length() - 1)).replaceAll("")
                : cell;
        for (String separator : separators) {
            list = separator.isEmpty() ? list : list.replace(separator, "\0");
        }
        List<String> names = new ArrayList<>();
        for (String name : list.split("\0", -1)) {
            if (!name.isBlank()) {
                names.add(name.strip());
            }
        }
        return names;
    }
}
