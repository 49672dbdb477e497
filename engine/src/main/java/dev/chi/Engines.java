package dev.chi;

import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.edges.ChromaticIndex;
import dev.chi.internal.portfolio.Auto;
import dev.chi.internal.portfolio.Portfolio;
import dev.chi.internal.search.ColoringEngine;

/** Finds the engine that a set of options asks for. */
final class Engines {
    private Engines() {}

    static ColoringEngine of(Options options) {
        if (options.engine() == Engine.CHRISTOFIDES) {
            return ThesisEngines.christofides(options);
        }
        if (options.preset() == Preset.THESIS) {
            return ThesisEngines.corneilGraham(options);
        }
        if (options.engine() == Engine.CORNEIL_GRAHAM) {
            return new CorneilGraham();
        }
        return new Auto(new Portfolio(
                options.deterministic() ? null : options.satSolver().orElse(null)));
    }

    /** An engine for the same problem whose lower bounds all carry proofs, and that relies on no other program. */
    static ColoringEngine prover(Options options) {
        ColoringEngine auto = new Auto(new Portfolio(null));
        return options.edges() ? new ChromaticIndex(auto) : auto;
    }
}
