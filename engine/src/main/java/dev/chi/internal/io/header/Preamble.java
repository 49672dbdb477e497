package dev.chi.internal.io.header;

import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The titles and the header above the data of an edge list or of conflict groups.
 *
 * <p>A row is taken for one only if none of its names appears again. Such a row would be a component of its own.
 *
 * @param guessed the rows that were skipped on evidence which a later row can refute
 * @param data the sampled rows below
 */
public record Preamble(List<Row> skipped, @Nullable Row header, List<Row> guessed, List<Row> data) {

    private enum Kind {
        TITLE,
        /** A header by its own words, so that every row above it is a title. */
        HEADER,
        /** A header by some of its words, unless a surer one follows. */
        LIKELY_HEADER,
        /** Words above a column of numbers. */
        CAPTION,
        UNKNOWN
    }

    /** {@code ragged} tells that rows of data have any number of cells. */
    public static Preamble find(List<Row> rows, Dialect dialect, ReadOptions options, boolean ragged) {
        for (int i = 0; i < Math.min(rows.size(), Dialect.MAX_TITLES); i++) {
            if (hasNames(rows.get(i), options.columns())) {
                return endingIn(rows, i);
            }
        }
        Boolean hasHeader = options.header();
        if (hasHeader != null) {
            int titles = 0;
            while ((hasHeader || !ragged)
                    && titles < rows.size() - 1
                    && rows.get(titles).filled().size() == 1) {
                titles++;
            }
            boolean header = hasHeader && titles < rows.size();
            return of(rows, header ? titles + 1 : titles, header ? rows.get(titles) : null, 0);
        }
        Map<String, List<String>> lastUse = new HashMap<>();
        rows.forEach(row -> row.cells().forEach(cell -> lastUse.put(cell, row.cells())));
        int end = 0;
        Row header = null;
        boolean likely = false;
        for (int i = 0; i < Math.min(rows.size(), Dialect.MAX_TITLES); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            boolean onlyHeader = rows.size() == 1
                    && row.cells().size() > 1
                    && row.cells().stream().allMatch(ColumnNames::isCommon);
            if (onlyHeader || namesEnds(row, below, dialect) || numbersColumns(row, below)) {
                return endingIn(rows, i);
            }
            if (end == i && statesSize(row, lastUse)) {
                end = i + 1;
                continue;
            }
            if (below.isEmpty() || !standsApart(row, lastUse)) {
                break;
            }
            Kind kind = classify(row, below, ragged, dialect);
            if (kind == Kind.HEADER) {
                return of(rows, i + 1, row, i + 1);
            }
            if (kind == Kind.LIKELY_HEADER) {
                likely = true;
                end = i + 1;
                header = row;
            } else if (kind != Kind.UNKNOWN
                    && end == i
                    && (!likely || (kind == Kind.CAPTION && dialect.separator() == Dialect.BLANKS))) {
                end = i + 1;
                header = kind == Kind.CAPTION ? row : null;
            }
        }
        return of(rows, end, header, end);
    }

    /** The preamble whose last row is a header beyond doubt. */
    public static Preamble endingIn(List<Row> rows, int header) {
        return of(rows, header + 1, rows.get(header), header);
    }

    /** "VERTICES = 6" does, and so does "n 6" unless n is a vertex. */
    private static boolean statesSize(Row row, Map<String, List<String>> lastUse) {
        return StatedSize.isAllOf(row) && (row.filled().size() != 2 || standsApart(row, lastUse));
    }

    private static boolean hasNames(Row row, List<String> columns) {
        List<String> names =
                columns.stream().filter(name -> CellValue.wholeNumber(name) < 0).toList();
        return !names.isEmpty() && names.stream().allMatch(name -> ColumnNames.column(row.cells(), name) >= 0);
    }

    /** Whether the row is the header that pandas gives unnamed columns: "0,1" above words, or ",0,1" above an index. */
    private static boolean numbersColumns(Row row, List<Row> below) {
        List<String> cells = row.filled();
        if (below.isEmpty() || !(cells.equals(List.of("0", "1")) || cells.equals(List.of("0", "1", "2")))) {
            return false;
        }
        boolean indexed = row.cell(0).isEmpty() && !below.get(0).cell(0).isEmpty();
        return indexed
                ? below.stream().allMatch(other -> CellValue.wholeNumber(other.cell(0)) >= 0)
                : below.stream().allMatch(other -> words(other).size() > 1);
    }

    private static Preamble of(List<Row> rows, int end, @Nullable Row header, int guessed) {
        return new Preamble(rows.subList(0, end), header, rows.subList(0, guessed), rows.subList(end, rows.size()));
    }

    private static boolean namesEnds(Row row, List<Row> below, Dialect dialect) {
        boolean sentence = dialect.separator() == Dialect.BLANKS
                && !below.isEmpty()
                && below.stream()
                        .allMatch(other -> other.cells().size() < row.cells().size());
        return !sentence && ColumnNames.namesBothEnds(row.cells());
    }

    /** Whether the row has a word, and no different row further down repeats one. */
    private static boolean standsApart(Row row, Map<String, List<String>> lastUse) {
        List<String> words = words(row);
        return !words.isEmpty() && words.stream().allMatch(word -> row.cells().equals(lastUse.get(word)));
    }

    private static List<String> words(Row row) {
        return row.filled().stream()
                .filter(cell -> !CellValue.of(cell).isNumber())
                .toList();
    }

    private static Kind classify(Row row, List<Row> below, boolean ragged, Dialect dialect) {
        List<Row> body = Dialect.body(below);
        List<String> cells = row.filled();
        boolean allWords = words(row).size() == cells.size();
        boolean numbersBelow = body.stream().allMatch(other -> words(other).isEmpty());
        boolean usualWidth = body.stream().anyMatch(other -> other.filled().size() == cells.size());
        ColumnNames.Series series = ColumnNames.series(row.cells());
        if (ColumnNames.isGraphTitle(String.join(" ", cells))) {
            return Kind.TITLE;
        }
        if (series.length() > 0 && !isUsedBy(below, series.stem())) {
            return Kind.HEADER;
        }
        // Above ragged rows that blanks separate, "Student exams" is a title and not two columns.
        boolean sentence = ragged
                && dialect.separator() == Dialect.BLANKS
                && !below.stream().allMatch(other -> other.cells().size() == cells.size());
        if (cells.size() > 1 && cells.stream().allMatch(ColumnNames::isCommon)) {
            return sentence ? Kind.TITLE : Kind.HEADER;
        }
        if (!sentence && (usualWidth || dialect.separator() != Dialect.BLANKS) && namesEnrolments(cells)) {
            return Kind.HEADER;
        }
        boolean aligned = usualWidth
                || body.stream()
                        .anyMatch(other -> other.cells().size() == row.cells().size());
        if (cells.size() > 1
                && allWords
                && aligned
                && !sentence
                && (hasOwnCommonWords(cells, below)
                        || isLettersAboveWords(cells, below)
                        || ((cells.size() == 2 || dialect.separator() != Dialect.BLANKS)
                                && isMarkedAsHeader(cells, below)))) {
            return Kind.LIKELY_HEADER;
        }
        if (ragged) {
            boolean aloneAboveGap = cells.size() == 1
                    && below.get(0).line() > row.line() + 1
                    && body.get(body.size() - 1).line() - below.get(0).line() < 2L * (below.size() - 1);
            boolean phrase = cells.size() == 1
                    && below.stream()
                            .flatMap(other -> other.cells().stream())
                            .allMatch(name -> spaces(name) < spaces(cells.get(0)));
            return numbersBelow || aloneAboveGap || phrase ? Kind.TITLE : Kind.UNKNOWN;
        }
        if (cells.size() == 1) {
            return Kind.TITLE;
        }
        if (!usualWidth) {
            // A longer row may be an edge with a weight; a shorter one, an edge without.
            boolean edge = words(row).size() == 2 && !CellValue.of(cells.get(1)).isNumber() && !numbersBelow;
            return edge ? Kind.UNKNOWN : Kind.TITLE;
        }
        if (allWords && standsOutOfAColumn(row, below)) {
            return Kind.CAPTION;
        }
        return numbersBelow && words(row).size() > 1 ? Kind.TITLE : Kind.UNKNOWN;
    }

    private static long spaces(String name) {
        return name.chars().filter(c -> c == ' ').count();
    }

    /** Whether one cell is a word such as "exam", or each has one, and the rows below do without those words. */
    private static boolean hasOwnCommonWords(List<String> cells, List<Row> below) {
        Set<String> used = new HashSet<>();
        if (cells.stream().noneMatch(ColumnNames::isCommon)
                && cells.stream().anyMatch(cell -> ColumnNames.commonWords(cell).isEmpty())) {
            return false;
        }
        below.forEach(row -> row.cells().forEach(cell -> used.addAll(ColumnNames.commonWords(cell))));
        return cells.stream().allMatch(cell -> Collections.disjoint(ColumnNames.commonWords(cell), used));
    }

    /** Whether a cell names a relation, as "Borders" does, or is joined with underscores, as no cell below is. */
    private static boolean isMarkedAsHeader(List<String> cells, List<Row> below) {
        return Stream.<Predicate<String>>of(
                        cell -> Role.of(cell) == Role.NEIGHBOR, cell -> cell.contains("_") && cells.size() > 2)
                .anyMatch(mark -> cells.stream().anyMatch(mark)
                        && below.stream()
                                .limit(Dialect.MAX_TITLES)
                                .flatMap(row -> row.cells().stream())
                                .noneMatch(mark));
    }

    /** As in "u,v" above "Art,Law". */
    private static boolean isLettersAboveWords(List<String> cells, List<Row> below) {
        return cells.stream().allMatch(cell -> cell.matches("[A-Za-z]"))
                && below.size() > 1
                && below.stream().flatMap(row -> words(row).stream()).allMatch(word -> word.length() > 1);
    }

    private static boolean namesEnrolments(List<String> cells) {
        return !Role.columns(cells, Role.EVENT).isEmpty() && cells.stream().anyMatch(ColumnNames::labelsRows);
    }

    /** Whether a cell is a word above numbers, or unlike the codes or letters that all rows below have there. */
    private static boolean standsOutOfAColumn(Row row, List<Row> below) {
        List<Row> body = Dialect.body(below);
        for (int i = 0; i < Math.min(row.cells().size(), Dialect.MAX_TITLES); i++) {
            int column = i;
            Set<String> shapes = below.stream()
                    .map(other -> NameShape.of(other.cell(column)))
                    .collect(Collectors.toSet());
            boolean codes = below.size() > 2
                    && shapes.size() == 1
                    && !shapes.contains(NameShape.WORDS)
                    && !shapes.contains(NameShape.of(row.cell(i)));
            if (codes
                    || body.stream()
                            .allMatch(other -> CellValue.of(other.cell(column)).isNumber())) {
                return true;
            }
        }
        return false;
    }

    /** Whether vertices are named like the would-be header, as "Exam 7" is like "Exam 1". */
    private static boolean isUsedBy(List<Row> rows, String stem) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .map(ColumnNames::bare)
                .filter(name ->
                        name.startsWith(stem) && name.substring(stem.length()).matches("\\d++|[a-z]"))
                .anyMatch(name -> !name.substring(stem.length()).matches("[012ab]"));
    }

    /** This, with the first row of data taken for one more title. */
    public Preamble withOneMoreTitle() {
        List<Row> titles =
                Stream.concat(skipped.stream(), data.stream().limit(1)).toList();
        return new Preamble(titles, header, titles, data.stream().skip(1).toList());
    }

    /** This, with an empty name before the header's first. */
    public Preamble withEmptyCorner() {
        Row old = Objects.requireNonNull(header);
        Row wider = new Row(
                old.line(), Stream.concat(Stream.of(""), old.cells().stream()).toList());
        return new Preamble(skipped, wider, guessed, data);
    }

    private Stream<Row> titles() {
        return skipped.stream().filter(row -> header == null || row.line() != header.line());
    }

    /** The size that the titles state. A bare number above a header may be anything, such as a year. */
    public StatedSize size() {
        return titles().filter(row -> header == null || !words(row).isEmpty())
                .map(StatedSize::ofTitle)
                .reduce(StatedSize.NONE, StatedSize::and);
    }

    /** Says how the table was read, and what was passed over. */
    public void note(LineInput input, String reading) {
        List<Row> titles = titles().filter(
                        row -> !StatedSize.isAllOf(row) && !words(row).isEmpty())
                .toList();
        String skips = titles.isEmpty()
                ? ""
                : "; skipped the title " + titles.get(0).quoted()
                        + (titles.size() > 1 ? " and " + Warnings.count(titles.size() - 1, "more line") : "");
        input.warnings.readAs(input.options, reading + skips);
    }

    /** The line on which the last skipped row starts, or 0. */
    public long lastLine() {
        return skipped.isEmpty() ? 0 : skipped.get(skipped.size() - 1).line();
    }

    /** Checks the guesses against all the names that were read, and reports those that a user could doubt. */
    public void confirm(VertexNames names, Warnings warnings) {
        for (Row row : guessed) {
            for (String word : words(row)) {
                if (names.find(word) >= 0 && !(row.filled().size() != 2 && StatedSize.isAllOf(row))) {
                    throw new BadInput(
                            row.line(),
                            row.quoted() + " looks like a title or header, but " + BadInput.quote(word)
                                    + " is also a vertex; say which with --no-header, --header or --skip-lines");
                }
            }
            String[] parts = row.cell(0).split("[\\s,;|]++", -1);
            if (row.cells().size() == 1
                    && parts.length == 2
                    && names.find(parts[0]) >= 0
                    && names.find(parts[1]) >= 0) {
                throw new BadInput(
                        row.line(),
                        row.quoted() + " names two vertices, but does not split as the rows below do; if it is a title,"
                                + " pass over it with --skip-lines");
            }
            if (header == null && mayBeVertex(row, names)) {
                warnings.warn(
                        Warnings.Kind.SKIPPED,
                        row.line(),
                        "skipped the title " + row.quoted() + ", which may be a vertex without edges");
            }
        }
    }

    /** Whether a title is one name like the others, right above them. */
    private boolean mayBeVertex(Row title, VertexNames names) {
        String text = title.filled().get(0);
        return title.filled().size() == 1
                && !data.isEmpty()
                && data.get(0).line() == title.line() + 1
                && !ColumnNames.isCommon(text)
                && !ColumnNames.isGraphTitle(text)
                && !StatedSize.ofTitle(title).isStated()
                && names.labels().stream()
                        .anyMatch(
                                name -> NameShape.of(name).equals(NameShape.of(text)) && spaces(name) == spaces(text));
    }

    /** Warns if the first row was read as data although nothing else in the graph touches it. */
    public void doubtFirstRow(Entry.Parsed parsed, LineInput input) {
        if (header != null || input.options.header() != null || data.isEmpty()) {
            return;
        }
        Row first = data.get(0);
        // A lone row is doubtful only if it could be the header of an empty table, as "Exam 1,Exam 2" could.
        if (data.size() == 1 && !ColumnNames.series(first.cells()).holdsItems()) {
            return;
        }
        int size = (int) Math.min(
                words(first).stream().distinct().count(), parsed.graph().order());
        for (int v = 0; v < size; v++) {
            if (parsed.graph().degree(v) != size - 1
                    || (size > 1 && parsed.graph().neighbor(v, size - 2) >= size)) {
                return;
            }
        }
        boolean wholeGraph = size == parsed.graph().order() && data.size() > 1;
        if (!wholeGraph && (size > 1 || (size == 1 && first.filled().size() == 1))) {
            input.warnings.warn(
                    Warnings.Kind.HEADER,
                    first.line(),
                    "read " + first.quoted() + " as data, though its names appear nowhere else; --header skips it,"
                            + " and --no-header confirms it");
        }
    }
}
