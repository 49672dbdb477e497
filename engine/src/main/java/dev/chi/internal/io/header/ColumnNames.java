package dev.chi.internal.io.header;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the words in a header row say about their columns. */
public final class ColumnNames {
    private static final String KEY = "(id|no|nr|number|name|code)";
    private static final String ITEMS = Role.EVENT_WORDS + "|node|vertex|vertice|item|member|knoten|nodo|sommet";

    private static final Pattern NUMBERED =
            Pattern.compile("(.*\\p{L})[ _.#-]*+([012])|(.*\\p{L})[ _.-]++([ab])|(" + ITEMS + ")([ab])");
    private static final Pattern ITEM = Pattern.compile(".*(" + ITEMS + ")" + KEY + "?");
    private static final Pattern COMMON =
            Pattern.compile("(" + ITEMS + "|student|neighbou?r|conflict|clash|adjacent|adjacency|adj"
                    + "|first|second|other|left|right|start|end|head|tail|parent|child|weight|count|column|endpoint|label"
                    + ")(e?s|ing|eswith|swith)?" + KEY + "?");

    /** Two names that differ only in one of these pairs, as "first exam" and "second exam" do, are two ends. */
    private static final Pattern OPPOSITES =
            Pattern.compile("(.*)(?:first(.*) \\1second\\2|left(.*) \\1right\\3|start(.*) \\1end\\4"
                    + "|head(.*) \\1tail\\5|tail(.*) \\1head\\6|parent(.*) \\1child\\7|child(.*) \\1parent\\8|1(.*) \\1(?:2)\\9|a \\1b|x \\1y|u \\1v|i \\1j)"
                    + "|s t|v w|row col(umn)?|ego alter");

    /** What R, pandas and spreadsheets call columns that have no names. */
    private static final Pattern GENERATED = Pattern.compile("(v|x|var|col|column|field)?\\d*+");

    private static final Pattern KINDS = Pattern.compile(
            "(user|customer|item|product|movie|film|actor|author|teacher|lecturer|room|job|machine|worker|task|member|team)"
                    + KEY + "?");

    private static final Pattern TOTAL = Pattern.compile("(grand|row|column)?(totals?|sum)|summe|gesamt");
    private static final Pattern FOOTER = Pattern.compile(
            "(?is)((generated|printed|exported|updated|created|checked|approved|prepared|signed) (by|on|at|from)\\b|(generated|printed|exported):?$|(source|note|total)s?:"
                    + "|end of |page \\d++ of|[\\[(]?\\d++ (rows?|records?)\\b).*|end|eof|(count|rows|records|entries|(number|no\\.) of .*):?");
    private static final Pattern GRAPH_TITLE = Pattern.compile("(?is)graph[ #_]*+\\d++\\s*+(:|[,.(].*)?");

    private ColumnNames() {}

    public static boolean isGraphTitle(String line) {
        return GRAPH_TITLE.matcher(line).matches();
    }

    /** The letters and digits of a cell, in lower case. */
    public static String bare(String cell) {
        StringBuilder bare = new StringBuilder();
        cell.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(bare::appendCodePoint);
        return bare.toString();
    }

    private static boolean is(Pattern pattern, String cell) {
        return cell.length() <= 60 && pattern.matcher(bare(cell)).matches();
    }

    public static int sourceColumn(List<String> cells) {
        return Role.columns(cells, Role.SOURCE).stream().findFirst().orElse(-1);
    }

    public static int targetColumn(List<String> cells) {
        return Role.columns(cells, Role.TARGET).stream().findFirst().orElse(-1);
    }

    public static boolean namesBothEnds(List<String> cells) {
        return sourceColumn(cells) >= 0 && targetColumn(cells) >= 0;
    }

    /** Whether the names of two columns say that they hold the two ends of an edge. */
    public static boolean areEnds(String first, String second) {
        return namesBothEnds(List.of(first, second))
                || holdsNeighbors(first)
                || holdsNeighbors(second)
                || areAlike(first, second)
                || areAlike(second, first);
    }

    /** As "u" and "v" are, or "Exam A" and "Exam B", or "Exam" and "Exam.1". */
    private static boolean areAlike(String first, String second) {
        String a = bare(first);
        String b = bare(second);
        return !saysNothing(first, second)
                && a.length() + b.length() < 100
                && (OPPOSITES.matcher(a + " " + b).matches()
                        || b.matches(a + "[12b]?")
                        || (a.endsWith("0") && b.equals(a.substring(0, a.length() - 1) + "1")));
    }

    /** The first two columns with like names, and those of vertices before any others; or null. */
    public static int @Nullable [] likePair(List<String> cells) {
        Series series = series(cells);
        if (series.holdsItems()) {
            return new int[] {series.start(), series.start() + 1};
        }
        for (int first = 0; first < Math.min(cells.size(), 8); first++) {
            for (int second = first + 1; second < Math.min(cells.size(), first + 4); second++) {
                if (!cells.get(first).isEmpty() && areAlike(cells.get(first), cells.get(second))) {
                    return new int[] {first, second};
                }
            }
        }
        return series.length() > 0 ? new int[] {series.start(), series.start() + 1} : null;
    }

    /** Whether two names are of known and different kinds of thing, as "user" and "item" are. */
    public static boolean areTwoKinds(String first, String second) {
        return !stem(first).equals(stem(second))
                && Stream.of(first, second)
                        .allMatch(name -> Role.of(name).isPerson() || Role.of(name) == Role.EVENT || is(KINDS, name));
    }

    /** Whether two names are absent, or of the kind that programs make up. */
    public static boolean saysNothing(String first, String second) {
        return Stream.of(first, second)
                .allMatch(name -> is(GENERATED, name) && !bare(name).matches("[vx]"));
    }

    /** Whether no other name follows this column's, so that its cells may go on to the end of each row. */
    public static boolean repeatsToEnd(List<String> cells, int column) {
        return column < cells.size() && cells.stream().skip(column).allMatch(cells.get(column)::equals);
    }

    public static boolean isPlural(String cell) {
        return bare(cell).matches(".*[^s]s(taken)?|.*list");
    }

    public static boolean isPartOfName(String cell) {
        return bare(cell).matches(".*(" + Role.PARTS_OF_NAME + ")");
    }

    /** The "course" of both "Course code" and "Course title". */
    public static String stem(String cell) {
        return bare(cell).replaceFirst("(id|no|nr|num|number|nummer|code|ref|key|name|title|titel)$", "");
    }

    public static boolean isCode(String cell) {
        return !bare(cell).equals(stem(cell)) && !bare(cell).matches(".*(name|title|titel)");
    }

    /** The column of this name, or -1. */
    public static int column(List<String> cells, String name) {
        return cells.contains(name) || bare(name).isEmpty()
                ? cells.indexOf(name)
                : cells.stream().map(ColumnNames::bare).toList().indexOf(bare(name));
    }

    /** Adjacent columns that are numbered or lettered in turn, as in "Exam 1, Exam 2". Length 0 stands for none. */
    public record Series(int start, int length, String stem) {
        /** Whether the stem says that the columns hold vertices, which that of "V1, V2, V3" does not. */
        public boolean holdsItems() {
            return is(ITEM, stem);
        }
    }

    /** The longest series, and the first of those; one of vertices comes before any other. */
    public static Series series(List<String> cells) {
        Series best = new Series(0, 0, "");
        for (int start = 0; start < Math.min(cells.size(), 8); start++) {
            Matcher matcher = NUMBERED.matcher(cells.get(start).toLowerCase(Locale.ROOT));
            if (cells.get(start).length() > 60 || !matcher.matches()) {
                continue;
            }
            int group = matcher.group(1) != null ? 1 : matcher.group(3) != null ? 3 : 5;
            String stem = bare(matcher.group(group));
            char first = matcher.group(group + 1).charAt(0);
            int length = 1;
            while (start + length < cells.size()
                    && bare(cells.get(start + length)).equals(stem + successor(first, length))) {
                length++;
            }
            Series found = new Series(start, length, stem);
            boolean better = found.holdsItems() == best.holdsItems() ? length > best.length() : found.holdsItems();
            if (length > 1 && better && first != '2' && first != 'b') {
                best = found;
            }
        }
        return best;
    }

    private static String successor(char first, int steps) {
        return first <= '9' ? Integer.toString(first - '0' + steps) : String.valueOf((char) (first + steps));
    }

    /** Whether a column of this name identifies its row, and holds no vertex. */
    public static boolean labelsRows(String cell) {
        Role role = Role.of(cell);
        return role == Role.KEY || role == Role.NAME || role.isPerson();
    }

    public static boolean holdsNeighbors(String cell) {
        return Role.of(cell) == Role.NEIGHBOR || bare(cell).startsWith("target");
    }

    /** Whether a row or column of this name only adds up the others. */
    public static boolean isTotal(String cell) {
        return is(TOTAL, cell);
    }

    /** Whether a row that starts with this cell reads like the last line of a report. */
    public static boolean isFooter(String cell) {
        return FOOTER.matcher(cell).matches();
    }

    /** Whether the cell is a common name for a column. */
    public static boolean isCommon(String cell) {
        return is(COMMON, cell) || labelsRows(cell) || Role.of(cell) == Role.EVENT;
    }

    /** The words of a cell that are common in the names of columns, as "exam" is in "Exam that clashes". */
    public static List<String> commonWords(String cell) {
        return Arrays.stream(cell.toLowerCase(Locale.ROOT).split("\\P{L}++"))
                .filter(word -> is(COMMON, word))
                .toList();
    }
}
