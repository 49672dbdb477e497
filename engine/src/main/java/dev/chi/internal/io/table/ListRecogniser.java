package dev.chi.internal.io.table;

import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Recognises adjacency lists: by their colons, their extension or their header, or by naming each edge from both ends. */
final class ListRecogniser {
    /** In the sample of a long file, this many answered entries are no coincidence. */
    static final int CONVINCING = 16;

    private ListRecogniser() {}

    static Optional<Candidate> recognise(Table table) {
        if (table.sample().extension().equals("adjlist") || ListLayout.hasColons(table.sample())) {
            return candidate(Candidate.Evidence.MARK, table, () -> layout(table));
        }
        boolean indexed = !table.names().isEmpty()
                && table.name(0).isEmpty()
                && table.rises(0)
                && !table.cells(0).isEmpty();
        if (indexed || ColumnNames.namesBothEnds(table.names())) {
            return Optional.empty();
        }
        ListLayout plain = ListLayout.of(table.sample(), table.options());
        return Stream.of(plain, plain.belowOneMoreTitle())
                .filter(Objects::nonNull)
                .filter(layout -> isEvident(layout, ListRows.of(table, layout)))
                .findFirst()
                .flatMap(layout -> candidate(
                        Candidate.Evidence.SYMMETRY,
                        table,
                        () -> ListRows.of(table, layout).settle()));
    }

    /** The layout of rows that are known to be adjacency lists. */
    static ListLayout layout(Table table) {
        ListLayout plain = ListLayout.of(table.sample(), table.options());
        ListLayout titled = plain.colons() ? null : plain.belowOneMoreTitle();
        boolean below = titled != null
                && !ListRows.of(table, plain).isMutual()
                && ListRows.of(table, titled).isMutual();
        return ListRows.of(table, titled != null && below ? titled : plain).settle();
    }

    private static Optional<Candidate> candidate(
            Candidate.Evidence evidence, Table table, Supplier<ListLayout> layout) {
        return Optional.of(new Candidate(
                evidence,
                "a vertex and its neighbors (--input-format adjacency-list)",
                () -> new AdjacencyListParser(table.input(), layout.get())));
    }

    private static boolean isEvident(ListLayout layout, ListRows lists) {
        if (!lists.hasOneRowEach()) {
            return false;
        }
        Row header = layout.preamble().header();
        boolean announced = header != null
                && ColumnNames.holdsNeighbors(header.cell(1))
                && (ColumnNames.series(header.cells()).start() == 1
                        || (header.cells().size() == 2
                                && layout.preamble().data().stream()
                                        .anyMatch(row -> row.cells().size() != 2)));
        if (announced || layout.withinCells() != ListCells.NONE) {
            return lists.isLinked() || (header != null && announced && !ColumnNames.labelsRows(header.cell(0)));
        }
        return lists.isMutual();
    }
}
