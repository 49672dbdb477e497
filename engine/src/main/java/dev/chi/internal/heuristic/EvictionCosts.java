package dev.chi.internal.heuristic;

import java.util.Arrays;

/** For each vertex and color of a {@link PartialColoring}, the weight of that vertex's neighbors with that color. */
sealed interface EvictionCosts {
    static EvictionCosts of(Neighbors neighbors, int colorCount) {
        return neighbors.dense() ? new ByRows(neighbors, colorCount) : new ByLists(neighbors, colorCount);
    }

    int of(int vertex, int color);

    /** Notes that the vertex takes the color, or with a negative weight leaves it. False if a cost may have overflowed. */
    boolean charge(int vertex, int color, int weight);

    void clear();

    /** Sixteen bits a cost, color by color. No cost exceeds the weight of its whole class. */
    final class ByRows implements EvictionCosts {
        private final Neighbors neighbors;
        private final char[][] costs;
        private final int[] classWeights;

        ByRows(Neighbors neighbors, int colorCount) {
            this.neighbors = neighbors;
            this.costs = new char[colorCount][neighbors.order()];
            this.classWeights = new int[colorCount];
        }

        @Override
        public int of(int vertex, int color) {
            return costs[color][vertex];
        }

        @Override
        public boolean charge(int vertex, int color, int weight) {
            neighbors.addToNeighbors(vertex, costs[color], weight);
            classWeights[color] += weight;
            return classWeights[color] <= Character.MAX_VALUE;
        }

        @Override
        public void clear() {
            Arrays.fill(classWeights, 0);
            for (char[] cost : costs) {
                Arrays.fill(cost, (char) 0);
            }
        }
    }

    /** Vertex by vertex. No cost exceeds the largest degree times the largest weight. */
    final class ByLists implements EvictionCosts {
        private final int[][] lists;
        private final int colorCount;
        private final int[] costs;
        private final int maxWeight;

        ByLists(Neighbors neighbors, int colorCount) {
            this.lists = neighbors.lists;
            this.colorCount = colorCount;
            this.costs = new int[lists.length * colorCount];
            int maxDegree = 0;
            for (int[] list : lists) {
                maxDegree = Math.max(maxDegree, list.length);
            }
            this.maxWeight = Integer.MAX_VALUE / (maxDegree + 2);
        }

        @Override
        public int of(int vertex, int color) {
            return costs[vertex * colorCount + color];
        }

        @Override
        public boolean charge(int vertex, int color, int weight) {
            for (int other : lists[vertex]) {
                costs[other * colorCount + color] += weight;
            }
            return weight <= maxWeight;
        }

        @Override
        public void clear() {
            Arrays.fill(costs, 0);
        }
    }
}
