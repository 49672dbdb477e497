package dev.chi.internal.io.header;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a header row say about their columns. */
public final class ColumnNames {
    private static final String FILLER = "(node|vertex|exam|course)?(id|name|label|code)?";
    private static final String KEY = "(id|no|nr|number|name|code)";
    private static final String PERSONS =
            "student|pupil|candidate|person|estudiante|alumno|[eé]tudiant|sch[uü]ler|matrikel";
    private static final String EVENTS = "exam|course|subject|module|class|paper|event|lecture"
            + "|fach|kurs|klausur|pr[uü]fung|examen|asignatura|curso|materia|cours|mati[eè]re|esame|corso|disciplina";
    private static final String ITEMS = EVENTS + "|node|vertex|vertice|item|member|knoten|nodo|sommet";
    private static final String NEIGHBORS = "neighbou?r|conflict|clash|adjacent|adjacency|adj";

    private static final Pattern SOURCE =
            Pattern.compile(FILLER + "(source|src|from|origin|von|quelle|origen)" + FILLER);
    private static final Pattern TARGET =
            Pattern.compile(FILLER + "(target|tgt|dst|dest|destination|to|nach|ziel|destino|cible)" + FILLER);
    private static final Pattern NUMBERED =
            Pattern.compile("(.*\\p{L})[ _.#-]*+([012])|(.*\\p{L})[ _.-]++([ab])|(" + ITEMS + ")([ab])");
    private static final Pattern ROW_LABEL = Pattern.compile(
            "(" + PERSONS + "|group|edge|row)?" + KEY + "?|(conflict|clash|pair)" + KEY + "|index|unnamed0");
    private static final Pattern PERSON = Pattern.compile("(" + PERSONS + ")(" + KEY + "|nummer)?");
    private static final Pattern EVENT = Pattern.compile("(" + EVENTS + ")(e?s)?" + KEY + "?");
    private static final Pattern ITEM = Pattern.compile(".*(" + ITEMS + ")" + KEY + "?");
    private static final Pattern NEIGHBOR = Pattern.compile("(" + NEIGHBORS + "|target).*");
    private static final Pattern COMMON = Pattern.compile("(" + ITEMS + "|" + PERSONS + "|" + NEIGHBORS
            + "|first|second|other|left|right|start|end|head|tail|parent|child|weight|count|column|endpoint|label"
            + ")(e?s|ing|eswith|swith)?" + KEY + "?|" + KEY);
    private static final Pattern TOTAL = Pattern.compile("(grand|row|column)?(totals?|sum)|summe|gesamt");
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

    private static int find(List<String> cells, Pattern pattern) {
        for (int i = 0; i < cells.size(); i++) {
            if (is(pattern, cells.get(i))) {
                return i;
            }
        }
        return -1;
    }

    public static int sourceColumn(List<String> cells) {
        return find(cells, SOURCE);
    }

    public static int targetColumn(List<String> cells) {
        return find(cells, TARGET);
    }

    public static boolean namesBothEnds(List<String> cells) {
        return sourceColumn(cells) >= 0 && targetColumn(cells) >= 0;
    }

    /** The first column of students, or -1. */
    public static int personColumn(List<String> cells) {
        return find(cells, PERSON);
    }

    /** The first column of exams or courses, or -1. */
    public static int eventColumn(List<String> cells) {
        return find(cells, EVENT);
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
        return is(ROW_LABEL, cell) || is(PERSON, cell);
    }

    public static boolean holdsNeighbors(String cell) {
        return is(NEIGHBOR, cell);
    }

    /** Whether a row or column of this name only adds up the others. */
    public static boolean isTotal(String cell) {
        return is(TOTAL, cell);
    }

    /** Whether the cell is a common name for a column. */
    public static boolean isCommon(String cell) {
        return is(COMMON, cell) || labelsRows(cell);
    }

    /** The words of a cell that are common in the names of columns, as "exam" is in "Exam that clashes". */
    public static List<String> commonWords(String cell) {
        return Arrays.stream(cell.toLowerCase(Locale.ROOT).split("\\P{L}++"))
                .filter(word -> is(COMMON, word))
                .toList();
    }
}
