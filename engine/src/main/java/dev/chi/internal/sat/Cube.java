package dev.chi.internal.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A case of a {@link ColoringFormula}: some of its literals, assumed true. A cube is split on one variable, both ways, so
 * every model lies in one of the leaves.
 */
final class Cube {
    /** Signed variable numbers. */
    final int[] literals;

    /** None, or the two halves. */
    final List<Cube> halves = new ArrayList<>();

    /** The part of all choices that it holds, as far as counting colors tells. */
    private final double share;

    private Cube(int[] literals, double share) {
        this.literals = literals;
        this.share = share;
    }

    /** The cube that assumes nothing, split into at most so many leaves. The largest leaf is split next. */
    static Cube split(ColoringFormula formula, int leaves) {
        record Leaf(Cube cube, OpenColors colors) {}
        Cube root = new Cube(new int[0], 1);
        PriorityQueue<Leaf> open = new PriorityQueue<>(Comparator.comparingDouble(leaf -> -leaf.cube.share));
        open.add(new Leaf(root, formula.openColors()));
        for (int count = 1; count < leaves && !open.isEmpty(); ) {
            Leaf leaf = open.remove();
            int vertex = mostConstrained(leaf.colors);
            if (vertex >= 0) {
                int color = leaf.colors.first(vertex);
                int variable = formula.variable(vertex, color);
                double part = 1.0 / leaf.colors.count(vertex);
                open.add(new Leaf(leaf.cube.half(variable, part), leaf.colors.assuming(vertex, color, true)));
                open.add(new Leaf(leaf.cube.half(-variable, 1 - part), leaf.colors.assuming(vertex, color, false)));
                count++;
            }
        }
        return root;
    }

    private Cube half(int literal, double part) {
        int[] longer = Arrays.copyOf(literals, literals.length + 1);
        longer[literals.length] = literal;
        Cube half = new Cube(longer, share * part);
        halves.add(half);
        return half;
    }

    /** The vertex with a choice that has the most neighbors for each color; -1 if there is none, or one has no color. */
    private static int mostConstrained(OpenColors colors) {
        int best = -1;
        double highest = -1;
        for (int v = 0; v < colors.graph().order(); v++) {
            int count = colors.count(v);
            if (count == 0) {
                return -1;
            } else if (count > 1 && colors.graph().degree(v) > highest * count * count) {
                highest = (double) colors.graph().degree(v) / count / count;
                best = v;
            }
        }
        return best;
    }

    /** This cube and those in it, each after its halves. */
    List<Cube> bottomUp() {
        List<Cube> cubes = new ArrayList<>();
        halves.forEach(half -> cubes.addAll(half.bottomUp()));
        cubes.add(this);
        return cubes;
    }
}
