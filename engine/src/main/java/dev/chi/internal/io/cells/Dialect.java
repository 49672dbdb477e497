package dev.chi.internal.io.cells;

import dev.chi.format.ReadOptions;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How the lines of a table split into cells.
 *
 * @param separator {@link #BLANKS} stands for any run of spaces and tabs
 * @param hashNames whether names start with {@code #}, so that only "# " opens a comment
 * @param brackets whether rows stand in brackets, as Python prints them
 * @param tuples whether names stand in round brackets, with separators inside
 * @param terminator the punctuation that ends each row, or the empty string
 */
public record Dialect(char separator, boolean hashNames, boolean brackets, boolean tuples, String terminator) {
    public static final char BLANKS = ' ';
    /** Any run of blanks, commas and semicolons. */
    public static final char LOOSE = '\n';

    /** The most rows that may stand above the data. */
    public static final int MAX_TITLES = 12;

    /** In order of preference: a name is likelier to hold a comma than a tab. */
    private static final String DELIMITERS = "\t;|,";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=.?\"?");
    private static final Pattern TUPLES = Pattern.compile("\\([^()]*+\\)([\\s,;|]++)\\(");
    private static final Pattern TERMINATOR = Pattern.compile(
            "(?:(?<=[\\s,;:])(?:[^\\p{L}\\p{N}\\s,;:|\"'()\\[\\]{}]{1,3}|-1)|(?<= )(?:EOL|END|STOP)|[.!$\\\\/]{1,3})$");
    private static final Pattern SIZE_IN_WORDS =
            Pattern.compile("(?i)\\d++ (nodes|vertices)|(n|nodes|vertices) ?[=:] ?\\d++");
    private static final Pattern HASH_NAME = Pattern.compile("[,;|\t ]\"?#[^\\s#]");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d++\\s++\\d[\\d\\s]*+");

    public static Dialect detect(Sample sample, ReadOptions options, boolean ragged) {
        List<String> content = sample.content();
        boolean hashNames = sample.lines().stream()
                .anyMatch(line -> !line.startsWith("# ")
                        && !line.matches("[\\d\\s.]++#.*")
                        && !line.contains(" # ")
                        && HASH_NAME.matcher(line).find());
        boolean tuples = hasTupleNames(content);
        boolean brackets = !content.isEmpty()
                && !tuples
                && content.stream().allMatch(line -> line.matches("[\\[({][^\\])}]*+[\\])},;\\s]*+|[\\])};]++"));
        Dialect plain = new Dialect(BLANKS, hashNames, brackets, tuples, terminator(content));
        Character chosen = options.separator();
        if (chosen != null) {
            return plain.withSeparator(chosen);
        }
        if (!content.isEmpty() && isDeclaration(content.get(0))) {
            String declared = content.get(0).replace("\"", "").substring("sep=".length());
            return plain.withSeparator(declared.isEmpty() ? '\t' : declared.charAt(0));
        }
        return plain.withBestSeparator(sample, ragged);
    }

    /** What ends every row below the titles, and no other cell. dreadnaut ends all rows but the last with a semicolon. */
    public static String terminator(List<String> content) {
        String last = content.size() < 2 ? "" : content.get(content.size() - 1);
        Matcher found = TERMINATOR
                .matcher(last)
                .region(Math.max(0, last.length() - 4), last.length())
                .useTransparentBounds(true);
        if (!found.find()) {
            return "";
        }
        String mark = found.group();
        Pattern inside = Pattern.compile(Pattern.quote(mark) + "[\\s,;:|]++\\S");
        boolean everyRow = body(content).stream()
                .allMatch(line -> (line.endsWith(mark) || (mark.equals(".") && line.endsWith(";")))
                        && !inside.matcher(line).find());
        return everyRow && (body(content).size() > 1 || content.get(0).endsWith(mark)) ? mark : "";
    }

    /** Whether names are tuples, as in {@code (0, 0) (0, 1)}. Commas between the tuples of a lone line make it a list. */
    public static boolean hasTupleNames(List<String> content) {
        return content.stream().allMatch(line -> line.startsWith("(") && !line.endsWith(","))
                && content.stream()
                        .map(TUPLES::matcher)
                        .anyMatch(tuples -> tuples.lookingAt()
                                && (content.size() > 1 || !tuples.group(1).contains(",")));
    }

    /** Excel's first line {@code sep=;}. */
    public static boolean isDeclaration(String line) {
        return DECLARATION.matcher(line).matches();
    }

    public Dialect withSeparator(char other) {
        return new Dialect(other, hashNames, brackets, tuples, terminator);
    }

    public Dialect withoutTerminator() {
        return new Dialect(separator, hashNames, brackets, tuples, "");
    }

    /** The delimiter that splits the most rows. In a ragged table many rows may have a single cell. */
    private Dialect withBestSeparator(Sample sample, boolean ragged) {
        Dialect best = this;
        double bestShare = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            Dialect candidate = withSeparator(DELIMITERS.charAt(i));
            double share = sample.hasOutsideQuotes(candidate.separator) ? candidate.shareSplit(sample, ragged) : 0;
            // A tie goes to the delimiter that also splits the header.
            if (share > bestShare
                    || (share > 0
                            && share == bestShare
                            && candidate.shareSplit(sample, true) > best.shareSplit(sample, true))) {
                best = candidate;
                bestShare = share;
            }
        }
        double blanksShare = shareSplit(sample, ragged);
        if (bestShare == 0 && blanksShare == 0) {
            List<String> content = sample.content();
            boolean dashed = !content.isEmpty() && content.stream().allMatch(line -> line.matches("\\w++-\\w++"));
            return dashed && !ragged ? withSeparator('-') : this;
        }
        boolean tabsAmongSpaces = best.separator == '\t'
                && (bestShare < blanksShare || best.leavesEdgeUnsplit(sample))
                && body(sample.rows(this)).stream()
                                .map(row -> row.cells().size())
                                .distinct()
                                .count()
                        == 1;
        return tabsAmongSpaces || (!ragged && 2 * bestShare < blanksShare) ? this : best;
    }

    /** Whether a row of one cell is words that other rows have as cells, so that it cannot be a title. */
    private boolean leavesEdgeUnsplit(Sample sample) {
        List<Row> rows = sample.rows(this);
        Set<String> cells = rows.stream().flatMap(row -> row.cells().stream()).collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> row.cells().size() == 1)
                .map(row -> row.cell(0).split(" ++"))
                .filter(words -> words.length == 2
                        && CellValue.of(words[0]).isNumber()
                                == CellValue.of(words[1]).isNumber())
                .anyMatch(words -> cells.contains(words[0]) || cells.contains(words[1]));
    }

    private double shareSplit(Sample sample, boolean ragged) {
        List<Row> all = sample.rows(this);
        List<Row> rows = ragged ? all : body(all);
        boolean shown = all.stream().anyMatch(row -> row.filled().size() > 1);
        int split = 0;
        for (Row row : rows) {
            List<String> cells = row.filled();
            String first = cells.get(0);
            // "1 2 0,5" and "a b {'x': 1, 'y': 2}" are split by their blanks.
            if (separator != BLANKS
                    && (first.endsWith(" {") || SPACED_NUMBERS.matcher(first).matches() || first.contains(" {'"))) {
                return 0;
            }
            // A first cell that is left blank under a filled one shows the separator too.
            boolean several = cells.size() > 1 || (shown && row.cells().size() > 1);
            split += several && !SIZE_IN_WORDS.matcher(first).matches() ? 1 : 0;
        }
        return rows.isEmpty() ? 0 : (double) split / rows.size();
    }

    /** The rows that are surely below any title. */
    public static <T> List<T> body(List<T> rows) {
        return rows.subList(Math.min(rows.size() / 2, Dialect.MAX_TITLES), rows.size());
    }
}
