package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.CliqueProof;
import dev.chi.internal.proof.JoinProof;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Components of the complement. No two share a color, so both bounds are sums, and their cliques form one clique. */
final class Join extends Decomposition {
    Join(Graph graph, List<int[]> components, SolveContext search) {
        super(graph, components, search, Question.EXACT);
    }

    @Override
    void prepare(Part part) {
        // A floor for one part would be counted again in the sum.
    }

    @Override
    void combine(Part improved) {
        whole.raise(sumOfLowerBounds());
        int[] colors = new int[order];
        int used = 0;
        for (Part part : parts) {
            Coloring coloring = part.bounds.coloring();
            for (int i = 0; i < part.vertices.length; i++) {
                colors[part.vertices[i]] = used + coloring.colorOf(i);
            }
            used += coloring.count();
        }
        whole.offer(new Coloring(colors, improved.bounds.coloring().source()));
    }

    private LowerBound sumOfLowerBounds() {
        int sum = 0;
        IntStream.Builder members = IntStream.builder();
        SortedSet<String> otherProofs = new TreeSet<>();
        List<JoinProof.Part> proven = new ArrayList<>();
        boolean allProven = true;
        for (Part part : parts) {
            LowerBound bound = part.bounds.lowerBound();
            sum += bound.value();
            int[] clique = bound.value() == 1 ? new int[] {0} : bound.clique();
            if (clique == null) {
                otherProofs.add(bound.source());
                Proof proof = Proofs.within(part.vertices, Proofs.of(part.graph, bound));
                allProven &= proof != null;
                if (proof != null) {
                    proven.add(new JoinProof.Part(bound.value(), proof));
                }
            } else {
                Arrays.stream(Subgraphs.embed(clique, part.vertices)).forEach(members);
            }
        }
        int[] clique = members.build().toArray();
        if (otherProofs.isEmpty()) {
            return LowerBound.ofClique(clique);
        }
        if (clique.length > 0) {
            proven.add(0, new JoinProof.Part(clique.length, new CliqueProof(clique)));
        }
        return LowerBound.of(sum, String.join("+", otherProofs), allProven ? new JoinProof(proven) : null);
    }
}
