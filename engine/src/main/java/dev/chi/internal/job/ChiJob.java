package dev.chi.internal.job;

import dev.chi.ChiRange;
import dev.chi.Criticality;
import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.Result;
import dev.chi.graph.Graph;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * The job of {@code solve}, {@code count} and {@code filter}: bounds each graph's chromatic number or index.
 *
 * @param range if there is one, work stops once the bounds show whether the graph is in it
 * @param critical with a range, a graph matches only if it is also critical
 */
public record ChiJob(
        Options options, @Nullable ChiRange range, @Nullable Deletion critical, boolean onlyCounts)
        implements Job<Finding> {
    public static ChiJob solving(Options options) {
        return new ChiJob(options, null, null, false);
    }

    public static ChiJob counting(Options options) {
        return new ChiJob(options, null, null, true);
    }

    Question question() {
        return range == null ? Question.EXACT : Question.between(range.min(), range.max());
    }

    /** Whether each finding has a checked coloring. */
    public boolean colors() {
        return range == null && !onlyCounts;
    }

    @Override
    public Finding newReply() {
        return new Finding(colors());
    }

    @Override
    public void answer(Finding finding, Graph graph, Solving solving) {
        if (range != null && critical != null) {
            Criticality found = solving.criticality(graph, critical, range);
            finding.setResult(graph, found.result(), found.critical().isPresent());
            finding.setMatches(found.critical().orElse(false));
        } else {
            Result result = solving.solve(graph, range);
            finding.setResult(graph, result, question().settledBy(result.lower(), result.upper()));
            finding.setMatches(range != null && range.contains(result.lower(), result.upper()));
        }
    }

    /** Small graphs may be solved straight from their bytes where that is the search asked for: the tuned Corneil-Graham one. */
    boolean suitsFrames() {
        return options.preset() == Preset.TUNED && options.engine() != Engine.CHRISTOFIDES;
    }

    @Override
    public @Nullable ChiPath fastPath(Plan plan) {
        // Edges and deletions each have a frame, but not both together, and only for the tree.
        boolean framed = (options.edges() || critical != null)
                ? suitsFrames() && (critical == null || !options.edges())
                : options.preset() == Preset.TUNED;
        boolean evidenced = !options.explanations() && (!options.certificates() || (colors() && !options.edges()));
        return framed && evidenced ? new ChiPath(this, plan) : null;
    }
}
