package dev.chi.internal.sat;

import dev.chi.internal.search.Coloring;

/** What a SAT solver made of a {@link ColoringFormula}. */
public sealed interface Answer {
    /** A model, decoded and checked against the graph. */
    record Colorable(Coloring coloring) implements Answer {}

    /** The formula has no model. */
    record Uncolorable() implements Answer {}

    /** The solver was stopped first. */
    record Undecided() implements Answer {}

    /** The solver cannot be used, for a reason that completes the sentence "The solver ...". */
    record Failed(String reason) implements Answer {}

    /** Checks a model before believing it. */
    static Answer of(ColoringFormula formula, boolean[] model, String source) {
        int[] colors = formula.decode(model);
        return colors == null
                ? new Failed("gave a model that is no proper coloring")
                : new Colorable(new Coloring(colors, source));
    }
}
