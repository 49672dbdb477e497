package dev.chi.internal.sat;

import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that say "this graph has a coloring with k colors", with a variable for each vertex and color.
 *
 * <p>Two restrictions remove symmetry, and renaming the colors of any coloring meets both. The members of a clique
 * take the first colors, one each. The other colors make their first appearances in ascending order along a fixed
 * sequence of vertices. A vertex may get several colors, of which any will do.
 *
 * <p>A clique of k vertices is full: it has every color. Clauses that say so for some cliques lose no coloring, and spare
 * the solver a pigeonhole argument. Beside them, it helps to say that a vertex with few choices takes only one.
 */
public final class ColoringFormula {
    private static final int SEQUENCE = 64;
    private static final int MAX_EXCLUSIVE_CHOICES = 8;

    private final Graph graph;
    private final int colorCount;
    private final int cliqueSize;
    private final int[] clique;
    private final List<int[]> fullCliques;
    private final OpenColors open;
    private final long clauses;
    /** At {@code v * colorCount + c}: the variable for "v has color c", or 0 if {@link OpenColors} rules that out. */
    private final int[] variables;

    private final int[] sequence;
    private final int firstAuxiliary;

    /** The clique has at most {@code colorCount} members. */
    public ColoringFormula(Graph graph, int colorCount, int[] clique) {
        this(graph, colorCount, clique, List.of());
    }

    /** As above, with any cliques of exactly {@code colorCount} members. */
    public ColoringFormula(Graph graph, int colorCount, int[] clique, List<int[]> fullCliques) {
        this.fullCliques = fullCliques;
        this.graph = graph;
        this.colorCount = colorCount;
        this.cliqueSize = clique.length;
        this.clique = clique;
        this.open = new OpenColors(graph, colorCount, clique);
        this.clauses = open.clauses(Long.MAX_VALUE) + (2L * SEQUENCE + fullCliques.size()) * colorCount;
        this.variables = new int[graph.order() * colorCount];
        int count = 0;
        for (int i = 0; i < variables.length; i++) {
            variables[i] = open.allows(i / colorCount, i % colorCount) ? ++count : 0;
        }
        this.firstAuxiliary = count + 1;
        this.sequence = colorCount - clique.length < 2 ? new int[0] : mostConnected(graph, clique);
    }

    /** About how many clauses it has. */
    long clauses() {
        return clauses;
    }

    OpenColors openColors() {
        return open;
    }

    /** Vertices outside the clique, each with the most neighbors among the clique and those before it. */
    private static int[] mostConnected(Graph graph, int[] clique) {
        long[] scores = new long[graph.order()];
        Arrays.setAll(scores, graph::degree);
        int[] chosen = Arrays.copyOf(clique, Math.min(graph.order(), clique.length + SEQUENCE));
        for (int i = 0; i < chosen.length; i++) {
            for (int v = 0; i >= clique.length && v < scores.length; v++) {
                chosen[i] = scores[v] > scores[chosen[i]] ? v : chosen[i];
            }
            scores[chosen[i]] = Long.MIN_VALUE;
            for (int other : graph.neighbors(chosen[i])) {
                scores[other] += 1L << 32;
            }
        }
        return Arrays.copyOfRange(chosen, clique.length, chosen.length);
    }

    int colorCount() {
        return colorCount;
    }

    List<int[]> fullCliques() {
        return fullCliques;
    }

    /** The part of all pairs of a vertex and a color that the clique leaves open. */
    public double openShare() {
        return (firstAuxiliary - 1.0) / variables.length;
    }

    /** The colors of which clauses give the vertex at most one. */
    int[] exclusiveColors(int vertex) {
        int[] choices = fullCliques.isEmpty()
                ? new int[0]
                : IntStream.range(0, colorCount)
                        .filter(color -> allows(vertex, color))
                        .toArray();
        return choices.length <= MAX_EXCLUSIVE_CHOICES ? choices : new int[0];
    }

    Graph graph() {
        return graph;
    }

    /** The clique and then the sequence: along these, all colors first appear in ascending order. */
    int[] leaders() {
        return IntStream.concat(Arrays.stream(clique), Arrays.stream(sequence)).toArray();
    }

    /** Whether the clique leaves this color to the vertex. */
    boolean allows(int vertex, int color) {
        return variables[vertex * colorCount + color] != 0;
    }

    /** Other numbers for the variables, by vertex and color, and by a place among the {@link #leaders} and color. */
    int[] renamed(IntBinaryOperator has, IntBinaryOperator hasAppeared) {
        int[] names = new int[variableCount() + 1];
        for (int i = 0; i < variables.length; i++) {
            names[variables[i]] = variables[i] == 0 ? 0 : has.applyAsInt(i / colorCount, i % colorCount);
        }
        for (int place = 0; place < sequence.length; place++) {
            for (int color = cliqueSize; color < colorCount; color++) {
                names[appeared(place, color)] = hasAppeared.applyAsInt(cliqueSize + place, color);
            }
        }
        return names;
    }

    /** The variables are numbered from 1 to this. */
    int variableCount() {
        return firstAuxiliary - 1 + sequence.length * (colorCount - cliqueSize);
    }

    /** The clauses come in this many groups, so that a writer can pause between them. */
    int groups() {
        return graph.order() + 1 + fullCliques.size();
    }

    /** Passes on one group of clauses, as signed variable numbers. The sink must not keep the arrays. */
    void emit(int group, Consumer<int[]> sink) {
        if (group == graph.order()) {
            emitColorOrder(sink);
            return;
        } else if (group > graph.order()) {
            emitFullClique(fullCliques.get(group - graph.order() - 1), sink);
            return;
        }
        int row = group * colorCount;
        sink.accept(Arrays.stream(variables, row, row + colorCount)
                .filter(variable -> variable != 0)
                .toArray());
        int[] exclusive = exclusiveColors(group);
        for (int i = 0; i < exclusive.length; i++) {
            for (int j = 0; j < i; j++) {
                sink.accept(new int[] {-variables[row + exclusive[j]], -variables[row + exclusive[i]]});
            }
        }
        int[] pair = new int[2];
        for (int other : graph.neighbors(group)) {
            for (int color = 0; other < group && color < colorCount; color++) {
                pair[0] = -variables[row + color];
                pair[1] = -variables[other * colorCount + color];
                if (pair[0] != 0 && pair[1] != 0) {
                    sink.accept(pair);
                }
            }
        }
    }

    private void emitFullClique(int[] members, Consumer<int[]> sink) {
        for (int color = 0; color < colorCount; color++) {
            int shift = color;
            sink.accept(Arrays.stream(members)
                    .map(v -> variables[v * colorCount + shift])
                    .filter(variable -> variable != 0)
                    .toArray());
        }
    }

    private void emitColorOrder(Consumer<int[]> sink) {
        for (int i = 0; i < sequence.length; i++) {
            for (int color = cliqueSize; color + 1 < colorCount; color++) {
                int has = variables[sequence[i] * colorCount + color];
                int hasNext = variables[sequence[i] * colorCount + color + 1];
                if (i == 0) {
                    sink.accept(new int[] {-hasNext});
                    sink.accept(new int[] {-appeared(i, color), has});
                } else {
                    sink.accept(new int[] {-hasNext, appeared(i - 1, color)});
                    sink.accept(new int[] {-appeared(i, color), appeared(i - 1, color), has});
                }
            }
        }
    }

    /** The variable for "one of the vertices up to this place in the sequence has the color". */
    private int appeared(int place, int color) {
        return firstAuxiliary + place * (colorCount - cliqueSize) + color - cliqueSize;
    }

    /** The coloring in a model, which is indexed by variable; null unless it is complete and proper. */
    int @Nullable [] decode(boolean[] model) {
        int[] colors = new int[graph.order()];
        for (int v = 0; v < colors.length; v++) {
            int color = 0;
            while (color < colorCount && !holds(model, variables[v * colorCount + color])) {
                color++;
            }
            if (color == colorCount) {
                return null;
            }
            colors[v] = color;
            for (int other : graph.neighbors(v)) {
                if (other < v && colors[other] == color) {
                    return null;
                }
            }
        }
        return colors;
    }

    private static boolean holds(boolean[] model, int variable) {
        return variable != 0 && model[variable];
    }
}
