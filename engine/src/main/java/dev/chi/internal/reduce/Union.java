package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.SolveContext;
import java.util.List;

/** Connected components. They reuse each other's colors, so both bounds are the largest of any part. */
final class Union extends Decomposition {
    /** The parts before this one are known to have fewer colors than the whole graph's coloring. */
    private int improvedParts;

    Union(Graph graph, List<int[]> components, SolveContext search) {
        super(graph, components, search, search.bounds().question());
    }

    @Override
    void prepare(Part part) {
        part.bounds.raise(Subgraphs.floor(whole.lower()));
    }

    @Override
    void combine(Part improved) {
        whole.raise(Subgraphs.embed(improved.bounds.lowerBound(), improved.vertices));
        while (improvedParts < parts.size() && parts.get(improvedParts).bounds.upper() < whole.upper()) {
            improvedParts++;
        }
        if (improvedParts < parts.size()) {
            return;
        }
        improvedParts = 0;
        int[] colors = new int[order];
        for (Part part : parts) {
            Coloring coloring = part.bounds.coloring();
            for (int i = 0; i < part.vertices.length; i++) {
                colors[part.vertices[i]] = coloring.colorOf(i);
            }
        }
        whole.offer(new Coloring(colors, improved.bounds.coloring().source()));
    }
}
