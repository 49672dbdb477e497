package dev.chi.internal.edges;

import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.RecordSolver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chromatic index of one small record after another in the same frames. A Kempe walk and backtracking take
 * turns with growing budgets, and what both fail on is left to {@link ChromaticIndex}.
 */
public final class SmallEdgeSolver implements RecordSolver {
    private static final int MAX_EFFORT = 16;
    private static final int NODES_PER_EFFORT = 256;

    private final Question question;
    private final boolean withColoring;
    private final NautyRecord record = new NautyRecord();
    private final EdgeFrame frame = new EdgeFrame();
    private final int[] colors = new int[frame.low.length];
    private final WordWalk walk = new WordWalk(frame);
    private final EdgeBacktracking backtracking = new EdgeBacktracking(frame, colors);
    private final FrontierSweep sweep = new FrontierSweep(frame);
    private final int[] degreesLeft = new int[EdgeFrame.MAX_ORDER];
    private final long[] seen = new long[EdgeFrame.MAX_ORDER];

    private int lower;
    private int upper;
    private boolean overfull;
    private boolean backtracked;
    private boolean swept;
    private long sweptStates;

    /** With {@code withColoring}, each coloring is checked against its graph and kept. The question must then be exact. */
    public SmallEdgeSolver(Question question, boolean withColoring) {
        this.question = question;
        this.withColoring = withColoring;
    }

    @Override
    public int solve(byte[] bytes, int from) {
        int next = record.open(bytes, from);
        if (next < 0 || !frame.load(record) || frame.maxDegree >= WordWalk.MAX_COLORS) {
            return -1;
        }
        overfull = OverfullSubgraph.isOverfull(frame.order, frame.size, frame.maxDegree);
        backtracked = false;
        swept = false;
        sweptStates = 0;
        backtracking.resetCounts();
        upper = frame.maxDegree + 1;
        lower = overfull ? upper : frame.maxDegree;
        for (int effort = 1; !question.settledBy(lower, upper); effort *= 4) {
            if (effort > MAX_EFFORT) {
                return -1;
            }
            attempt(effort);
        }
        return !withColoring || checkColoring() ? next : -1;
    }

    /** A count has no evidence that could depend on the records before, so after a snark the sweep goes first. */
    @Override
    public int tally(byte[] bytes, int from, int to, long[] byChi) {
        for (int next; from < to; from = next) {
            next = swept ? record.open(bytes, from) : -1;
            if (next >= 0
                    && frame.load(record)
                    && FrontierSweep.suits(frame)
                    && sweep.run() == EdgeBacktracking.Answer.IMPOSSIBLE) {
                byChi[4]++;
            } else if ((next = solve(bytes, from)) >= 0) {
                byChi[upper]++;
            } else {
                break;
            }
        }
        return from;
    }

    private void attempt(int effort) {
        if (effort == 1) {
            walk.start(frame.maxDegree);
        }
        if (walk.run(effort * (8 + frame.size / 2))) {
            upper = lower;
        } else if (effort == 1 && strippingLeavesOverfull()) {
            overfull = true;
            lower = upper;
        } else if (effort == 1 && FrontierSweep.suits(frame)) {
            EdgeBacktracking.Answer answer = sweep.run();
            sweptStates = sweep.nodes();
            swept = answer == EdgeBacktracking.Answer.IMPOSSIBLE;
            lower = swept ? upper : lower;
        } else if (frame.size <= EdgeBacktracking.MAX_SIZE) {
            EdgeBacktracking.Answer answer = backtracking.run(effort * NODES_PER_EFFORT);
            backtracked = answer == EdgeBacktracking.Answer.COLORED;
            upper = backtracked ? lower : upper;
            lower = answer == EdgeBacktracking.Answer.IMPOSSIBLE ? upper : lower;
        }
    }

    /** Deletes a vertex of least degree again and again, while an overfull graph, which has over Δ vertices, may be left. */
    private boolean strippingLeavesOverfull() {
        int deleted = EdgeFrame.MAX_ORDER * 2;
        System.arraycopy(frame.degrees, 0, degreesLeft, 0, frame.order);
        int size = frame.size;
        for (int order = frame.order - 1; order > frame.maxDegree; order--) {
            int least = 0;
            for (int v = 1; v < frame.order; v++) {
                least = degreesLeft[v] < degreesLeft[least] ? v : least;
            }
            size -= degreesLeft[least];
            if (OverfullSubgraph.isOverfull(order, size, frame.maxDegree)) {
                return true;
            } else if (frame.order - order > frame.maxDegree && degreesLeft[least] > 0) {
                return false;
            }
            degreesLeft[least] = deleted;
            for (int edge = 0; edge < frame.size; edge++) {
                if (frame.low[edge] == least || frame.high[edge] == least) {
                    degreesLeft[frame.low[edge] ^ frame.high[edge] ^ least]--;
                }
            }
        }
        return false;
    }

    /** Says whether a coloring with {@link #upper} colors was found and passed its check against the edges. */
    private boolean checkColoring() {
        if (upper > frame.maxDegree) {
            walk.start(upper);
            if (!walk.run(MAX_EFFORT * frame.size)) {
                return false;
            }
        }
        if (!backtracked) {
            walk.readColors(colors);
        }
        Arrays.fill(seen, 0, frame.order, 0);
        long clashes = 0;
        long used = 0;
        for (int edge = 0; edge < frame.size; edge++) {
            long color = 1L << colors[edge];
            clashes |= (seen[frame.low[edge]] | seen[frame.high[edge]]) & color;
            seen[frame.low[edge]] |= color;
            seen[frame.high[edge]] |= color;
            used |= color;
        }
        return clashes == 0 && used == (1L << upper) - 1;
    }

    @Override
    public int order() {
        return frame.order;
    }

    @Override
    public int size() {
        return frame.size;
    }

    public int maxDegree() {
        return frame.maxDegree;
    }

    @Override
    public int lower() {
        return lower;
    }

    @Override
    public int upper() {
        return upper;
    }

    @Override
    public long nodes() {
        return sweptStates + backtracking.nodes();
    }

    @Override
    public int maxDepth() {
        return backtracking.maxDepth();
    }

    /** The thesis's formulas count frames of the reduction tree, and none is used. */
    @Override
    public long storageWords() {
        return 0;
    }

    @Override
    public String lowerBy() {
        return lower == frame.maxDegree
                ? ChromaticIndex.MAX_DEGREE
                : overfull ? ChromaticIndex.OVERFULL : swept ? FrontierSweep.NAME : EdgeBacktracking.NAME;
    }

    @Override
    public String upperBy() {
        return backtracked ? EdgeBacktracking.NAME : ChromaticIndex.KEMPE;
    }

    /** In the order of {@link Edges}. */
    @Override
    public int[] coloring() {
        int[] sorted = new int[frame.size];
        Arrays.setAll(sorted, edge -> (frame.low[edge] * frame.order + frame.high[edge]) << 6 | colors[edge]);
        Arrays.sort(sorted);
        Arrays.setAll(sorted, edge -> sorted[edge] & 63);
        Coloring numbered = new Coloring(sorted, upperBy());
        Arrays.setAll(sorted, edge -> numbered.colorOf(edge) + 1);
        return sorted;
    }

    @Override
    public int @Nullable [] clique() {
        return null;
    }
}
