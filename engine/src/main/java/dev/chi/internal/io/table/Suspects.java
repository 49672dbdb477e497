package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.words.CellValue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Questions what a plan has read, where a graph that somebody meant would hardly look like it. */
final class Suspects {
    private static final List<String> JOINERS = List.of("\n", ";", "|", ",", "~", "/", " and ", "+", "&");
    private static final int FEW = 4;
    private static final int MOST_ODD = 12;

    private final Links links;
    private final Table table;
    private final Plan plan;
    private final Grid grid;

    /** The ids of the vertices. */
    private final BitSet names = new BitSet();

    private Suspects(Links links) {
        this.links = links;
        this.table = links.table;
        this.plan = links.plan;
        this.grid = table.grid;
        names.or(links.rights);
        names.or(plan.isGroups() ? links.rights : links.lefts);
    }

    static void check(Links links) {
        new Suspects(links).check();
    }

    private void check() {
        IntStream.concat(links.lefts.stream(), links.rights.stream()).forEach(this::refuseError);
        if (!table.options.empty().contains("") && links.declared.length == 0) {
            doubtOddNames();
        }
        if (!table.options.split().contains("")) {
            JOINERS.forEach(joiner -> words(id -> joins(id, joiner)).limit(1).forEach(id -> doubtJoined(id, joiner)));
            doubtSingletons();
        }
        if (plan.layout() == InputFormat.EDGE_LIST) {
            checkLoneNames();
        }
        if (table.isGuessed() && !plan.isGroups()) {
            refuseSyntax();
            doubtLists();
            doubtParts();
        }
    }

    private void refuseError(int id) {
        if (Cell.isError(grid.text(id))) {
            throw new BadInput(lineOf(id), Cell.explainError(grid.text(id)));
        }
    }

    /** A word such as "none", a few names that are unlike all others, or a number that pads or ends the rows. */
    private void doubtOddNames() {
        int[] counted = names.stream()
                .filter(id -> Cell.startsWithNumber(grid.text(id)))
                .toArray();
        int others = names.cardinality() - counted.length;
        IntStream odd = words(id -> Cell.isFiller(grid.text(id)));
        if (counted.length <= FEW ? others > counted.length + 1 : plan.isGroups() && others > FEW) {
            odd = IntStream.concat(odd, IntStream.of(counted));
        } else if (others <= FEW && counted.length > others + 1) {
            odd = IntStream.concat(
                    odd, words(id -> grid.text(id).length() > 1 && !Cell.startsWithNumber(grid.text(id))));
        }
        // Quotes vouch for a vertex of an edge, but some programs put them around every cell of a report.
        int[] ids = IntStream.concat(odd, padding())
                .filter(id -> plan.isGroups() || !grid.isQuoted(id))
                .distinct()
                .limit(MOST_ODD)
                .toArray();
        if (ids.length > 0 && !plan.isGroups() && links.lefts.get(ids[0])) {
            String name = BadInput.quote(grid.text(ids[0]));
            throw new Doubt(lineOf(ids[0]), name + " is unlike the other names; remove its row, or give --empty ''");
        } else if (ids.length > 0) {
            throw empty(lineOf(ids[0]), IntStream.of(ids).mapToObj(grid::text).toList(), "a name");
        }
    }

    /** Lists that agree without their padding bear it out. Under a header, groups have a 0 only as padding or in a run. */
    private IntStream padding() {
        int zero = grid.id("0");
        boolean first =
                !plan.right().isWide() || table.column(plan.right().first()).ids.get(zero);
        boolean pads = plan.isGroups() && table.isHeaded() && names.get(zero) && !(first && names.get(grid.id("1")));
        int nines = grid.id("999");
        boolean ends =
                plan.right().isWide() && links.rights.get(nines) && !names.get(grid.id("998")) && !plan.isGroups();
        IntStream found = IntStream.of(pads ? zero : Grid.EMPTY, ends ? nines : Grid.EMPTY)
                .filter(id -> id != Grid.EMPTY);
        return links.padding.isEmpty() || links.isSymmetric() ? found : links.padding.stream();
    }

    /** The doubt whether some values stand for nothing. */
    static Doubt empty(long line, List<String> values, String otherwise) {
        String quoted = String.join(" or ", values.stream().map(BadInput::quote).toList());
        return new Doubt(
                line,
                quoted + " may stand for nothing",
                new Answer(quoted + " is nothing", given -> given.withEmpty(Doubt.plus(given.empty(), values))),
                new Answer("it is " + otherwise, given -> given.withEmpty(Doubt.plus(given.empty(), List.of("")))));
    }

    /** Whether a name is other names with a joiner between them. After a sign that only lists have, one is enough. */
    private boolean joins(int id, String joiner) {
        if (!grid.text(id).contains(joiner) || links.declared.length > 0) {
            return false;
        }
        List<String> parts = Cell.split(grid.text(id), List.of(joiner));
        long known = parts.stream().filter(part -> names.get(grid.id(part))).count();
        boolean listing = JOINERS.indexOf(joiner) < JOINERS.indexOf(" and ") && (plan.isGroups() || !grid.isQuoted(id));
        boolean announced =
                plan.isGroups() && Heading.isPlural(table.name(plan.right().first()));
        return parts.size() > 1 && (known == parts.size() || (listing && (known > 0 || announced)));
    }

    private void doubtJoined(int id, String joiner) {
        String question = BadInput.quote(grid.text(id)) + " may be several names in one cell";
        boolean asked = table.options.split().contains(joiner);
        throw new Doubt(lineOf(id), question, asked ? List.of(split("")) : List.of(split(joiner), split("")));
    }

    private Answer split(String joiner) {
        List<String> joiners = Doubt.plus(Links.separators(table, plan), List.of(joiner));
        String meaning = joiner.isEmpty() ? "it is one name" : BadInput.quote(joiner) + " separates names";
        Answer split = new Answer(meaning, given -> given.withSplit(joiners));
        return plan.isGroups() || joiner.isEmpty()
                ? split
                : plan.as(InputFormat.ADJACENCY_LIST).answer(table).and(split);
    }

    /** Groups that never hold two items have been split wrongly, or are not the groups. */
    private void doubtSingletons() {
        if (!plan.isGroups() || names.cardinality() < 2 || table.isImplied()) {
            return;
        }
        long[] arcs = links.arcs();
        if (IntStream.range(1, arcs.length)
                .noneMatch(i -> arcs[i] != arcs[i - 1] && (arcs[i] ^ arcs[i - 1]) >> Integer.SIZE == 0)) {
            List<Answer> splits = Doubt.plus(JOINERS, List.of(" ")).stream()
                    .filter(joiner -> !table.options.split().contains(joiner)
                            && words(id -> grid.text(id).contains(joiner)).count() > 0)
                    .map(this::split)
                    .toList();
            String question = "no group has two items, so this may be a table of vertices, or be split in another way";
            boolean open = splits.isEmpty() && table.isGuessed() && table.filtered.isEmpty();
            throw open ? Layouts.unsettled(table, question) : new Doubt(table.line(), question, splits);
        }
    }

    /** A vertex without edges stands alone under a header, or completes the numbers from 1. */
    private void checkLoneNames() {
        boolean merged = table.column(plan.left().first()).filled < table.size();
        if (merged
                && table.header.isEmpty()
                && table.isGuessed()
                && table.options.columns().isEmpty()) {
            throw Layouts.doubt(table, "a first name is missing, and may be the one above", List.of(plan));
        }
        if (table.column(plan.right().first()).filled == table.size()) {
            return;
        }
        int[] alone = links.all()
                .filter(link -> links.right[link] == Grid.EMPTY && links.left[link] != Grid.EMPTY)
                .toArray();
        BitSet joined = (BitSet) links.rights.clone();
        links.all().filter(link -> links.right[link] != Grid.EMPTY).forEach(link -> joined.set(links.left[link]));
        long count = names.cardinality();
        boolean stated = !table.header.isEmpty()
                || names.stream()
                        .map(id -> (int) CellValue.wholeNumber(grid.text(id)))
                        .allMatch(number -> number > 0 && number <= count);
        for (int link : alone) {
            int id = links.left[link];
            int row = links.rows[link];
            String cell = table.row(row).cell(plan.right().first());
            boolean unsplit = !table.has(row, Trait.PADDED)
                    && table.width(row) == 1
                    && grid.text(id).matches("(?s).*[\\s,;|].*");
            if (joined.get(id) && table.at(row, plan.right().first()) != Grid.EMPTY) {
                throw empty(table.line(row), List.of(cell), "a name");
            } else if (cell.isEmpty() && ((joined.get(id) && !merged) || !stated || (unsplit && !grid.isQuoted(id)))) {
                throw new BadInput(
                        table.line(row),
                        "expected two names, found one (" + table.row(row).quoted() + ")");
            }
            boolean opens = link == 0
                    && !joined.isEmpty()
                    && !Heading.namesBothEnds(table.header)
                    && !table.column(plan.right().first()).is(Heading.NEIGHBOR);
            if (table.isGuessed()
                    && !grid.isQuoted(id)
                    && (opens || grid.text(id).split(" ", 4).length > 3)) {
                List<String> full =
                        Doubt.plus(table.options.rows(), List.of((plan.right().first() + 1) + "!="));
                String question = BadInput.quote(grid.text(id)) + " may be a vertex without edges, or a remark";
                throw new Doubt(
                        table.line(row),
                        question,
                        plan.answer(table),
                        new Answer("only full rows", given -> given.withRows(full)));
            }
        }
    }

    /** Brackets and operators in a name show that the rows were split wrongly. Fractions and times are measurements. */
    private void refuseSyntax() {
        for (int id : words(id -> !grid.isQuoted(id))
                .limit(table.isHeaded() ? 0 : Long.MAX_VALUE)
                .toArray()) {
            if (NameShape.isSyntax(grid.text(id))) {
                String cause = " has brackets or punctuation that no name would; if it is one, give --input-format ";
                throw new BadInput(lineOf(id), BadInput.quote(grid.text(id)) + cause + plan.layout());
            }
        }
        Column left = table.column(plan.left().first());
        if ((left.hasFractions() && !Heading.namesBothEnds(table.header))
                || (table.width > 2 && left.filled > 0 && left.all(Cell::isTime))) {
            throw Layouts.doubt(
                    table, table.describe(left.side) + " seems to hold measurements, not vertices", List.of(plan));
        }
    }

    /** Lists name each edge from both ends, or else their neighbors are of the same kind as their vertices. */
    private void doubtLists() {
        long[] arcs = plan.layout() == InputFormat.ADJACENCY_LIST ? links.arcs() : new long[0];
        long answered = Links.answered(arcs);
        if (answered == arcs.length) {
            return;
        }
        boolean rowless = links.rights.stream().anyMatch(id -> !links.lefts.get(id));
        boolean numbers = words(id -> true).findAny().isEmpty();
        boolean repeats = links.hasLoop() || Arrays.stream(arcs).distinct().count() < arcs.length;
        long kinds = names.stream()
                .mapToObj(id -> NameShape.of(grid.text(id)))
                .distinct()
                .count();
        Column left = table.column(plan.left().first());
        boolean alike = Pairs.areEnds(left, table.column(plan.right().first()))
                && (table.isHeaded() || !left.any(NameShape::isWords));
        boolean apart = !links.lefts.intersects(links.rights) && !alike;
        if (apart || (numbers ? repeats || (answered > 0 && rowless) : rowless && answered > 0 && kinds > 1)) {
            Plan groups = plan.as(InputFormat.GROUPS);
            Plan counted =
                    Plan.lists(plan.left(), numbers ? table.from(plan.right().first() + 1) : plan.right());
            String question =
                    "the rows do not agree as lists of neighbors do, and may be groups, or have counts or weights";
            throw Layouts.doubt(table, question, List.of(plan, groups, groups.turned(), counted));
        }
    }

    /** Rows after a gap may be another graph if they repeat an edge, or are lists that name no vertex above. */
    private void doubtParts() {
        if (table.size() == 0
                || table.line(table.size() - 1) - table.line(0) < table.size()
                || !table.anyRow(table::followsGap)) {
            return;
        }
        Set<Long> earlier = new HashSet<>();
        BitSet named = new BitSet();
        for (int link = 0, start = 0; link < links.rows.length; link++) {
            int row = links.rows[link];
            boolean opens = table.followsGap(row) && links.rows[link - 1] != row;
            for (; opens && start < link; start++) {
                earlier.add(links.arc(start));
                named.set(links.right[start]);
            }
            boolean fresh = opens
                    && plan.layout() == InputFormat.ADJACENCY_LIST
                    && !table.followsGap(row - 1)
                    && row > 1
                    && !named.get(links.left[link])
                    && !named.get(links.right[link]);
            if (links.right[link] != Grid.EMPTY && (fresh || earlier.contains(links.arc(link)))) {
                String question = "another graph may have started by line " + table.line(row)
                        + "; a line \"Graph 2\" would say so";
                throw Layouts.doubt(table, question, List.of(plan));
            }
        }
    }

    /** The vertices that are no numbers, and pass a test. */
    private IntStream words(IntPredicate test) {
        return names.stream().filter(id -> !grid.isNumber(id) && test.test(id));
    }

    private long lineOf(int id) {
        int link = links.all()
                .filter(i -> links.right[i] == id || (links.lefts.get(id) && links.left[i] == id))
                .findFirst()
                .orElse(0);
        return table.line(links.rows[link]);
    }
}
