package dev.chi.internal.proof;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Shrinks the vertices of a proof to a small subgraph that needs as many colors. It tries to do without those of the
 * lowest degree, half of them at first and in the end one at a time, and after each success goes on from the vertices of
 * the new proof. A vertex that one subgraph cannot spare, no smaller one can.
 */
public final class Explainer {
    private static final int MAX_CLIQUE_ORDER = 2_000;
    private static final int CLIQUE_NODES = 20_000;
    /** One hard question may take no more than this part of the work. */
    private static final int MIN_TRIALS = 8;

    private final Subject subject;
    private final int colors;
    private final SolveContext search;
    private final long ticks;
    private final Effort effort = new Effort();
    private final BitSet kept = new BitSet();
    private int[] vertices;
    private String reason;
    private boolean allDecided = true;

    /** Works for about {@code ticks} at most, within the budget of the search. */
    public Explainer(Subject subject, LowerBound bound, SolveContext search, long ticks) {
        this.subject = subject;
        this.colors = bound.value();
        this.search = search;
        this.ticks = ticks;
        Proof proof = subject.proofOf(bound);
        this.vertices = proof == null
                ? IntStream.range(0, colors == 0 ? 0 : subject.graph().order()).toArray()
                : proof.vertices();
        this.reason = proof == null ? Proof.exhausted(colors) : proof.reason();
    }

    /** The vertices, in the order of their proof. */
    public int[] shrink() {
        if (!smallest()) {
            tryClique();
        }
        for (int chunk = vertices.length; !smallest() && !late(ticks, 0); ) {
            int[] open = openByDegree();
            if (open.length == 0) {
                break;
            }
            chunk = Math.max(1, Math.min(chunk, open.length / 2));
            if (!tryWithout(Arrays.copyOf(open, chunk))) {
                chunk /= 2;
            }
        }
        return vertices;
    }

    /** A clique, or for edges a star. */
    private boolean smallest() {
        return subject.edges() ? colors <= subject.graph().maxDegree() : vertices.length == colors;
    }

    private boolean late(long allowed, long since) {
        return search.budget().spent() || effort.ticks() - since >= allowed;
    }

    /** A search can settle a graph before anyone has looked for its largest clique. */
    private void tryClique() {
        if (subject.graph().order() <= MAX_CLIQUE_ORDER
                && !subject.edges()
                && !search.budget().spent()) {
            MaxClique cliques = new MaxClique(BitGraph.of(subject.graph()));
            cliques.run(CLIQUE_NODES);
            if (cliques.best().length >= colors) {
                adopt(new CliqueProof(Arrays.copyOf(cliques.best(), colors)));
            }
        }
    }

    private int[] openByDegree() {
        Graph part = subject.graph().induced(vertices);
        return Arrays.stream(GreedyClique.byRisingDegree(part))
                .map(v -> vertices[v])
                .filter(v -> !kept.get(v))
                .toArray();
    }

    private boolean tryWithout(int[] removed) {
        Arrays.sort(removed);
        int[] rest = Arrays.stream(vertices)
                .filter(v -> Arrays.binarySearch(removed, v) < 0)
                .sorted()
                .toArray();
        Subject part = new Subject(subject.graph().induced(rest), subject.edges(), subject.prover());
        long begun = effort.ticks();
        Budget trial = search.budget().part(() -> late(ticks / MIN_TRIALS, begun) || late(ticks, 0));
        SharedBounds bounds = part.ask(colors, search.under(trial));
        if (bounds.lower() >= colors) {
            Proof proof = Proofs.within(rest, part.proofOf(bounds.lowerBound()));
            vertices = rest;
            reason = Proof.exhausted(colors);
            if (proof != null) {
                adopt(proof);
            }
            return true;
        }
        if (removed.length == 1) {
            kept.set(removed[0]);
            allDecided &= bounds.upper() < colors;
        }
        return false;
    }

    private void adopt(Proof proof) {
        vertices = proof.vertices();
        reason = proof.reason();
    }

    /** Why the vertices that {@link #shrink} left need the colors. */
    public String sentence() {
        if (colors == 0) {
            return "There is nothing to color.";
        } else if (vertices.length == 1) {
            return "One vertex needs one color.";
        }
        String why = !subject.edges() && smallest() ? new CliqueProof(vertices).reason() : reason;
        boolean critical = !smallest() && allDecided && Arrays.stream(vertices).allMatch(kept::get);
        return (subject.edges() ? "The edges among these " : "These ") + vertices.length + " vertices need " + colors
                + (colors == 1 ? " color" : " colors") + ", because " + why + "."
                + (critical ? " Without any one of these vertices, " + (colors - 1) + " would do for the others." : "");
    }
}
