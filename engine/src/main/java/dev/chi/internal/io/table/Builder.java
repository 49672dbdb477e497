package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Guard;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.names.VertexNames;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Takes a table through its checks to a graph. Vertices are in order of appearance, and in lists those with a row first. */
final class Builder {
    private final Table table;
    private final Links links;
    private final Plan plan;
    private final NamedGraph graph;

    /** By id, its vertex plus one. */
    private final int[] vertices;

    private Builder(Links links) {
        this.table = links.table;
        this.links = links;
        this.plan = links.plan;
        this.graph = new NamedGraph(table.input);
        this.vertices = new int[table.grid.size()];
    }

    /** The graph, without its text. */
    static Entry.Parsed read(Table table) {
        Matrix matrix = Matrix.find(table);
        if (matrix != null) {
            return matrix.build();
        }
        Plan plan = Layouts.choose(table);
        List<Column> others = OtherColumns.check(table, plan);
        Links links = new Links(table, plan);
        Suspects.check(links);
        return plan.isGroups() ? new Builder(links).groups() : new Builder(links).edges(others);
    }

    /** The vertex of an id in a row, or -1 for the empty cell. */
    private int vertex(int id, int row) {
        if (id != Grid.EMPTY && vertices[id] == 0) {
            vertices[id] = 1 + graph.names.vertex(Guard.remove(table.grid.text(id)), table.line(row));
        }
        return vertices[id] - 1;
    }

    private Entry.Parsed edges(List<Column> others) {
        boolean pairs = plan.layout() == InputFormat.EDGE_LIST;
        // KONECT numbers the two sides of a bipartite graph apart.
        boolean twoModes = table.grid.comments().stream().anyMatch(line -> line.matches("%\\s*+bip\\b.*"));
        for (int link = 0; link < links.rows.length; link++) {
            int row = links.rows[link];
            int u = twoModes ? inMode("left ", links.left[link]) : vertex(links.left[link], row);
            int v = twoModes ? inMode("right ", links.right[link]) : vertex(links.right[link], row);
            if (u >= 0 && v >= 0) {
                graph.join(u, v, u == v ? table.line(row) : 0);
            }
        }
        graph.checkParallel(table.line(), pairs);
        StatedSize.checkComments(table, graph.listed());
        IntStream heads = pairs ? IntStream.empty() : IntStream.of(links.left).map(id -> vertices[id] - 1);
        long line = table.line(0);
        Entry.Parsed parsed = table.frame.size.build(
                graph, line, heads.filter(v -> v >= 0).distinct().toArray(), table.input);
        if (table.header.isEmpty()
                && others.stream()
                        .anyMatch(other ->
                                other.numeric && other.index > plan.right().first())) {
            table.input.warnings.weight(line);
        }
        String sides = " from " + table.describe(plan.left()) + " to " + table.describe(plan.right());
        String rows = Warnings.count(table.size(), "row") + (table.isHeaded() ? sides : "");
        String rest = others.isEmpty() ? "" : "; weights and other columns are ignored";
        note(table, (pairs ? "an edge list: " : "adjacency lists: ") + rows + rest);
        return parsed;
    }

    private int inMode(String mode, int id) {
        return id == Grid.EMPTY ? -1 : graph.names.vertex(mode + table.grid.text(id));
    }

    private Entry.Parsed groups() {
        IntStream.of(links.declared).forEach(id -> vertex(id, 0));
        VertexNames owners = new VertexNames(table.input);
        LongStream.Builder members = LongStream.builder();
        for (int link = 0; link < links.rows.length; link++) {
            int row = links.rows[link];
            int item = vertex(links.right[link], row);
            int left = links.left[link];
            long group = plan.left().isRow() || left == Grid.EMPTY
                    ? left - 1
                    : owners.vertex(table.grid.text(left), table.line(row));
            if (item >= 0 && group >= 0) {
                members.add(group << Integer.SIZE | item);
            }
        }
        graph.joinGroups(members.build().toArray());
        String rows = Warnings.count(table.size(), "row") + " over " + Warnings.count(graph.order(), "item");
        String groups = Warnings.count(owners.labels().size(), "") + " of " + table.describe(plan.left());
        String items = Warnings.count(graph.order(), "") + " of " + table.describe(plan.right());
        note(table, plan.left().isRow() ? "conflict groups: " + rows : "enrolments: " + groups + ", " + items);
        return graph.build(table.line());
    }

    /** Says how the table was read, and which rows were left out. */
    static void note(Table table, String reading) {
        List<String> rows =
                table.frame.skipped.stream().limit(3).map(Row::quoted).toList();
        table.input.warnings.readAs(
                table.options, reading + (rows.isEmpty() ? "" : "; skipped " + String.join(", ", rows)));
    }
}
