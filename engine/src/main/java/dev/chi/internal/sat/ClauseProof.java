package dev.chi.internal.sat;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A SAT solver's refutation of a {@link ColoringFormula}, as a proof.
 *
 * <p>A checker knows only a few kinds of axiom, which break the symmetry of colors along the order of the vertices. With
 * the formula's clique first and its sequence next, unit propagation turns those axioms into the formula. The solver's
 * clauses therefore follow from them too, once its variables are renamed.
 */
public final class ClauseProof implements Proof {
    private static final String[] KINDS = {"vertex", "edge", "order", "seen", "full", "one"};
    private static final int VERTEX = 0;
    private static final int EDGE = 1;
    private static final int ORDER = 2;
    private static final int SEEN = 3;
    private static final int FULL = 4;
    private static final int ONE = 5;

    private final ColoringFormula formula;
    private final @Nullable ProofText log;
    private final String solver;
    private final int order;
    private final int colors;

    /** Without the solver's {@code log} in DRAT format, it can explain a bound but not certify it. */
    public ClauseProof(ColoringFormula formula, @Nullable ProofText log, String solver) {
        this.formula = formula;
        this.log = log;
        this.solver = solver;
        this.order = formula.graph().order();
        this.colors = formula.colorCount();
    }

    @Override
    public int[] vertices() {
        return IntStream.range(0, order).toArray();
    }

    @Override
    public String reason() {
        return Proof.exhausted(colors + 1);
    }

    @Override
    public boolean ready() {
        return false;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        if (log == null) {
            throw new Halt();
        }
        int[] leaders = formula.leaders();
        int[] vertices = IntStream.concat(Arrays.stream(leaders), IntStream.range(0, order))
                .distinct()
                .toArray();
        int[] places = new int[order];
        for (int place = 0; place < order; place++) {
            places[vertices[place]] = place;
        }
        try (Refutation refutation = new Refutation(2 * order * colors, search.budget())) {
            IntArrayList axioms = new IntArrayList();
            addAxioms(vertices, places, leaders.length, refutation, axioms);
            refutation.begin();
            log.copyTo(new DratReader(formula.renamed((v, c) -> has(places[v], c), this::seen), refutation));
            if (!refutation.trim()) {
                System.getLogger("dev.chi")
                        .log(
                                System.Logger.Level.WARNING,
                                "The SAT solver " + solver + " left no proof that unit propagation confirms");
                throw new Halt();
            }
            out.subgraph(vertices, names, colors + 1).line("clauses");
            refutation.write(out, axiom -> writeAxiom(out, axioms, 4 * axiom, places));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has the edge clauses of the formula, and those by which a vertex has taken its color from its neighbors. */
    private void addAxioms(int[] vertices, int[] places, int leaders, Refutation refutation, IntArrayList axioms) {
        OpenColors open = formula.openColors();
        for (int i = 0; i < formula.fullCliques().size() * colors; i++) {
            int c = i % colors;
            refutation.addAxiom(Arrays.stream(formula.fullCliques().get(i / colors))
                    .map(v -> has(places[v], c))
                    .toArray());
            note(axioms, FULL, c, -1, i / colors);
        }
        for (int v = 0; v < order; v++) {
            refutation.addAxiom(IntStream.range(has(v, 0), has(v, colors)).toArray());
            note(axioms, VERTEX, v, -1, -1);
            for (int c = 0; v < leaders && c < colors; c++) {
                if (c > 0) {
                    refutation.addAxiom(v == 0 ? new int[] {-has(v, c)} : new int[] {-has(v, c), seen(v - 1, c - 1)});
                    note(axioms, ORDER, v, c, -1);
                }
                refutation.addAxiom(
                        v == 0
                                ? new int[] {-seen(v, c), has(v, c)}
                                : new int[] {-seen(v, c), has(v, c), seen(v - 1, c)});
                note(axioms, SEEN, v, c, -1);
            }
            int[] exclusive = formula.exclusiveColors(vertices[v]);
            for (int i = 0; i < exclusive.length; i++) {
                for (int j = 0; j < i; j++) {
                    refutation.addAxiom(-has(v, exclusive[j]), -has(v, exclusive[i]));
                    note(axioms, ONE, v, exclusive[j], exclusive[i]);
                }
            }
            for (int neighbor : formula.graph().neighbors(vertices[v])) {
                int u = places[neighbor];
                for (int c = 0; u < v && c < colors; c++) {
                    if ((open.allows(neighbor, c) && open.allows(vertices[v], c))
                            || open.took(neighbor, c)
                            || open.took(vertices[v], c)) {
                        refutation.addAxiom(-has(u, c), -has(v, c));
                        note(axioms, EDGE, u, v, c);
                    }
                }
            }
        }
    }

    private static void note(IntArrayList axioms, int kind, int first, int second, int third) {
        axioms.addInt(kind);
        axioms.addInt(first);
        axioms.addInt(second);
        axioms.addInt(third);
    }

    private void writeAxiom(ProofText out, IntArrayList axioms, int at, int[] places) {
        out.line(KINDS[axioms.getInt(at)]);
        for (int i = 1; i < 4 && axioms.getInt(at + i) >= 0; i++) {
            out.number(axioms.getInt(at + i) + 1L);
        }
        if (axioms.getInt(at) == FULL) {
            out.vertices(formula.fullCliques().get(axioms.getInt(at + 3)), v -> places[v]);
        }
    }

    private int has(int place, int color) {
        return place * colors + color + 1;
    }

    private int seen(int place, int color) {
        return order * colors + has(place, color);
    }
}
