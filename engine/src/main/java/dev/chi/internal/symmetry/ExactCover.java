package dev.chi.internal.symmetry;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses sets that hold each element exactly once, depth first, branching on the element that is in the fewest.
 *
 * <p>A node with many sets tries only its likeliest branches. A set's likelihood is the product of its elements' weights,
 * which are scaled in turn toward giving every element the same total, as in iterative proportional fitting. That favors
 * the sets that use up awkward elements, and so leave the most sets alive. When a pass has left out branches and found
 * nothing, the next is wider.
 */
final class ExactCover {
    /** With no more sets than this, a node tries all its branches. */
    private static final int FEW_SETS = 500;

    private static final int FIRST_WIDTH = 24;
    private static final int ROOT_SCALINGS = 4;

    /** A full step would overshoot, since the elements of a set are all scaled at once. */
    private static final double STEP = 0.7;

    private static final int WORK_PER_POLL = 100_000;

    private final int elements;
    private final int words;
    private final long[] everything;
    private final List<Level> levels = new ArrayList<>();
    private final int[] counts;
    private final double[] totals;
    private final int[] members;
    private final int[] survivors;
    private int width = FIRST_WIDTH;
    private boolean narrowed;
    private int depth = -1;
    private boolean found;

    private static final class Level {
        /** At {@code [w][i]}: word w of set i, of those that miss what is covered. */
        long[][] planes;

        int size;
        final long[] covered;
        final double[] weights;
        int[] branches = new int[16];
        int left;

        Level(int words, int elements) {
            planes = new long[words][0];
            covered = new long[words];
            weights = new double[elements];
        }
    }

    /** Takes over {@code planes}, which has word w of set i at {@code [w][i]}. No set is empty. */
    ExactCover(int elements, long[][] planes) {
        this.elements = elements;
        this.words = planes.length;
        this.everything = Bits.all(elements);
        this.counts = new int[elements];
        this.totals = new double[elements];
        this.members = new int[elements];
        this.survivors = new int[planes[0].length + 1];
        Level root = level(0);
        root.planes = planes;
        root.size = planes[0].length;
        Arrays.fill(root.weights, 1);
    }

    /** The memory for this many sets, if each level keeps at most half of those above it. */
    static long bytesFor(int elements, int sets) {
        return sets * (16L * BitGraph.wordsFor(elements) + 12) + 8L * elements * elements;
    }

    /** Goes on until {@code pause}, and says whether it has found a cover or shown that there is none. */
    boolean run(BooleanSupplier pause) {
        for (long work = 0; !found; ) {
            if (depth < 0 && !startPass()) {
                return true;
            }
            Level level = levels.get(depth);
            work += level.size;
            if (level.left == 0) {
                depth--;
            } else {
                descend(level, level.branches[--level.left]);
            }
            if (work > WORK_PER_POLL) {
                Cost.COVER.spend(work);
                work = 0;
                if (pause.getAsBoolean()) {
                    break;
                }
            }
        }
        return found;
    }

    /** The indices of a cover, if one has been found. */
    int @Nullable [] chosen() {
        if (!found) {
            return null;
        }
        int[] chosen = new int[depth];
        Arrays.setAll(chosen, i -> indexOf(levels.get(i), levels.get(i).branches[levels.get(i).left]));
        return chosen;
    }

    private int indexOf(Level level, int set) {
        int index = 0;
        for (int w = 0; w < words; ) {
            boolean same = levels.get(0).planes[w][index] == level.planes[w][set];
            index += same ? 0 : 1;
            w = same ? w + 1 : 0;
        }
        return index;
    }

    /** Says whether there is anything that earlier passes have not tried. */
    private boolean startPass() {
        Level root = levels.get(0);
        boolean first = levels.size() == 1;
        if (!(first || narrowed) || !reachesAll(root)) {
            return false;
        }
        for (int i = 1; first && i < ROOT_SCALINGS; i++) {
            scale(root);
        }
        width += first ? 0 : width / 2;
        narrowed = false;
        depth = 0;
        branch(root);
        return true;
    }

    private Level level(int index) {
        if (index == levels.size()) {
            levels.add(new Level(words, elements));
        }
        return levels.get(index);
    }

    private void descend(Level level, int set) {
        Level child = level(depth + 1);
        for (int w = 0; w < words; w++) {
            child.covered[w] = level.covered[w] | level.planes[w][set];
        }
        keepDisjoint(level, set, child);
        if (reachesAll(child)) {
            depth++;
            found = child.size == 0;
            if (child.size > FEW_SETS) {
                System.arraycopy(level.weights, 0, child.weights, 0, elements);
            }
            if (!found) {
                branch(child);
            }
        }
    }

    /** Word by word, without a jump that depends on the data. */
    private void keepDisjoint(Level level, int set, Level child) {
        int size = 0;
        long[] plane = level.planes[0];
        long taken = plane[set];
        for (int i = 0; i < level.size; i++) {
            survivors[size] = i;
            size += Long.numberOfTrailingZeros(plane[i] & taken) >>> 6;
        }
        for (int w = 1; w < words; w++) {
            plane = level.planes[w];
            taken = plane[set];
            int before = size;
            size = 0;
            for (int i = 0; i < before; i++) {
                int survivor = survivors[i];
                survivors[size] = survivor;
                size += Long.numberOfTrailingZeros(plane[survivor] & taken) >>> 6;
            }
        }
        if (child.planes[0].length < size) {
            child.planes = new long[words][size + size / 4];
        }
        for (int w = 0; w < words; w++) {
            for (int i = 0; i < size; i++) {
                child.planes[w][i] = level.planes[w][survivors[i]];
            }
        }
        child.size = size;
    }

    /** Whether each element is covered or lies in a live set. */
    private boolean reachesAll(Level level) {
        for (int w = 0; w < words; w++) {
            long reached = level.covered[w];
            for (int i = 0; i < level.size; i++) {
                reached |= level.planes[w][i];
            }
            if (reached != everything[w]) {
                return false;
            }
        }
        return true;
    }

    /** Lists the sets to try, the first of them last. */
    private void branch(Level level) {
        int rarest = rarest(level);
        if (level.branches.length < counts[rarest]) {
            level.branches = new int[2 * counts[rarest]];
        }
        level.left = 0;
        long[] plane = level.planes[rarest >>> 6];
        for (int i = 0; i < level.size; i++) {
            if ((plane[i] >>> rarest & 1) != 0) {
                level.branches[level.left++] = i;
            }
        }
        if (level.size > FEW_SETS) {
            scale(level);
            keepLikeliest(level);
        }
    }

    private int rarest(Level level) {
        Arrays.fill(counts, 0);
        for (int w = 0; w < words; w++) {
            for (int i = 0; i < level.size; i++) {
                for (long word = level.planes[w][i]; word != 0; word &= word - 1) {
                    counts[(w << 6) + Long.numberOfTrailingZeros(word)]++;
                }
            }
        }
        int rarest = -1;
        for (int element = 0; element < elements; element++) {
            if (counts[element] > 0 && (rarest < 0 || counts[element] < counts[rarest])) {
                rarest = element;
            }
        }
        return rarest;
    }

    /** Moves each weight toward the one at which its element's total would be the geometric mean of all. */
    private void scale(Level level) {
        Arrays.fill(totals, 0);
        for (int set = 0; set < level.size; set++) {
            int size = listMembers(level, set);
            double likelihood = product(level.weights, size);
            for (int i = 0; i < size; i++) {
                totals[members[i]] += likelihood;
            }
        }
        double mean = Math.exp(Arrays.stream(totals)
                .filter(total -> total > 0)
                .map(Math::log)
                .average()
                .orElse(0));
        for (int element = 0; element < elements; element++) {
            level.weights[element] *= totals[element] > 0 ? Math.pow(mean / totals[element], STEP) : 1;
        }
    }

    private void keepLikeliest(Level level) {
        long[] keys = new long[level.left];
        for (int i = 0; i < keys.length; i++) {
            float likelihood = (float) product(level.weights, listMembers(level, level.branches[i]));
            keys[i] = (long) Float.floatToIntBits(likelihood) << 32 | level.branches[i];
        }
        Arrays.sort(keys);
        narrowed |= keys.length > width;
        level.left = Math.min(width, keys.length);
        for (int i = 0; i < level.left; i++) {
            level.branches[i] = (int) keys[keys.length - level.left + i];
        }
    }

    private int listMembers(Level level, int set) {
        int size = 0;
        for (int w = 0; w < words; w++) {
            for (long word = level.planes[w][set]; word != 0; word &= word - 1) {
                members[size++] = (w << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return size;
    }

    private double product(double[] weights, int size) {
        double product = 1;
        for (int i = 0; i < size; i++) {
            product *= weights[members[i]];
        }
        return product;
    }
}
