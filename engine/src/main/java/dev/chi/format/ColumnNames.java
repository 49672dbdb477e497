package dev.chi.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a header row say about their columns. */
final class ColumnNames {
    private static final String FILLER = "(node|vertex)?(id|name|label)?";
    private static final Pattern SOURCE =
            Pattern.compile(FILLER + "(source|src|from|origin|von|quelle|origen)" + FILLER);
    private static final Pattern TARGET =
            Pattern.compile(FILLER + "(target|tgt|dst|dest|destination|to|nach|ziel|destino|cible)" + FILLER);
    private static final Pattern NUMBERED =
            Pattern.compile("(.*\\p{L})[ _.#-]*+([012])|(.*\\p{L})[ _.-]++([ab])|(node|vertex|exam|course|item)([ab])");
    private static final Pattern ROW_LABEL =
            Pattern.compile("(student|pupil|candidate|person|group|edge|row)?(id|no|nr|number|name)?|index");
    private static final Set<String> ITEMS = Set.of(
            "node",
            "nodes",
            "vertex",
            "vertices",
            "exam",
            "exams",
            "course",
            "courses",
            "subject",
            "subjects",
            "item",
            "items",
            "module",
            "modules",
            "student",
            "students",
            "first",
            "second",
            "left",
            "right",
            "start",
            "end",
            "head",
            "tail",
            "parent",
            "child",
            "conflict",
            "conflicts",
            "conflictswith",
            "clash",
            "clashes",
            "clasheswith",
            "neighbor",
            "neighbors",
            "neighbour",
            "neighbours",
            "weight",
            "count",
            "id",
            "name");

    private ColumnNames() {}

    /** The letters and digits of a cell, in lower case. */
    static String bare(String cell) {
        StringBuilder bare = new StringBuilder();
        cell.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(bare::appendCodePoint);
        return bare.toString();
    }

    static int sourceColumn(List<String> cells) {
        return find(cells, SOURCE);
    }

    static int targetColumn(List<String> cells) {
        return find(cells, TARGET);
    }

    private static int find(List<String> cells, Pattern pattern) {
        for (int i = 0; i < cells.size(); i++) {
            if (pattern.matcher(bare(cells.get(i))).matches()) {
                return i;
            }
        }
        return -1;
    }

    /** Adjacent columns that are numbered or lettered in turn, as in "Exam 1, Exam 2". Length 0 stands for none. */
    record Series(int start, int length, String stem) {}

    /** The longest series, and the first of those. */
    static Series series(List<String> cells) {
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
            if (length > Math.max(1, best.length()) && first != '2' && first != 'b') {
                best = new Series(start, length, stem);
            }
        }
        return best;
    }

    private static String successor(char first, int steps) {
        return first <= '9' ? Integer.toString(first - '0' + steps) : String.valueOf((char) (first + steps));
    }

    /** Whether a column of this name identifies its row, and holds no vertex. */
    static boolean labelsRows(String cell) {
        return ROW_LABEL.matcher(bare(cell)).matches();
    }

    /** Whether the cell is a common name for a column. */
    static boolean isCommon(String cell) {
        return ITEMS.contains(bare(cell)) || labelsRows(cell);
    }
}
