package dev.chi.internal.sat;

import dev.chi.internal.search.Coloring;

/** What a SAT solver made of a {@link ColoringFormula}. */
public sealed interface SatAnswer {
    /** A model, decoded and checked against the graph. */
    record Colorable(Coloring coloring) implements SatAnswer {}

    /** The formula has no model. */
    record Uncolorable() implements SatAnswer {}

    /** The solver was stopped first. */
    record Undecided() implements SatAnswer {}

    /** The solver cannot be used, for a reason that completes the sentence "The solver ...". */
    record Failed(String reason) implements SatAnswer {}

    /** Checks a model before believing it. */
    static SatAnswer of(ColoringFormula formula, boolean[] model, String source) {
        int[] colors = formula.decode(model);
        return colors == null
                ? new Failed("gave a model that is no proper coloring")
                : new Colorable(new Coloring(colors, source));
    }
}
