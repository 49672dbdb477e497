package dev.chi.internal.edges;

import dev.chi.internal.search.Bits;
import java.util.Arrays;

/**
 * Decides whether a frame of degree 3 takes three colors, by adding one vertex at a time and keeping every coloring of
 * the frontier, the edges with one end added, that the added part allows. The graph is colorable exactly when some
 * coloring survives the last vertex. No branch in the loops depends on a color, which makes this much faster than
 * backtracking where the whole tree must be walked, as in a snark.
 *
 * <p>A state has two bits for each slot of the frontier. The colors are 1, 2 and 3, so the third at a vertex is the
 * exclusive or of the other two. Those at the first vertex of a component are fixed, since colors can be renamed.
 */
final class FrontierSweep {
    static final String NAME = "frontier";
    static final int MAX_ORDER = 64;

    /** Some milliseconds' worth. */
    private static final int MAX_STATES = 1 << 16;

    /** Fewer states are cheaper to carry along than to compare. */
    private static final int FEW_STATES = 1 << 10;

    /** The shift of a slot that takes the color of an edge that is not there, and that is cleared at once. */
    private static final int NOWHERE = 62;

    private static final long SOMEWHERE = ~(3L << NOWHERE);

    private final EdgeFrame frame;
    private final long[] rows = new long[MAX_ORDER];
    /** For each vertex, a byte for each of its edges in the frontier: the shift of that slot, plus 1. */
    private final int[] slots = new int[MAX_ORDER];

    private final long[] changes = new long[8];
    private long[] states = new long[4 * FEW_STATES];
    private long[] seen = {};
    private int count;
    /** The lower bit of each slot that is not in use. */
    private long vacant;

    private long nodes;

    FrontierSweep(EdgeFrame frame) {
        this.frame = frame;
    }

    static boolean suits(EdgeFrame frame) {
        return frame.maxDegree == 3 && frame.order <= MAX_ORDER;
    }

    EdgeBacktracking.Answer run() {
        Arrays.fill(rows, 0, frame.order, 0);
        Arrays.fill(slots, 0, frame.order, 0);
        for (int edge = 0; edge < frame.size; edge++) {
            rows[frame.low[edge]] |= 1L << frame.high[edge];
            rows[frame.high[edge]] |= 1L << frame.low[edge];
        }
        count = 1;
        nodes = 0;
        vacant = 0x5555555555555555L & SOMEWHERE;
        int distinct = FEW_STATES / 2;
        // The vertices with at least one edge in the frontier, and with at least two.
        long once = 0;
        long twice = 0;
        for (long left = Bits.firstBits(frame.order); left != 0 && count > 0; ) {
            int v = (twice & left) != 0 ? Long.numberOfTrailingZeros(twice & left) : opening(once & left, left);
            left ^= 1L << v;
            twice |= once & rows[v];
            once |= rows[v];
            if (count > 2 * distinct) {
                dropRepeats();
                distinct = Math.max(count, FEW_STATES / 2);
            }
            if (count > MAX_STATES || Long.bitCount(vacant) < 3) {
                return EdgeBacktracking.Answer.UNKNOWN;
            }
            nodes += count;
            add(v, rows[v] & left);
        }
        return count > 0 ? EdgeBacktracking.Answer.COLORED : EdgeBacktracking.Answer.IMPOSSIBLE;
    }

    /** A vertex with one known edge doubles the states, so it should soon close cycles, each of which drops a third. */
    private int opening(long touched, long left) {
        long near = 0;
        long nearTwice = 0;
        for (long rest = touched; rest != 0; rest &= rest - 1) {
            long row = rows[Long.numberOfTrailingZeros(rest)] & left;
            nearTwice |= near & row;
            near |= row;
        }
        int top = Long.numberOfTrailingZeros(left);
        for (long rest = touched; rest != 0; rest &= rest - 1) {
            int v = Long.numberOfTrailingZeros(rest);
            long row = rows[v] & left;
            int score = 1 + 4 * Long.bitCount(row & touched) + Long.bitCount(row & nearTwice);
            top = Math.max(top, score << 6 | v);
        }
        return top & 63;
    }

    private void add(int v, long later) {
        int known = slots[v];
        int first = (known & 0xFF) - 1;
        int second = (known >>> 8 & 0xFF) - 1;
        int third = (known >>> 16) - 1;
        for (; known != 0; known >>>= 8) {
            vacant |= 1L << ((known & 0xFF) - 1);
        }
        long others = later & (later - 1);
        if (third >= 0) {
            close(first, second, third);
        } else if (second >= 0) {
            join(first, second, take(later));
        } else if (first >= 0) {
            fork(first, take(later), take(others));
        } else {
            count = 1;
            states[0] = (1L << take(later) | 2L << take(others) | 3L << take(others & (others - 1))) & SOMEWHERE;
        }
    }

    /** Gives the edge to the first of the vertices a slot, and returns its shift. */
    private int take(long vertices) {
        if (vertices == 0) {
            return NOWHERE;
        }
        int shift = Long.numberOfTrailingZeros(vacant);
        int v = Long.numberOfTrailingZeros(vertices);
        vacant &= vacant - 1;
        slots[v] = slots[v] << 8 | (shift + 1);
        return shift;
    }

    private void fork(int known, int one, int other) {
        if (states.length < 2 * count) {
            states = Arrays.copyOf(states, 4 * count);
        }
        for (int color = 1; color <= 3; color++) {
            long next = color % 3 + 1L;
            long last = next ^ color;
            changes[color] = ((long) color << known ^ next << one ^ last << other) & SOMEWHERE;
            changes[4 + color] = ((long) color << known ^ last << one ^ next << other) & SOMEWHERE;
        }
        long[] all = states;
        long[] change = changes;
        int half = count;
        for (int i = 0; i < half; i++) {
            long state = all[i];
            int color = (int) (state >>> known) & 3;
            all[i] = state ^ change[color];
            all[half + i] = state ^ change[4 + color];
        }
        count = 2 * half;
    }

    private void join(int one, int other, int fresh) {
        long[] all = states;
        long kept = ~(3L << one | 3L << other);
        long unit = (1L << fresh) & SOMEWHERE;
        int survivors = 0;
        for (int i = 0, end = count; i < end; i++) {
            long state = all[i];
            long color = (state >>> one ^ state >>> other) & 3;
            all[survivors] = (state & kept) | color * unit;
            survivors += ((int) color + 3) >>> 2;
        }
        count = survivors;
    }

    private void close(int one, int other, int third) {
        long[] all = states;
        long kept = ~(3L << one | 3L << other | 3L << third);
        int survivors = 0;
        for (int i = 0, end = count; i < end; i++) {
            long state = all[i];
            all[survivors] = state & kept;
            survivors += (((int) (state >>> one ^ state >>> other ^ state >>> third) & 3) - 1) >>> 31;
        }
        count = survivors;
    }

    /** By open addressing. No state has its top bits set, so -1 marks an empty place. */
    private void dropRepeats() {
        int places = 4 * Integer.highestOneBit(count);
        if (seen.length < places) {
            seen = new long[places];
        }
        Arrays.fill(seen, 0, places, -1);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            long state = states[i];
            int at = (int) ((state * 0x9E3779B97F4A7C15L) >>> 40) & (places - 1);
            while (seen[at] != state && seen[at] != -1) {
                at = (at + 1) & (places - 1);
            }
            states[distinct] = state;
            distinct += (int) (seen[at] >>> 63);
            seen[at] = state;
        }
        count = distinct;
    }

    /** The states that the last run extended. */
    long nodes() {
        return nodes;
    }
}
