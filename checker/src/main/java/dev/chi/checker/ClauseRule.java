package dev.chi.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows that k colors are too few by refuting clauses that a k-coloring would satisfy.
 *
 * <p>Rename the colors of such a coloring so that they first appear in ascending order along the vertices. Let has(v, c)
 * say that v has color c, and seen(v, c) that v or an earlier vertex has. The certificate only names the axioms that it
 * needs: they are built here, and each is true under that reading. So is each added clause, since its negation
 * propagates to a conflict. The last is empty.
 */
final class ClauseRule {
    private static final int[] DROPPED = {0};

    private final Adjacency graph;
    private final int[] vertices;
    private final int colors;
    private final int variables;
    private final Tokens in;

    /** Clause i is at i - 1. */
    private final List<int[]> clauses = new ArrayList<>();

    /** At {@code variables + literal}: the number of the last added clause in whose check the literal was false. */
    private final int[] falseIn;

    ClauseRule(Adjacency graph, int[] vertices, int colors, Tokens in) throws Rejection {
        this.graph = graph;
        this.vertices = vertices;
        this.colors = colors;
        this.in = in;
        variables = Math.multiplyExact(vertices.length, Math.multiplyExact(2, colors));
        in.charge(8L * variables);
        falseIn = new int[Math.multiplyExact(2, variables) + 1];
    }

    void check(@Nullable ClauseExport export) throws IOException, Rejection {
        for (int[] axiom = axiom(); axiom != null; axiom = axiom()) {
            in.charge(40 + 4L * axiom.length);
            clauses.add(axiom);
        }
        if (export != null) {
            export.begin(variables, clauses);
        }
        for (boolean refuted = false; !refuted; ) {
            if (in.take("drop")) {
                drop(export);
            } else {
                in.expect("add");
                refuted = add(export).length == 0;
            }
        }
    }

    private int @Nullable [] axiom() throws IOException, Rejection {
        if (in.take("vertex")) {
            int v = in.item(vertices.length);
            int[] someColor = new int[colors];
            Arrays.setAll(someColor, c -> has(v, c));
            return someColor;
        } else if (in.take("one")) {
            int v = in.item(vertices.length);
            int c = in.item(colors);
            return new int[] {-has(v, c), -has(v, in.number(c + 2, colors) - 1)};
        } else if (in.take("edge")) {
            int u = in.item(vertices.length);
            int v = in.item(vertices.length);
            int c = in.item(colors);
            graph.requireEdge(vertices[u], vertices[v], in);
            return new int[] {-has(u, c), -has(v, c)};
        } else if (in.take("full")) {
            int c = in.item(colors);
            int[] clique = in.vertices(vertices.length);
            in.require(clique.length == colors, "a full clique has one vertex for each color");
            graph.requireClique(Arrays.stream(clique).map(v -> vertices[v]).toArray(), in);
            return Arrays.stream(clique).map(v -> has(v, c)).toArray();
        } else if (in.take("order")) {
            int v = in.item(vertices.length);
            int c = in.number(2, colors) - 1;
            return v == 0 ? new int[] {-has(v, c)} : new int[] {-has(v, c), seen(v - 1, c - 1)};
        } else if (in.take("seen")) {
            int v = in.item(vertices.length);
            int c = in.item(colors);
            return v == 0 ? new int[] {-seen(v, c), has(v, c)} : new int[] {-seen(v, c), has(v, c), seen(v - 1, c)};
        }
        return null;
    }

    private int has(int vertex, int color) {
        return vertex * colors + color + 1;
    }

    private int seen(int vertex, int color) {
        return variables / 2 + has(vertex, color);
    }

    /** With the new clause false, each hint but the last must have one literal left, and the last none. */
    private int[] add(@Nullable ClauseExport export) throws IOException, Rejection {
        int number = Math.addExact(clauses.size(), 1);
        int[] added = in.list(-variables, variables, variables);
        int[] hints = in.list(0, clauses.size(), variables + 1L);
        for (int literal : added) {
            falseIn[variables + literal] = number;
        }
        in.require(hints.length > 0, "a clause has no hints");
        for (int i = 0; i < hints.length; i++) {
            int left = 0;
            for (int literal : live(hints[i])) {
                if (falseIn[variables + literal] != number && literal != left) {
                    in.require(left == 0, "a hint has two literals left");
                    left = literal;
                }
            }
            in.require((left == 0) == (i == hints.length - 1), "the hints do not end at their first conflict");
            falseIn[variables - left] = number;
        }
        in.room += 4L * hints.length;
        in.charge(40);
        clauses.add(added);
        if (export != null) {
            export.add(number, added, hints);
        }
        return added;
    }

    private void drop(@Nullable ClauseExport export) throws IOException, Rejection {
        for (int number : in.list(0, clauses.size(), clauses.size())) {
            int[] clause = live(number);
            clauses.set(number - 1, DROPPED);
            in.room += 4 + 24 + 4L * clause.length;
            if (export != null) {
                export.drop(clauses.size(), number, clause);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private int[] live(int number) throws Rejection {
        int[] clause = clauses.get(number - 1);
        in.require(clause != DROPPED, "a clause is used after it was dropped");
        return clause;
    }
}
