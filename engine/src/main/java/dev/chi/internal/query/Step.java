package dev.chi.internal.query;

import dev.chi.internal.critical.Verdict;
import dev.chi.internal.measure.Quantity;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * The next thing to do for a graph.
 *
 * @param verdict whether the condition holds, as far as is known
 * @param key what to measure, or null if nothing is left that could help
 */
record Step(Verdict verdict, @Nullable Quantity key, Question question) {}
