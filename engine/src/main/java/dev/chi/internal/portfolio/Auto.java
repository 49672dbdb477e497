package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Search;

/** The auto engine: cheap bounds and a short tuned search, and more only for a graph that survives them. */
public final class Auto implements ColoringEngine {
    private static final long FIRST_SEARCH_NANOS = 50_000_000;
    private static final long FIRST_COVER_NANOS = 200_000_000;
    /** Larger graphs go straight on, since they should be reduced before they become a matrix. */
    private static final int MAX_FIRST_ORDER = 256;

    private final ColoringEngine forSurvivors;

    public Auto(ColoringEngine forSurvivors) {
        this.forSurvivors = forSurvivors;
    }

    @Override
    public void solve(Graph graph, Search search) {
        if (CoverSearch.suits(graph)) {
            CoverSearch.solve(graph, search, FIRST_COVER_NANOS);
        }
        if (graph.order() <= MAX_FIRST_ORDER && !search.over()) {
            CorneilGraham.solve(graph, search, FIRST_SEARCH_NANOS);
        }
        if (!search.over()) {
            forSurvivors.solve(graph, search);
        }
    }
}
