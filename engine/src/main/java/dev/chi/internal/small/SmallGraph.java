package dev.chi.internal.small;

import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * One graph6 or sparse6 record after another, in the same frames. Opening a record finds what its table or group knows.
 * All else is done on request, by the cheapest method that applies, and what is large, hard or unusual is given up. One
 * thread owns it.
 */
public final class SmallGraph {
    /** Groups begin when small records that needed the tree outnumber the others by this many. */
    private static final int LEAD = 8;

    /** After this many groups, single records show again whether a cheaper method has come to apply. */
    private static final int GROUPS_BETWEEN_LOOKS = 32;

    /** Where the graph is. */
    private enum Place {
        TABLE,
        GROUP,
        TRIANGLE,
        EDGE_LIST,
        ROWS
    }

    private final boolean withColoring;
    private final NautyRecord record = new NautyRecord();
    private final WordSolver tree;
    private final RecordFrame frame;
    private final WordOmega cliques;
    private final Siblings siblings = new Siblings();
    private @Nullable RecordGroup group;
    private final @Nullable SparseRules rules;
    private @Nullable WideSolver wide;
    private boolean withTables;
    private int lead;
    private int groups;

    private Place place = Place.ROWS;
    private byte[] lines = {};
    private int offset;
    private int neighbors;
    private boolean hasRows;
    private int order;
    private int lower;
    private int upper;
    private @Nullable FrameAnswer answer;

    /**
     * Makes the frames.
     *
     * @param withColoring checks a coloring of each graph, and keeps it
     * @param treeOnly keeps to the first bounds and one engine's search
     */
    public SmallGraph(boolean withColoring, boolean treeOnly) {
        this.withColoring = withColoring;
        this.tree = new WordSolver(Question.EXACT, withColoring, treeOnly);
        this.frame = tree.frame();
        this.cliques = new WordOmega(tree.rows());
        this.rules = treeOnly || withColoring ? null : new SparseRules();
        this.withTables = !treeOnly;
    }

    /** Its planes take a while to make, and many runs never need them. */
    private RecordGroup group() {
        if (group == null) {
            group = new RecordGroup(record, tree.rows(), withColoring);
        }
        return group;
    }

    /** As {@link WordSolver#searchBy}. */
    void searchBy(WordLevels levels) {
        tree.searchBy(levels);
    }

    void stopTables() {
        withTables = false;
    }

    /** As {@link RecordSolver#lookAhead}. */
    public int lookAhead(byte[] bytes, int from, int to) {
        if (lead < LEAD) {
            return from;
        }
        int end = group().color(bytes, from, to);
        lead = end == from || ++groups % GROUPS_BETWEEN_LOOKS == 0 ? 0 : lead;
        return end;
    }

    boolean isSettledInGroup(byte[] bytes, int from) {
        return group != null && group.seek(bytes, from) && group.settled();
    }

    /** As {@link RecordSolver#tally}. */
    int tally(byte[] bytes, int from, int to, long[] byChi) {
        if (group != null && to == group.end() && group.seek(bytes, from)) {
            tree.ask(Question.EXACT);
            return group.tally(tree, byChi);
        }
        while (true) {
            from = withTables ? siblings.tally(bytes, from, to, byChi) : from;
            int next = from < to ? decode(bytes, from) : -1;
            if (next < 0 || !settle(Question.EXACT)) {
                return from;
            }
            byChi[upper]++;
            from = next;
        }
    }

    /**
     * Counts the records that start before {@code to}, as long as a table or a group shows that their profiles are open.
     *
     * @return the offset of the first record that was not counted
     */
    public int tally(byte[] bytes, int from, int to, Profiles profiles) {
        if (group != null && to == group.end() && group.seek(bytes, from)) {
            return group.tally(profiles);
        }
        return siblings.tally(bytes, from, to, profiles);
    }

    /** The number that {@link Profiles} has for the graph, or -1 if no table or group knows it. */
    public int profile() {
        return place == Place.TABLE ? siblings.profile(neighbors) : place == Place.GROUP ? group().profile() : -1;
    }

    /**
     * Moves to the record at {@code from} in the buffer of a block of lines.
     *
     * @return the offset of the next record, or -1 if this one needs the full reader
     */
    public int open(byte[] bytes, int from) {
        lines = bytes;
        offset = from;
        if (group != null && group.seek(bytes, from)) {
            start(Place.GROUP, group.order(), group.lower(), Math.min(group.upper(), group.order()));
            return group.next();
        }
        neighbors = withTables ? siblings.neighbors(bytes, from) : -1;
        return neighbors >= 0 ? lookUp(from) : decode(bytes, from);
    }

    private void start(Place where, int vertices, int least, int most) {
        place = where;
        order = vertices;
        lower = least;
        upper = most;
        hasRows = false;
        answer = null;
    }

    private int lookUp(int from) {
        int chi = siblings.table().chi(neighbors);
        start(Place.TABLE, siblings.order(), chi, chi);
        return !withColoring || siblings.table().checkColoring(neighbors) ? from + siblings.length() : -1;
    }

    private int decode(byte[] bytes, int from) {
        int next = record.open(bytes, from);
        boolean isWide = record.order() > RecordFrame.MAX_ORDER;
        if (next < 0 || !(isWide ? record.listEdges() : record.triangle(tree.rows()))) {
            return -1;
        }
        start(isWide ? Place.EDGE_LIST : Place.TRIANGLE, record.order(), 0, record.order());
        lead = Math.max(0, lead - 1);
        if (withTables && siblings.observe(bytes, from, next, record)) {
            lead = 0;
            siblings.build(frame, rows());
            neighbors = siblings.neighbors(bytes, from);
            return lookUp(from);
        }
        return next;
    }

    /** The rows for a graph that comes from no record. Write them, and then call {@link #adopt}. */
    public long[] blankRows() {
        return tree.rows();
    }

    public void adopt(int vertices) {
        int ends = 0;
        for (int v = 0; v < vertices; v++) {
            ends += Long.bitCount(tree.rows()[v]);
        }
        frame.adopt(vertices, ends / 2);
        start(Place.ROWS, vertices, 0, vertices);
        hasRows = true;
    }

    public int order() {
        return order;
    }

    public int size() {
        if (place == Place.TABLE) {
            return siblings.size(neighbors);
        }
        return place == Place.GROUP ? group().size() : place == Place.ROWS ? frame.size() : record.size();
    }

    /** Whether the graph has at most 64 vertices, as {@link #rows}, {@link #maxDegree} and {@link #omega} need. */
    public boolean fitsWord() {
        return order <= RecordFrame.MAX_ORDER;
    }

    /** The adjacency rows, numbered as in a {@link RecordFrame}. Read only. */
    public long[] rows() {
        if (!hasRows) {
            hasRows = true;
            if (place == Place.TABLE) {
                siblings.parent().writeRows(neighbors, tree.rows());
                frame.adopt(order, siblings.size(neighbors));
            } else if (place == Place.GROUP) {
                group().load(frame);
            } else {
                frame.complete(order, record.size());
            }
        }
        return tree.rows();
    }

    public int maxDegree() {
        if (place == Place.TABLE) {
            return siblings.parent().maxDegree(neighbors);
        }
        return place == Place.GROUP ? group().maxDegree() : maxDegreeOf(rows());
    }

    private int maxDegreeOf(long[] rows) {
        int max = 0;
        for (int v = 0; v < order; v++) {
            max = Math.max(max, Long.bitCount(rows[v]));
        }
        return max;
    }

    /**
     * The clique number, or -1 if it is hard. The search may stop at {@code floor} for one that is no larger, and at
     * {@code ceiling} for one that is no smaller. A coloring bounds the search, and its clique bounds the colors.
     */
    public int omega(int floor, int ceiling) {
        if (place == Place.TABLE) {
            return siblings.parent().omega(neighbors);
        }
        int known = place == Place.GROUP ? group().clique() : 0;
        if (place == Place.GROUP && (group().hasLargestCliques() || known == upper)) {
            lower = Math.max(lower, known);
            return known;
        }
        return searchClique(Math.max(known, floor), Math.min(ceiling, upper));
    }

    private int searchClique(int floor, int ceiling) {
        rows();
        int found = cliques.between(order, Math.min(floor, ceiling), ceiling);
        lower = found > floor ? Math.max(lower, found) : lower;
        return found;
    }

    /** Narrows the bounds on the chromatic number, and says whether they now answer the question. */
    public boolean settle(Question question) {
        boolean shared = place == Place.TABLE || place == Place.GROUP;
        return (shared && question.settledBy(lower, upper)) || search(question);
    }

    private boolean search(Question question) {
        tree.ask(question);
        if (place == Place.EDGE_LIST) {
            return (rules != null && rules.solve(record)) ? accept(rules) : searchWide(question);
        } else if (place == Place.GROUP && !withColoring && tree.usesTree()) {
            rows();
            boolean settled = tree.finish(lower, upper);
            lower = tree.lower();
            upper = tree.upper();
            return settled;
        } else if (rules != null && suitsRules() && solveByRules(rules)) {
            return accept(rules);
        }
        if (place == Place.TRIANGLE) {
            lead = order <= RecordGroup.MAX_ORDER ? Math.min(LEAD + 1, lead + 2) : 0;
        }
        rows();
        return tree.solve(place == Place.GROUP ? 0 : lower) && accept(tree);
    }

    /** The graph6 records that may have siblings are left to tables and groups. */
    private boolean suitsRules() {
        return SparseRules.suit(order, size()) && (order > Siblings.MAX_ORDER || record.isSparse6());
    }

    private boolean solveByRules(SparseRules sparse) {
        return (!hasRows && sparse.solveTriangle(tree.rows(), order, size())) || sparse.solveRows(rows(), order);
    }

    private boolean searchWide(Question question) {
        if (!tree.usesTree() || !WideSolver.suits(order, record.entries())) {
            return false;
        } else if (wide == null) {
            wide = new WideSolver(question, withColoring);
        }
        wide.ask(question);
        return wide.solve(record) && accept(wide);
    }

    private boolean accept(FrameAnswer found) {
        answer = found;
        lower = found.lower();
        upper = found.upper();
        return true;
    }

    public int lower() {
        return lower;
    }

    public int upper() {
        return upper;
    }

    /** The group's coloring, if that is what answered. */
    int @Nullable [] groupColoring() {
        return answer == null && place == Place.GROUP ? group().coloring() : null;
    }

    /** The answer of the record's own frame, which is solved now if a table or a group stood in for it. */
    FrameAnswer explained(Question question) {
        if (answer == null) {
            if (record.open(lines, offset) < 0 || !frame.load(record)) {
                throw new IllegalStateException("a record that was answered cannot be read");
            }
            tree.ask(question);
            tree.solveWithoutLimit();
            if (tree.lower() > upper || tree.upper() < lower) {
                throw new IllegalStateException("a record's own frame disagrees with its table or group");
            }
            answer = tree;
        }
        return answer;
    }
}
