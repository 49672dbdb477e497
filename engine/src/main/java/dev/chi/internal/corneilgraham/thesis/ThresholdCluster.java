package dev.chi.internal.corneilgraham.thesis;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The threshold matrix method of II.4 (ii), which is cubic. Pairs are weighted by adjacency and by common neighbors, the
 * threshold falls until the heavy pairs connect α vertices, and the cluster is chosen greedily inside that component.
 */
final class ThresholdCluster implements ClusterFinder {
    /** The listing lowers the threshold by a tenth at a time. */
    private static final double FALL = 0.9;

    /** Twice the listing's W, which makes it whole. Rows and columns are positions in {@code vertices}. */
    private final int[][] weight;

    private final int[] vertices;
    private final int[] pairsWeighing;
    private final int[] queue;
    private final int[] component;
    private final int[] strength;
    private final boolean[] included;
    private int count;

    ThresholdCluster(int capacity) {
        weight = new int[capacity][];
        vertices = new int[capacity];
        pairsWeighing = new int[2 * capacity + 2];
        queue = new int[capacity];
        component = new int[capacity];
        strength = new int[capacity];
        included = new boolean[capacity];
    }

    static long bytesFor(int capacity) {
        return Integer.BYTES * (capacity + 16L) * capacity;
    }

    @Override
    public boolean find(Frame graph, int alpha, BooleanSupplier stop) {
        BooleanSupplier stopIfLarge = graph.words > 1 ? stop : () -> false;
        if (!weighPairs(graph, alpha, stopIfLarge)) {
            return false;
        }
        int size = 0;
        for (double threshold = firstThreshold(alpha); size == 0; threshold *= FALL) {
            size = smallestComponent(threshold < FALL ? 0 : threshold, alpha, stopIfLarge);
        }
        if (size < 0) {
            return false;
        }
        select(graph.cluster, size, alpha);
        return true;
    }

    /** Up to α/2 for the paths of length two, and α/2 for an edge, with the listing's extra half to break ties. */
    private boolean weighPairs(Frame graph, int alpha, BooleanSupplier stop) {
        count = 0;
        Arrays.fill(pairsWeighing, 0, 2 * alpha + 2, 0);
        for (int v = graph.nextPresent(0); v >= 0; v = graph.nextPresent(v + 1)) {
            int k = count++;
            vertices[k] = v;
            if (weight[k] == null) {
                weight[k] = new int[weight.length];
            }
            for (int l = 0; l < k; l++) {
                int paths = Math.min(alpha, 2 * graph.commonNeighborsIn(graph.present, v, vertices[l]));
                int sum = paths + (graph.adjacent(v, vertices[l]) ? alpha + 1 : 0);
                weight[k][l] = sum;
                weight[l][k] = sum;
                pairsWeighing[sum]++;
            }
            if (stop.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Starts at the largest weight, and falls until α pairs reach it. */
    private double firstThreshold(int alpha) {
        int heaviest = 2 * alpha + 1;
        while (heaviest > 0 && pairsWeighing[heaviest] == 0) {
            heaviest--;
        }
        double threshold = heaviest;
        long pairs = 0;
        for (int next = heaviest; threshold >= FALL; threshold *= FALL) {
            for (; next >= threshold; next--) {
                pairs += pairsWeighing[next];
            }
            if (pairs >= alpha) {
                break;
            }
        }
        return threshold;
    }

    /** Fills {@code component} with the smallest one that has α vertices. Returns its size, 0 for none, or -1 to stop. */
    private int smallestComponent(double threshold, int alpha, BooleanSupplier stop) {
        int least = (int) Math.ceil(threshold);
        int best = 0;
        Arrays.fill(included, 0, count, false);
        for (int start = 0; start < count; start++) {
            if (included[start]) {
                continue;
            }
            included[start] = true;
            queue[0] = start;
            int size = 1;
            for (int done = 0; done < size; done++) {
                int[] row = weight[queue[done]];
                for (int k = start + 1; k < count; k++) {
                    if (!included[k] && row[k] >= least) {
                        included[k] = true;
                        queue[size++] = k;
                    }
                }
                if (stop.getAsBoolean()) {
                    return -1;
                }
            }
            if (size >= alpha && (best == 0 || size <= best)) {
                best = size;
                System.arraycopy(queue, 0, component, 0, size);
            }
        }
        return best;
    }

    /** Steps 1 and 2: the vertex that is tied most strongly to the component, and then to those already chosen. */
    private void select(int[] cluster, int size, int alpha) {
        for (int i = 0; i < size; i++) {
            included[i] = false;
            strength[i] = 0;
            int[] row = weight[component[i]];
            for (int j = 0; j < size; j++) {
                strength[i] += row[component[j]];
            }
        }
        if (size == alpha + 1) {
            dropWeakest(cluster, alpha);
            return;
        }
        for (int chosen = 0; chosen < alpha; chosen++) {
            int best = -1;
            for (int i = 0; i < size; i++) {
                best = !included[i] && (best < 0 || strength[i] > strength[best]) ? i : best;
            }
            included[best] = true;
            cluster[chosen] = vertices[component[best]];
            int[] row = weight[component[best]];
            for (int i = 0; i < size; i++) {
                strength[i] = (chosen == 0 ? 0 : strength[i]) + row[component[i]];
            }
        }
    }

    /** The listing's shortcut for a component with one vertex too many. */
    private void dropWeakest(int[] cluster, int alpha) {
        int weakest = 0;
        for (int i = 1; i <= alpha; i++) {
            weakest = strength[i] < strength[weakest] ? i : weakest;
        }
        for (int i = 0; i < alpha; i++) {
            cluster[i] = vertices[component[i == weakest ? alpha : i]];
        }
    }
}
