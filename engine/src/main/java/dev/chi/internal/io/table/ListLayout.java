package dev.chi.internal.io.table;

import dev.chi.format.ReadOptions;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of an adjacency list are written.
 *
 * @param colons whether a colon follows each row's vertex
 * @param numbered whether the vertices are numbers, so that "Name: Petersen" is a title and "Node 3:" is vertex 3
 * @param withinCells the separator of {@link ListCells}
 * @param counted whether the number of a row's neighbors stands before them
 * @param endMark an entry that only ends or pads a row, or the empty string
 */
record ListLayout(
        Dialect dialect,
        Preamble preamble,
        boolean colons,
        boolean numbered,
        char withinCells,
        boolean counted,
        String endMark) {
    static final String ARROW = "->";

    private static final Pattern COLON_ROW = Pattern.compile(
            "(?s)(\\{?(?:\"[^\"]*+\")++\\s*+|\\{?[^:\",;\t{]++\\s*+):(\\s(?:\"[^\"]*+\"|[^:\"])*+|;)?|\\d++:[^:]*+");
    private static final Pattern NUMBERS = Pattern.compile("[\\d\\s,;\\[\\]{}-]*+");
    private static final Pattern NUMBERED_HEAD = Pattern.compile("(?i)(?:vertex|node)\\s++(\\d++)");
    /** A line's two sides of its colon, with each quoted name as one letter. */
    private record Halves(String head, String list) {
        static Halves of(String line) {
            String masked = line.replaceAll("\"[^\"]*+\"", "q");
            int colon = masked.indexOf(':');
            return new Halves(
                    masked.substring(masked.startsWith("{") ? 1 : 0, colon).strip(),
                    masked.substring(colon + 1).strip());
        }
    }

    static ListLayout of(Sample sample, ReadOptions options) {
        if (hasColons(sample)) {
            return withColons(sample, options);
        }
        Dialect dialect = Dialect.detect(sample, options, true);
        boolean arrows = sample.content().stream()
                                .filter(line -> line.contains(" " + ARROW))
                                .count()
                        * 2
                > sample.content().size();
        dialect = arrows && options.separator() == null ? dialect.withSeparator(Dialect.LOOSE) : dialect;
        Preamble preamble = Preamble.find(sample.rows(dialect), dialect, options, true);
        Row header = preamble.header();
        boolean twoColumns =
                preamble.data().stream().allMatch(row -> row.cells().size() <= 2);
        boolean announced = header != null
                && ColumnNames.holdsNeighbors(header.cell(1))
                && !ColumnNames.namesBothEnds(header.cells());
        char withinCells = twoColumns ? ListCells.separator(preamble.data(), 0, 1, announced) : ListCells.NONE;
        return new ListLayout(dialect, preamble, false, false, withinCells, false, "");
    }

    /** Whether rows have the form {@code NAME: ...}, below at most a few titles. */
    static boolean hasColons(Sample sample) {
        int withColon = 0;
        int without = 0;
        for (String line : sample.content()) {
            if (ColumnNames.isGraphTitle(line)
                    || (withColon == 0 && statesSize(line))
                    || line.equals("{")
                    || line.equals("}")) {
                continue;
            }
            if (COLON_ROW.matcher(line).matches()) {
                withColon++;
            } else if (withColon > 0 && line.endsWith(";") && line.matches("[\\d ]++;")) {
                // The end of a row that nauty wrapped.
                without = 0;
            } else {
                without++;
            }
        }
        return withColon > without || (without == 0 && sample.content().stream().anyMatch(ColumnNames::isGraphTitle));
    }

    private static ListLayout withColons(Sample sample, ReadOptions options) {
        String terminator = Dialect.terminator(sample.content());
        List<Halves> all = sample.content().stream()
                .dropWhile(line -> !COLON_ROW.matcher(line).matches() || statesSize(line))
                .filter(line -> COLON_ROW.matcher(line).matches() && !ColumnNames.isGraphTitle(line))
                .map(line -> Halves.of(
                        line.endsWith(terminator) ? line.substring(0, line.length() - terminator.length()) : line))
                .toList();
        List<Halves> uncaptioned =
                all.stream().filter(row -> !isCaption(row.head())).toList();
        boolean numbered = 2 * uncaptioned.size() >= all.size()
                && uncaptioned.stream()
                        .allMatch(row -> CellValue.wholeNumber(number(row.head())) >= 0
                                && NUMBERS.matcher(row.list()).matches());
        List<Halves> rows = numbered ? uncaptioned : all;
        boolean brackets = rows.stream()
                .allMatch(row -> row.list().startsWith("[") || row.list().startsWith("{"));
        boolean hashNames = rows.stream().anyMatch(row -> row.list().matches("#[^\\s#].*"));
        Character chosen = options.separator();
        char separator = chosen != null ? chosen : numbered ? Dialect.LOOSE : separatorOfNames(rows);
        Dialect dialect = new Dialect(separator, hashNames, brackets, false, terminator);
        return new ListLayout(
                dialect, Preamble.find(List.of(), dialect, options, true), true, numbered, ListCells.NONE, false, "");
    }

    /** Whether a line is "Vertices: 6" or the like. One letter before the colon is a vertex. */
    static boolean statesSize(String line) {
        return line.indexOf(':') > 2 && StatedSize.isAllOf(line);
    }

    /** Whether this stands before the colon of a title, given that the vertices are numbers. */
    static boolean isCaption(String head) {
        return head.length() > 3 && Character.isLetter(number(head).charAt(0));
    }

    /** The 3 of "Node 3", or else the text itself. */
    static String number(String head) {
        Matcher matcher = NUMBERED_HEAD.matcher(head);
        return matcher.matches() ? matcher.group(1) : head;
    }

    private static char separatorOfNames(List<Halves> all) {
        // A first row that no other mentions may be a title, whose punctuation says nothing.
        boolean title = all.size() > 2
                && all.stream().noneMatch(row -> row.list().contains(all.get(0).head()));
        List<Halves> rows = all.subList(title ? 1 : 0, all.size());
        boolean spacedNames = rows.stream().anyMatch(row -> row.head().contains(" "));
        for (char candidate : spacedNames ? new char[] {'\t', ';', '|', ','} : new char[] {';', '|', ','}) {
            if (rows.stream().anyMatch(row -> splits(row.list(), candidate))) {
                return candidate;
            }
        }
        return spacedNames || (title && splits(all.get(0).list(), ',') && isSingleNames(rows)) ? ',' : Dialect.BLANKS;
    }

    private static boolean splits(String list, char separator) {
        return list.indexOf(separator) > 0 && list.indexOf(separator) < list.length() - 1;
    }

    private static boolean isSingleNames(List<Halves> rows) {
        return rows.stream()
                .noneMatch(row -> row.list().contains(" ") || row.list().contains("\t"));
    }

    ListLayout withEntries(boolean counts, String mark) {
        return new ListLayout(dialect, preamble, colons, numbered, withinCells, counts, mark);
    }

    /** This below a first row that states the size, or a title that blanks have split; or null if it is neither. */
    @Nullable
    ListLayout belowOneMoreTitle() {
        List<Row> data = preamble.data();
        if (preamble.header() != null || data.size() < 3) {
            return null;
        }
        Set<String> first = Set.copyOf(data.get(0).filled());
        boolean title = first.stream().anyMatch(cell -> !CellValue.of(cell).isNumber())
                && data.stream().skip(1).allMatch(row -> row.cells().stream().noneMatch(first::contains));
        boolean size = first.size() < 3 && StatedSize.ofNumbers(data.get(0)).vertices() == data.size() - 1;
        return title || size
                ? new ListLayout(dialect, preamble.withOneMoreTitle(), false, false, withinCells, false, "")
                : null;
    }
}
