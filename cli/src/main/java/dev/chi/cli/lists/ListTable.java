package dev.chi.cli.lists;

import dev.chi.internal.io.SourceRows;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Guard;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.table.Heading;
import dev.chi.internal.io.table.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of {@code --allowed} or {@code --forbidden}, in the steps of any table: its cells, the choice of its rows and
 * columns, and the layout, which is colors after a vertex or marks under colors. Only the graph can tell a header from a
 * first row, so the rows get their meaning anew for each graph. Immutable.
 */
final class ListTable {
    private static final Pattern NOTE = Pattern.compile("(note|comment|remark|reason)s?|why|description");
    private static final Pattern COLOR = Pattern.compile(".*(colou?r|slot|sitting|session|period|time|day|digit)s?");
    private static final Pattern BOUND = Pattern.compile(".*(earliest|latest|before|after|until|deadline).*|min|max");
    private static final Pattern YES = Pattern.compile("(allowed|permitted|available|possible|only|fixed).*");
    private static final Pattern NO =
            Pattern.compile("(forbidden|not|never|unavailable|excluded|blocked|avoid|cannot).*");
    private static final int MOST_OFFERED = 6;

    private final String source;
    private final String option;
    private final String chosen;
    private final List<Row> rows;
    private final int width;

    /**
     * The cells, not yet split or looked up, that a row gives its vertex.
     *
     * @param range whether the two cells are the first and the last color of a run
     */
    record Line(long line, int vertex, List<String> cells, boolean range) {}

    /** {@code chosen} is what follows the @ after the file's name, or the empty string. */
    ListTable(String source, String option, String chosen, SourceRows table) {
        this.source = source;
        this.option = option;
        this.chosen = chosen;
        this.rows = table.rows().stream()
                .map(row -> new Row(
                        row.line(), row.cells().stream().map(Guard::remove).toList()))
                .toList();
        this.width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    String source() {
        return source;
    }

    /** The rows that restrict their vertex. {@code colors} is null if the lists are to decide them. */
    List<Line> lines(Names vertices, @Nullable Names colors) {
        int start = 0;
        Row header = new Row(0, List.of());
        while (start < rows.size() && header.cells().size() < 2 && isAbove(start, vertices, colors)) {
            header = rows.get(start).filled().size() > 1 ? rows.get(start) : header;
            start++;
        }
        Reading reading = new Reading(header, rows.subList(start, rows.size()), vertices, colors);
        return reading.body.stream()
                .filter(row -> !row.cells().equals(reading.header.cells()))
                .flatMap(reading::line)
                .toList();
    }

    /** A row with a misspelt vertex must not pass for a header, since its constraint would be lost. */
    private boolean isAbove(int index, Names vertices, @Nullable Names colors) {
        Row row = rows.get(index);
        String first = row.filled().get(0);
        if (vertices.find(row.cell(0)) >= 0) {
            return false;
        }
        if (row.cells().stream().anyMatch(ListTable::headsVertices)
                || (row.cell(0).isEmpty() && !rows.get(rows.size() - 1).cell(0).isEmpty())) {
            return true;
        }
        List<Row> below = rows.subList(index + 1, rows.size());
        boolean marks = row.cells().size() > 2
                && below.stream()
                        .allMatch(other -> other.cells().stream().skip(1).allMatch(Cell::isMark));
        boolean namesColor = row.cells().stream()
                .anyMatch(cell -> colors != null
                        ? colors.find(cell) >= 0
                        : Names.isNumber(cell)
                                || below.stream()
                                        .anyMatch(other ->
                                                !cell.isEmpty() && other.cells().contains(cell)));
        boolean namesVertex = row.cells().stream().skip(1).anyMatch(cell -> vertices.find(cell) >= 0 && !marks);
        if (below.isEmpty() || (namesColor && !marks) || namesVertex || vertices.hasOneLike(first)) {
            return false;
        }
        // Without the colors, unknown words above unknown words may as well be a vertex that the graph lacks.
        return row.filled().size() == 1
                || marks
                || colors != null
                || !chosen.isEmpty()
                || row.cells().stream().anyMatch(cell -> is(COLOR, cell) || is(YES, cell) || is(NO, cell))
                || below.stream().allMatch(other -> Names.isNumber(other.cell(1)));
    }

    private static boolean headsVertices(String name) {
        Heading heading = Heading.of(name);
        return heading == Heading.VERTEX
                || heading == Heading.EVENT
                || heading == Heading.NAME
                || heading == Heading.KEY;
    }

    private static boolean is(Pattern words, String name) {
        return words.matcher(Heading.stem(name)).matches();
    }

    /** The columns of the rows below one header. */
    private final class Reading {
        final Row header;
        final List<Row> body;

        private final Names vertices;
        private final @Nullable Names colors;
        private final int key;
        private final List<Integer> columns;
        private final boolean marks;

        Reading(Row header, List<Row> body, Names vertices, @Nullable Names colors) {
            this.header = header;
            this.body = body;
            this.vertices = vertices;
            this.colors = colors;
            List<String> sides = List.of(chosen.replace("..", "/").split(",", 2));
            this.key = chosen.isEmpty() ? vertexColumn() : side(sides.get(0)).get(0);
            List<Integer> others = IntStream.range(0, width)
                    .filter(column -> column != key && !is(NOTE, header.cell(column)))
                    .filter(column -> column > key
                            || !header.cell(column).isEmpty()
                            || header.cells().isEmpty())
                    .boxed()
                    .toList();
            this.marks = areMarks(sides.size() > 1 ? side(sides.get(1)) : others);
            this.columns = sides.size() > 1 ? side(sides.get(1)) : marks ? others : explain(others);
        }

        private List<Integer> side(String text) {
            try {
                return Side.parse(text, header.cells(), width).columns();
            } catch (BadInput e) {
                throw new BadList(source, header.line(), "the table has no column " + BadInput.quote(text));
            }
        }

        /** The column in which the most cells are vertices. Numbers may be colors too, so its heading decides a tie. */
        private int vertexColumn() {
            int best = 0;
            long most = -1;
            for (int column = 0;
                    column < Math.max(1, Math.min(width, header.cells().size()));
                    column++) {
                boolean headed = headsVertices(header.cell(column));
                long score = 2
                                * cells(column)
                                        .filter(cell -> vertices.find(cell) >= 0)
                                        .count()
                        + (headed ? 1 : 0);
                if (score > most && (headed || column == 0 || !vertices.allNumbers())) {
                    best = column;
                    most = score;
                }
            }
            return best;
        }

        private Stream<String> cells(int column) {
            return body.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty() && !cell.equals("-"));
        }

        /** Under "Color 1, Color 2" a 1 is a color, but a list of only that color does not reach the second column. */
        private boolean areMarks(List<Integer> candidates) {
            boolean ones = candidates.stream().flatMap(this::cells).allMatch("1"::equals);
            boolean later =
                    candidates.stream().skip(1).flatMap(this::cells).findAny().isPresent();
            return candidates.size() > 1
                    && !body.isEmpty()
                    && candidates.stream()
                            .allMatch(column -> !header.cell(column).isEmpty()
                                    && cells(column).allMatch(Cell::isMark))
                    && ((ones && later)
                            || (colors == null
                                    ? !ones
                                    : candidates.stream().anyMatch(column -> colors.find(header.cell(column)) >= 0)));
        }

        /** The columns of colors, which are headed alike. Any other must be harmless, and one heading must fit the option. */
        private List<Integer> explain(List<Integer> others) {
            List<Integer> filled = others.stream()
                    .filter(column -> cells(column).findAny().isPresent())
                    .toList();
            boolean confirmed =
                    filled.stream().anyMatch(column -> is(COLOR, header.cell(column)) && mayHoldColors(column));
            List<Integer> read = filled.stream()
                    .filter(column -> !isHarmless(column, confirmed))
                    .toList();
            List<String> stems = read.stream()
                    .map(header::cell)
                    .filter(name -> !name.isEmpty())
                    .map(Heading::stem)
                    .distinct()
                    .toList();
            Pattern opposite = option.equals("--allowed") ? NO : YES;
            if (stems.size() > 1
                    || (read.isEmpty() && !filled.isEmpty())
                    || stems.stream().anyMatch(stem -> is(opposite, stem) || is(BOUND, stem))) {
                throw whichColumns(read.isEmpty() ? filled : read);
            }
            return read;
        }

        private boolean mayHoldColors(int column) {
            return colors == null
                    || cells(column)
                            .anyMatch(cell -> Cell.split(cell, List.of(",", ";", "|", " ")).stream()
                                            .anyMatch(part -> colors.find(part) >= 0 || part.endsWith("*"))
                                    || colors.find(cell) >= 0);
        }

        /** Beside a column that is headed as the colors, one that is constant, or is headed and names none, says nothing. */
        private boolean isHarmless(int column, boolean confirmed) {
            String name = header.cell(column);
            if (!confirmed
                    || name.isEmpty()
                    || (is(COLOR, name) && mayHoldColors(column))
                    || is(YES, name)
                    || is(NO, name)) {
                return false;
            }
            boolean constant = body.size() > 1
                    && cells(column).distinct().count() == 1
                    && cells(column).count() == body.size();
            boolean excludes = cells(column).anyMatch(Cell::isNo) || Heading.of(name) == Heading.STATUS;
            return constant || (!excludes && (!mayHoldColors(column) || headsVertices(name)));
        }

        private BadList whichColumns(List<Integer> candidates) {
            List<String> choices = new ArrayList<>();
            boolean bounds = candidates.size() == 2
                    && candidates.stream()
                            .allMatch(column -> is(BOUND, header.cell(column))
                                    || Heading.of(header.cell(column)) == Heading.SOURCE
                                    || Heading.of(header.cell(column)) == Heading.TARGET);
            if (bounds) {
                choices.add(choice(
                        option,
                        (candidates.get(0) + 1) + ".." + (candidates.get(1) + 1),
                        "from the first to the second"));
            }
            for (int column : candidates.subList(0, Math.min(candidates.size(), MOST_OFFERED))) {
                String name = header.cell(column);
                String fitting = is(NO, name) ? "--forbidden" : is(YES, name) ? "--allowed" : option;
                choices.add(choice(fitting, Integer.toString(column + 1), BadInput.quote(name)));
            }
            if (candidates.size() > 1 && !bounds) {
                choices.add(choice(
                        option,
                        candidates.stream()
                                .map(column -> Integer.toString(column + 1))
                                .collect(Collectors.joining("/")),
                        "all of them"));
            }
            return new BadList(
                    source,
                    header.line(),
                    "it is not clear what the columns of " + header.quoted() + " say about "
                            + (body.isEmpty() ? "a vertex" : body.get(0).quoted()) + "; give "
                            + String.join(", or ", choices));
        }

        private String choice(String fitting, String side, String meaning) {
            return fitting + " " + Doubt.word(source + "@" + (key + 1) + "," + side) + " (" + meaning + ")";
        }

        /** A row that names no color leaves its vertex free, but a row that says no to each leaves it none. */
        Stream<Line> line(Row row) {
            int vertex = vertices.find(row.cell(key));
            if (row.cell(key).isEmpty()) {
                throw new BadList(source, row.line(), "expected a vertex and its colors, found only " + row.quoted());
            } else if (vertex < 0) {
                throw new BadList(source, row.line(), vertices.unknown(row.cell(key), "vertex"));
            }
            List<Integer> filled = columns.stream()
                    .filter(column -> !row.cell(column).isEmpty()
                            && (marks || !row.cell(column).equals("-")))
                    .toList();
            List<String> cells = marks
                    ? filled.stream()
                            .filter(column -> !Cell.isNo(row.cell(column)))
                            .map(header::cell)
                            .toList()
                    : filled.stream().map(row::cell).toList();
            boolean range = chosen.contains("..");
            if (range && !filled.isEmpty() && cells.size() != 2) {
                throw new BadList(source, row.line(), "expected a first and a last color, found " + row.quoted());
            }
            return filled.isEmpty() ? Stream.of() : Stream.of(new Line(row.line(), vertex, cells, range));
        }
    }
}
