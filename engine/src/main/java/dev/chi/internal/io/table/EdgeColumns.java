package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises an edge list, and says which of its columns hold the two vertices and what else a row may have.
 *
 * @param source the first vertex's column; with {@code target}, -1 for the first two cells that are not empty
 * @param width the most cells that a row may have before the table stops looking like an edge list
 * @param weightsOnly whether further cells must be numbers or NetworkX attributes
 */
record EdgeColumns(int source, int target, int width, boolean weightsOnly) {
    private static final Pattern CONNECTOR = Pattern.compile("[-<=>~&:\u2013\u2014\u2192\u2194]{1,4}");
    private static final int WIDEST_SEARCHED = 16;
    private static final int ANY = Integer.MAX_VALUE;

    /** Two vertices, a weight and a time. */
    static final int WIDEST_ROW = 4;

    static Optional<Candidate> recognise(Table table) {
        List<String> names = table.names();
        int source = ColumnNames.sourceColumn(names);
        int target = ColumnNames.targetColumn(names);
        // "From" and "To" may be the hours of an exam.
        boolean named = source >= 0
                && target >= 0
                && !table.cells(source).stream().allMatch(cell -> cell.matches("\\d++[:/.-]\\d.*"));
        if (!hasNames(table) && edgeRows(table).stream().anyMatch(row -> !isEdge(table, row))) {
            return Optional.empty();
        }
        return Optional.of(new Candidate(
                named ? Candidate.Evidence.HEADER : Candidate.Evidence.PAIRS,
                "edges (--input-format edge-list)",
                () -> parser(table)));
    }

    static Parser parser(Table table) {
        List<Integer> chosen = table.chosen();
        EdgeColumns columns = !chosen.isEmpty()
                ? new EdgeColumns(chosen.get(0), chosen.get(1), ANY, false)
                : hasNames(table) ? named(table) : unnamed(table);
        return new EdgeListParser(
                table, table.isGuessed() ? columns : new EdgeColumns(columns.source, columns.target, ANY, false));
    }

    /** "V1, V2, V3" says nothing of what the third column holds, and nor does a row that states the size. */
    private static boolean hasNames(Table table) {
        ColumnNames.Series series = ColumnNames.series(table.names());
        return !table.names().isEmpty()
                && !(series.start() == 0 && series.length() > 2 && !series.holdsItems())
                && (table.name(0).isEmpty()
                        || !table.names().stream().allMatch(name -> CellValue.wholeNumber(name) >= 0));
    }

    /** The sampled rows, without those at the top that may state the size. */
    private static List<Row> edgeRows(Table table) {
        List<Row> data = table.data();
        int sizes = data.size() > 1 && StatedSize.ofNumbers(data.get(0)).isStated() ? 1 : 0;
        sizes += sizes == 1
                        && data.size() > 2
                        && data.get(0).filled().size() == 1
                        && data.get(1).filled().size() == 1
                ? 1
                : 0;
        return data.subList(sizes, data.size());
    }

    /** Whether a row under no header is two names and perhaps weights. One name is left for the parser to explain. */
    private static boolean isEdge(Table table, Row row) {
        List<String> cells =
                row.filled().stream().takeWhile(cell -> !cell.startsWith("{")).toList();
        if (cells.size() <= 2 || ColumnNames.isFooter(cells.get(0))) {
            return true;
        }
        if (CONNECTOR.matcher(row.cell(1)).matches()) {
            return cells.size() == 3;
        }
        // "1 2 3" beside "3 4" may be groups, adjacency lists, or edges of which some have weights.
        boolean ragged = cells.stream().allMatch(cell -> CellValue.wholeNumber(cell) >= 0)
                && Dialect.body(edgeRows(table)).get(0).filled().size()
                        != row.filled().size();
        return !ragged
                && cells.size() <= WIDEST_ROW
                && cells.stream().skip(2).allMatch(cell -> CellValue.of(cell).isNumber());
    }

    static Row firstMisfit(Table table) {
        return edgeRows(table).stream()
                .filter(row -> !isEdge(table, row))
                .findFirst()
                .orElseThrow();
    }

    private static EdgeColumns unnamed(Table table) {
        List<Row> data = edgeRows(table);
        if (!data.isEmpty()
                && data.stream().allMatch(row -> CONNECTOR.matcher(row.cell(1)).matches())) {
            return new EdgeColumns(0, 2, 3, false);
        }
        int most = data.stream().mapToInt(row -> row.filled().size()).max().orElse(2);
        boolean numbered =
                data.stream().allMatch(row -> CellValue.of(row.filled().get(0)).isNumber());
        if (table.isGuessed() && most > 2) {
            refuseIfOtherColumnsFit(table, data);
        }
        int[] used = usedColumns(data);
        boolean aligned = table.dialect().separator() == '\t' || used.length < 2;
        return new EdgeColumns(
                aligned ? -1 : used[0],
                aligned ? -1 : used[1],
                numbered ? Math.min(most, WIDEST_ROW) : WIDEST_ROW,
                true);
    }

    private static void refuseIfOtherColumnsFit(Table table, List<Row> data) {
        boolean allNumbers =
                data.stream().allMatch(row -> row.filled().stream().allMatch(cell -> CellValue.wholeNumber(cell) >= 0));
        if (allNumbers
                && data.stream().map(row -> row.filled().size()).distinct().count() > 1) {
            throw TableDetector.unexplained(
                    table,
                    data.stream()
                            .filter(row -> row.filled().size() > 2)
                            .findFirst()
                            .orElseThrow());
        }
        // In "edge 1 2" and "1 to 2", the numbers belong together.
        int word = IntStream.range(0, 2)
                .filter(column -> data.stream()
                        .noneMatch(row -> CellValue.of(row.cell(column)).isNumber()))
                .findFirst()
                .orElse(-1);
        boolean third = data.stream().allMatch(row -> CellValue.wholeNumber(row.cell(2)) >= 0);
        if (third && word >= 0 && data.stream().allMatch(row -> CellValue.wholeNumber(row.cell(1 - word)) >= 0)) {
            throw twoPairs(table, new int[] {1 - word, 2}, new int[] {0, 1});
        }
        if (third && table.seemsIndexed()) {
            throw twoPairs(table, new int[] {1, 2}, new int[] {0, 1});
        }
    }

    private static EdgeColumns named(Table table) {
        int width = table.names().size();
        // The header may leave a last column of weights unnamed.
        boolean oneMore = ColumnNames.namesBothEnds(table.names())
                && table.data().stream().allMatch(row -> row.cells().size() > width);
        int[] pair = ColumnNames.namesBothEnds(table.names())
                ? new int[] {ColumnNames.sourceColumn(table.names()), ColumnNames.targetColumn(table.names())}
                : likeliestPair(table);
        return new EdgeColumns(pair[0], pair[1], width + (oneMore ? 1 : 0), false);
    }

    /** The two ends of an edge have words in common, or like names, or are the first columns that could be vertices. */
    private static int[] likeliestPair(Table table) {
        List<int[]> pairs = pairsSharingWords(table);
        int[] alike = ColumnNames.likePair(table.names());
        List<Integer> open = IntStream.range(0, table.names().size())
                .filter(column -> !table.name(column).isEmpty())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < Math.min(open.size(), WIDEST_SEARCHED) && open.size() > 2; i++) {
            int column = open.get(i);
            if (Role.of(table.name(column)) == Role.VALUE
                    || (i == 0
                            && (ColumnNames.labelsRows(table.name(column))
                                    ? !hasPartner(table, column)
                                    : column == 0 && table.seemsIndexed()))) {
                open.remove(i--);
            }
        }
        int[] first = open.size() < 2 ? new int[] {0, 1} : new int[] {open.get(0), open.get(1)};
        ColumnNames.Series series = ColumnNames.series(table.names());
        boolean firstRelated = !table.shared(first[0], first[1]).isEmpty();
        int[] pair = alike != null && (series.holdsItems() || alike[0] <= first[1] || !firstRelated)
                ? alike
                : pairs.isEmpty() ? first : pairs.get(0);
        if (!table.isGuessed()) {
            return pair;
        }
        for (int[] other : pairs) {
            boolean touches = IntStream.of(other).anyMatch(column -> column == pair[0] || column == pair[1]);
            boolean same = Arrays.equals(pair, other)
                    || (!touches && table.areEquivalent(pair[0], other[0]) && table.areEquivalent(pair[1], other[1]));
            if (!same && touches) {
                throw TableDetector.unexplained(
                        table, Objects.requireNonNull(table.preamble().header()));
            }
            if (!same && alike == null) {
                throw twoPairs(table, pair, other);
            }
        }
        if (alike == null && pairs.isEmpty() && open.size() > 2) {
            doubtNumbers(table, pair, open.get(2));
        }
        return pair;
    }

    /** Whether a column named like a key holds vertices after all, as "ID" does before "Neighbor ID". */
    private static boolean hasPartner(Table table, int column) {
        return !table.rises(column) && Role.of(table.name(column + 1)) == Role.NEIGHBOR;
    }

    /** Among columns of numbers, only a loop or a lack of common vertices speaks against the first two. */
    private static void doubtNumbers(Table table, int[] pair, int third) {
        boolean firstFits = !table.hasLoop(pair[0], pair[1])
                && !table.shared(pair[0], pair[1]).isEmpty();
        for (int column : pair) {
            if (!firstFits
                    && !table.hasLoop(column, third)
                    && !table.shared(column, third).isEmpty()) {
                throw twoPairs(table, pair, new int[] {column, third});
            }
        }
    }

    private static BadInput twoPairs(Table table, int[] one, int[] other) {
        return new BadInput(
                table.line(),
                "the ends of each edge may be "
                        + Stream.of(one, other)
                                .map(pair -> table.describe(pair[0]) + " and " + table.describe(pair[1]) + " ("
                                        + Table.columnsOption(pair[0], pair[1]) + ")")
                                .collect(Collectors.joining(", or ")));
    }

    static List<int[]> pairsSharingWords(Table table) {
        int width = Math.min(
                WIDEST_SEARCHED,
                table.data().stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        List<int[]> pairs = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            for (int other = column + 1; other < width; other++) {
                if (table.sharesWords(column, other)) {
                    pairs.add(new int[] {column, other});
                }
            }
        }
        return pairs;
    }

    private static int[] usedColumns(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .limit(2)
                .toArray();
    }
}
