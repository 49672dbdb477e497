package dev.chi.cli.draw;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks at random for automorphisms of a small connected graph that can be drawn as a rotation: their cycles have one
 * length and go on concentric rings, apart from at most one fixed vertex at the center. This gives the Petersen graph
 * and its kin their textbook drawings.
 */
final class Rotations {
    private static final int TRIES = 60;
    private static final int STEPS_PER_TRY = 2_000;
    private static final int MOST_RINGS = 4;

    private final int[][] distances;
    private final int[] order;
    private final int[] image;
    private final int[] candidates;
    private int steps;

    /** The cycles of an automorphism that are longer than one. */
    record Rotation(List<int[]> rings, int order) {
        int folds() {
            return rings.get(0).length;
        }

        /** One of the drawings that the rotation maps onto itself. */
        Points draw(SplittableRandom random) {
            int[] outward = IntStream.range(0, rings.size()).toArray();
            Sampling.shuffle(outward, random);
            double hole = random.nextDouble(0.7, 2);
            Points points = new Points(order);
            for (int level = 0; level < outward.length; level++) {
                int[] ring = rings.get(outward[level]);
                double phase = level == outward.length - 1 ? 0 : random.nextInt(2 * folds()) / 2.0;
                for (int i = 0; i < ring.length; i++) {
                    points.setPolar(ring[i], hole + level, (i + phase) / folds());
                }
            }
            points.rotate(folds() == 4 ? Math.PI / 4 : 0);
            return points;
        }
    }

    private Rotations(Graph graph, int[][] distances) {
        this.distances = distances;
        this.order = Paths.connectedOrder(graph);
        this.image = new int[graph.order()];
        this.candidates = IntStream.range(0, graph.order()).toArray();
    }

    /** Some of the graph's rotations, with repeats. */
    static List<Rotation> of(Graph graph, int[][] distances, SplittableRandom random) {
        Rotations search = new Rotations(graph, distances);
        List<Rotation> found = new ArrayList<>();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Sampling.shuffle(search.candidates, random);
            search.steps = 0;
            if (search.extend(0)) {
                search.addPowers(found);
            }
        }
        return found;
    }

    /** An automorphism is a map that keeps all distances. */
    private boolean extend(int mapped) {
        if (mapped == order.length) {
            return true;
        }
        int vertex = order[mapped];
        for (int candidate : candidates) {
            int agreeing = 0;
            while (agreeing < mapped
                    && distances[vertex][order[agreeing]] == distances[candidate][image[order[agreeing]]]) {
                agreeing++;
            }
            if (agreeing == mapped && steps++ < STEPS_PER_TRY) {
                image[vertex] = candidate;
                if (extend(mapped + 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void addPowers(List<Rotation> found) {
        int n = image.length;
        int[] power = image.clone();
        for (int exponent = 1; exponent <= n / 2; exponent++) {
            List<int[]> rings = cycles(power);
            int folds = rings.isEmpty() ? 0 : rings.get(0).length;
            if (folds >= 3
                    && rings.size() <= MOST_RINGS
                    && rings.size() * folds >= n - 1
                    && rings.stream().allMatch(ring -> ring.length == folds)) {
                found.add(new Rotation(rings, n));
            }
            for (int v = 0; v < n; v++) {
                power[v] = image[power[v]];
            }
        }
    }

    private static List<int[]> cycles(int[] permutation) {
        List<int[]> cycles = new ArrayList<>();
        boolean[] seen = new boolean[permutation.length];
        for (int start = 0; start < seen.length; start++) {
            IntStream.Builder cycle = IntStream.builder();
            boolean moved = !seen[start] && permutation[start] != start;
            for (int v = start; !seen[v]; v = permutation[v]) {
                seen[v] = true;
                cycle.add(v);
            }
            if (moved) {
                cycles.add(cycle.build().toArray());
            }
        }
        return cycles;
    }
}
