package dev.chi.internal.io.table;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges a table that was read as edges by all of its rows. Any two columns make a graph, so the evidence that it is the
 * right one is a header that names two ends, or vertices that stand in both columns.
 */
final class EdgeEvidence {
    /** So few names in both columns are namesakes. */
    private static final int NAMESAKES_ONE_IN = 20;

    /** From this many edges on, an edge that touches no other is an exception. */
    private static final int MANY_EDGES = 6;

    private static final int STRAY_WORDS = 3;

    private static final Pattern ROW_OF_NUMBERS = Pattern.compile("\\d++ \\d++ \\d[\\d ]*+");
    private static final Pattern SENTENCE = Pattern.compile("(?:\\S++\\s++){8}.*");
    private static final Pattern MARK = Pattern.compile("(?i)yes|no|true|false");

    private static final String AS_EDGES = "--input-format edge-list";

    private static final Pattern PAIR = Pattern.compile("\\(?(\\d++|\\p{L}) ?[-,] ?(\\d++|\\p{L})\\)?");

    private final Table table;
    private final NamedGraph graph;
    private final Sides sides;
    private final int source;
    private final int target;
    private final List<String> sources = new ArrayList<>();
    private final List<String> targets = new ArrayList<>();
    private int shared;

    EdgeEvidence(Table table, EdgeColumns columns, NamedGraph graph, Sides sides) {
        this.table = table;
        this.graph = graph;
        this.sides = sides;
        this.source = Math.max(0, columns.source());
        this.target = columns.target() < 0 ? 1 : columns.target();
        for (int v = 0; v < graph.order(); v++) {
            if (sides.asSource(v) > 0) {
                sources.add(graph.names.labels().get(v));
            }
            if (sides.asTarget(v) > 0) {
                targets.add(graph.names.labels().get(v));
                shared += sides.asSource(v) > 0 ? 1 : 0;
            }
        }
    }

    /** Refuses the graph, or warns, where the rows may mean something else. */
    void check(Graph built) {
        if (!table.isGuessed()) {
            if (isApart() && Role.of(table.name(source)).isPerson() && Role.of(table.name(target)) == Role.EVENT) {
                warn(
                        "each row is read as an edge between a student and an exam; without --input-format, the exams of each student conflict");
            }
            return;
        }
        if (table.options().columns().isEmpty()) {
            checkNames();
        }
        checkFirstRows(built);
        if (table.options().header() == null) {
            refuseStrayWord();
        }
        if (isApart() && !table.options().mergeNames() && graph.names.areSpelledApart(sources, targets)) {
            throw new BadInput(
                    table.line(),
                    "the two columns spell their names differently, as 7 and 7.0; --merge-names makes them one, and "
                            + AS_EDGES + " keeps them apart");
        }
        if (built.size() > 1 && !ColumnNames.areEnds(table.name(source), table.name(target))) {
            checkMeaning(built);
        }
    }

    private void checkNames() {
        boolean announced = ColumnNames.holdsNeighbors(table.name(target)) && !ColumnNames.namesBothEnds(table.names());
        refuseLists(target, ListCells.separator(table.data(), source, target, announced));
        refuseLists(source, ListCells.separator(table.data(), target, source, false));
        graph.names.refuseLists(table.line(), "put one edge on each row, or give " + AS_EDGES + " if it is one name");
        if (graph.listed() > 1
                && graph.order() == 2 * graph.listed()
                && graph.names.labels().stream()
                        .allMatch(name -> PAIR.matcher(name).matches())) {
            throw new BadInput(
                    table.line(),
                    "each cell seems to be an edge of its own; put one edge on each row, or give " + AS_EDGES
                            + " if they are names");
        }
        if (shared == 0 && graph.listed() > 1) {
            refuseSurrounds();
            refuseAll(ROW_OF_NUMBERS, targets, "a row of numbers; separate all cells alike");
        }
        if (shared == 0
                && !ColumnNames.areEnds(table.name(source), table.name(target))
                && graph.names.labels().stream().anyMatch(SENTENCE.asMatchPredicate())) {
            throw new BadInput(
                    table.line(), "the lines read like prose; give " + AS_EDGES + " if they are pairs of names");
        }
        if (graph.listed() > 2) {
            refuseAll(MARK, graph.names.labels(), "a mark; --input-format groups reads marks under names");
        }
        int none = graph.names.find("-1");
        if (none >= 0
                && sides.asSource(none) == 0
                && graph.names.labels().stream()
                                .filter(name -> CellValue.wholeNumber(name) < 0)
                                .count()
                        == 1) {
            throw new BadInput(
                    table.line(), "-1 seems to stand for no vertex; remove it, or give " + AS_EDGES + " if it is one");
        }
    }

    private void refuseAll(Pattern kind, List<String> names, String what) {
        if (names.stream().allMatch(kind.asMatchPredicate())) {
            throw new BadInput(
                    table.line(),
                    BadInput.quote(names.get(0)) + " seems to be " + what + ", or give " + AS_EDGES
                            + " if it is a name");
        }
    }

    /** Refuses two columns that are apart only by what stands around all names of one, as in {@code <a,b>}. */
    private void refuseSurrounds() {
        Surround left = Surround.of(sources);
        Surround right = Surround.of(targets);
        Set<String> inner = sources.stream().map(left::strip).collect(Collectors.toSet());
        if (2 * targets.stream().map(right::strip).filter(inner::contains).count()
                > Math.min(sources.size(), targets.size())) {
            boolean starts = right.after().isEmpty();
            String mark = starts ? left.before() + left.after() + right.before() : right.after();
            throw new BadInput(
                    table.line(),
                    "every row " + (starts ? "has " : "ends in ") + BadInput.quote(mark.strip())
                            + "; remove it if it is only punctuation, or give " + AS_EDGES
                            + " if it is part of the names");
        }
    }

    /** Refuses a word in the first or last rows, as in "Instance 3" or "colors 4", where all other names are numbers. */
    private void refuseStrayWord() {
        List<String> words = graph.names.labels().stream()
                .filter(name -> !CellValue.of(name).isNumber())
                .limit(STRAY_WORDS + 1)
                .toList();
        if (words.size() > STRAY_WORDS
                || graph.order() - words.size() <= STRAY_WORDS
                || !table.names().isEmpty()) {
            return;
        }
        for (String word : words) {
            int vertex = graph.names.find(word);
            if (sides.asSource(vertex) + sides.asTarget(vertex) > 1 || word.matches("(?i)[st]|.*\\d.*")) {
                return;
            }
        }
        for (String word : words) {
            Row top = table.data().stream()
                    .limit(words.size())
                    .filter(row -> row.cells().contains(word))
                    .findFirst()
                    .orElse(null);
            if (top != null || sides.isInLastRow(graph.names.find(word))) {
                throw new BadInput(
                        top == null ? table.input().line : top.line(),
                        BadInput.quote(word) + " stands once among numbers, as in a title or a remark; "
                                + (top == null ? "remove its row" : "--skip-lines " + top.line() + " passes over it")
                                + ", and " + AS_EDGES + " reads it as a vertex");
            }
        }
    }

    private void refuseLists(int column, char withinCells) {
        for (Row row : table.data()) {
            if (ListCells.split(row.cell(column), withinCells).size() > 1) {
                throw new BadInput(
                        row.line(),
                        row.quoted()
                                + " has several names in one cell; give --input-format adjacency-list if they are the neighbors of the first, --input-format groups if they all conflict, or "
                                + AS_EDGES + " if it is one name");
            }
        }
    }

    /** A header in unknown words, or a title of two, is an edge at the top that touches no other. */
    private void checkFirstRows(Graph built) {
        // Words that blanks separate may be a title, with the header below it.
        boolean headed = !table.names().isEmpty()
                && (table.dialect().separator() != Dialect.BLANKS
                        || table.names().stream().anyMatch(ColumnNames::isCommon)
                        || ColumnNames.likePair(table.names()) != null
                        || ColumnNames.namesBothEnds(table.names()));
        if (headed
                || table.options().header() != null
                || table.sample().extension().matches("edgelist|ncol")) {
            return;
        }
        List<Row> top = table.data().stream()
                .limit(Dialect.MAX_TITLES)
                .takeWhile(this::mayBeHeader)
                .toList();
        if (top.isEmpty()
                || (built.size() == 1 && !ColumnNames.series(top.get(0).cells()).holdsItems())) {
            return;
        }
        long loneEdges = IntStream.range(0, built.order())
                        .filter(v -> built.degree(v) == 1 && built.degree(built.neighbor(v, 0)) == 1)
                        .count()
                / 2;
        long others = built.size() - top.size();
        Row last = top.get(top.size() - 1);
        String skip =
                top.size() == 1 && table.preamble().skipped().isEmpty() ? "--header" : "--skip-lines " + last.line();
        if (isApart() && others > 2 && built.size() > loneEdges) {
            throw question(skip + " ", "if " + last.quoted() + " is no header but an edge, give --no-header");
        }
        if (loneEdges == top.size()
                && (others >= MANY_EDGES || (others > 0 && others >= built.order() - 2L * top.size()))) {
            throw new BadInput(
                    last.line(),
                    last.quoted() + " may be a header or an edge, as its names appear nowhere else; " + skip
                            + " skips it, and --no-header reads it");
        }
        warn("read " + last.quoted() + " as data, though its names appear nowhere else; " + skip
                + " skips it, and --no-header confirms it");
    }

    private boolean mayBeHeader(Row row) {
        List<String> names = List.of(row.cell(source), row.cell(target));
        boolean letters = names.stream().allMatch(name -> name.length() == 1);
        return (row.filled().size() == 2
                        || row.filled().stream()
                                .noneMatch(cell -> CellValue.of(cell).isNumber() || cell.startsWith("{")))
                && (!letters || String.join("", names).matches("(?i)uv|ij|xy"))
                && names.stream()
                        .anyMatch(name -> name.chars().noneMatch(Character::isDigit)
                                || table.data().size() == 1
                                || !isUsual(name))
                && names.stream()
                        .map(graph.names::find)
                        .allMatch(v -> v >= 0 && sides.asSource(v) + sides.asTarget(v) == 1);
    }

    private boolean isUsual(String name) {
        String stem = name.replaceAll("\\d", "");
        Predicate<String> alike = ColumnNames.isCommon(stem)
                ? other -> other.startsWith(stem)
                : other -> NameShape.of(other).equals(NameShape.of(name));
        return graph.names.labels().stream().filter(alike).limit(3).count() > 2;
    }

    /** Whether the two columns name different things, so that the graph is bipartite by construction. */
    private boolean isApart() {
        return shared == 0 || shared * NAMESAKES_ONE_IN < Math.min(sources.size(), targets.size());
    }

    private void checkMeaning(Graph built) {
        Role first = Role.of(table.name(source));
        Role second = Role.of(table.name(target));
        boolean headed = !ColumnNames.saysNothing(table.name(source), table.name(target));
        boolean numbers = graph.numbers().getMin() >= 0;
        boolean oneRowEach = sources.size() >= graph.listed();
        boolean describes =
                second == Role.VALUE || second == Role.PERSONS || (second == Role.NAME && first == Role.KEY);
        boolean scattered = !numbers || (table.rises(source) && graph.numbers().getMax() > 4L * graph.order());
        boolean counts = isApart()
                && graph.listed() > 3
                && table.isNumeric(target)
                && scattered
                && (numbers || !NameShape.of(sources.get(0)).equals(NameShape.of(targets.get(0))));
        if (oneRowEach && (headed ? describes && (isApart() || numbers) : counts)) {
            throw new BadInput(
                    table.line(),
                    "each name of " + table.describe(source)
                            + " has one value beside it, as in a table of vertices and not of edges; " + AS_EDGES
                            + " reads each row as an edge");
        }
        boolean known = Stream.of(first, second).anyMatch(role -> role.isPerson() || role == Role.EVENT);
        if (!isApart()) {
            // Students and exams that are both numbered from 1 meet by chance.
            boolean lopsided = 2 * Math.min(sources.size(), targets.size()) < Math.max(sources.size(), targets.size());
            boolean loops = table.hasLoop(source, target);
            boolean twoKinds = ColumnNames.areTwoKinds(table.name(source), table.name(target));
            if (headed && numbers && (twoKinds || (known ? loops || lopsided : loops && lopsided))) {
                throw question("", asEdges());
            }
            return;
        }
        Set<String> shapes = graph.names.labels().stream().map(NameShape::of).collect(Collectors.toSet());
        boolean oneKind = shapes.size() == 1
                && !shapes.contains(NameShape.WORDS)
                && (!numbers || graph.numbers().getMax() <= 2L * graph.order());
        boolean title = oneKind && !known && table.dialect().separator() == Dialect.BLANKS;
        if (headed && !title) {
            throw question("", asEdges());
        }
        // R101 and CS101 have one shape, but a bipartite graph would call its sides u1 and v1.
        boolean twoStems = oneKind
                && Collections.disjoint(stems(sources), stems(targets))
                && stems(graph.names.labels()).stream().anyMatch(stem -> stem.length() > 1);
        if ((!oneKind || twoStems)
                && sources.size() > 1
                && targets.size() > 1
                && built.size() > Math.max(sources.size(), targets.size())) {
            warn(
                    "the two columns share no name, and are read as edges; if the rows are enrolments, give --input-format groups "
                            + Table.columnsOption(source, target));
        }
    }

    private static Set<String> stems(List<String> names) {
        return names.stream().map(name -> name.replaceAll("\\P{L}", "")).collect(Collectors.toSet());
    }

    private String asEdges() {
        return AS_EDGES + (table.names().size() > 2 ? " " + Table.columnsOption(source, target) : "")
                + " reads each row as an edge";
    }

    /** The refusal of two columns that may be enrolments, either way round, or edges. */
    private BadInput question(String prefix, String otherwise) {
        boolean reversed = Role.of(table.name(source)) == Role.EVENT
                || Role.of(table.name(target)).isPerson();
        List<Integer> persons = Role.columns(table.names(), Role.PERSON_ID, Role.PERSON);
        List<Integer> events = Role.columns(table.names(), Role.EVENT);
        boolean free = table.chosen().isEmpty() && persons.isEmpty() != events.isEmpty();
        int first = reversed ? target : source;
        int second = reversed ? source : target;
        int owner = free && !persons.isEmpty() ? persons.get(0) : first;
        int item = free && !events.isEmpty() && !events.contains(first) && !events.contains(second)
                ? events.get(0)
                : owner == first ? second : first;
        boolean more = table.data().stream().anyMatch(row -> row.filled().size() > 2);
        return new BadInput(
                table.line(),
                table.describe(source) + " and " + table.describe(target) + " seem to name different things; "
                        + prefix + "--input-format groups " + Table.columnsOption(owner, item)
                        + " reads enrolments, in which the items of " + table.describe(item)
                        + " conflict if they share one of " + table.describe(owner)
                        + (more
                                ? " (other columns can be chosen too)"
                                : " (" + Table.columnsOption(item, owner) + " is the other way round)")
                        + "; " + otherwise);
    }

    private void warn(String text) {
        table.input().warnings.warn(Warnings.Kind.HEADER, table.line(), text);
    }
}
