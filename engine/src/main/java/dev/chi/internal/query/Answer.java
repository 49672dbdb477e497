package dev.chi.internal.query;

import dev.chi.internal.critical.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Query} found for one graph.
 *
 * @param verdict whether the condition holds
 * @param values for each key its exact value, as digits or text; null if it was not needed, or a limit was reached
 * @param open for people, the bounds of the keys that a limit stopped
 */
public record Answer(Verdict verdict, List<@Nullable String> values, String open) {
    /** Whether the graph is known to fail the condition, or to pass it with all its values. */
    public boolean decided() {
        return verdict == Verdict.NO || (verdict == Verdict.YES && !values.contains(null));
    }
}
