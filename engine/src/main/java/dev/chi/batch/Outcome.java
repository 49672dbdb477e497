package dev.chi.batch;

import dev.chi.Certificate;
import dev.chi.Explanation;
import dev.chi.Stats;
import dev.chi.graph.Graph;
import dev.chi.internal.job.Finding;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.pipeline.Ending;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What became of one input record: proven bounds, or an error. With an error, the numbers of the graph are 0.
 *
 * <p>The outcome passed to {@link Sink#add} is a view that is reused for the next graph.
 */
public final class Outcome {
    private final Finding finding;

    Outcome(Finding finding) {
        this.finding = finding;
    }

    /** The name of the source. */
    public String source() {
        return finding.source();
    }

    /** The number of the record in its source, from 1. */
    public long index() {
        return finding.index();
    }

    /** Why there is no result, naming the file, the line and the cause. */
    public Optional<String> error() {
        return Optional.ofNullable(finding.error());
    }

    /** Whether the error is a fault in Chi, such as a failed check, and not in the input. */
    public boolean fault() {
        return finding.ending() == Ending.FAULT;
    }

    /** Whether the bounds answer the batch's question: they meet, or they decide its range. */
    public boolean answered() {
        return finding.answered();
    }

    /** Whether the graph was left unanswered because the batch was cancelled. */
    public boolean interrupted() {
        return finding.interrupted();
    }

    /** Whether a deciding batch has proven the graph to be in its range, and critical if it asks for that. */
    public boolean matches() {
        return finding.matches();
    }

    /** The exact values of the batch's {@linkplain Batch#measuring keys}, as in a {@link TableRow}, less those that a limit stopped. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Measure key : finding.keys()) {
            values.computeIfAbsent(key.key(), name -> finding.valueOf(key));
        }
        return values;
    }

    /** The number of vertices. */
    public int order() {
        return finding.order();
    }

    /** The number of edges. */
    public long size() {
        return finding.size();
    }

    /** The largest degree. */
    public int maxDegree() {
        return finding.maxDegree();
    }

    /** The chromatic number, or with {@link dev.chi.Options#edges()} the chromatic index, if it is proven. */
    public OptionalInt chi() {
        return finding.chi();
    }

    /** No coloring has fewer colors than this. */
    public int lower() {
        return finding.lower();
    }

    /** This many colors suffice. */
    public int upper() {
        return finding.upper();
    }

    /** The time to decode, solve and check the graph, or 0 with {@link Timing#NONE}. */
    public long nanos() {
        return finding.nanos();
    }

    /**
     * A checked color from 1 to {@link #upper} for each vertex or edge, as a new array.
     *
     * @throws IllegalStateException for an error, or if the batch only counts or decides
     */
    public int[] coloring() {
        return finding.coloring();
    }

    /** A clique of {@link #lower} vertices, numbered from 0, when a clique is the proof and colorings are kept. */
    public Optional<int[]> clique() {
        return finding.clique();
    }

    /** A proof of the lower bound, if the batch's options ask for {@linkplain dev.chi.Options#certificates them}. */
    public Optional<Certificate> certificate() {
        return finding.certificate();
    }

    /** Why the lower bound holds, if the batch's options ask for {@linkplain dev.chi.Options#explanations that}. */
    public Optional<Explanation> explanation() {
        return finding.explanation();
    }

    /** The method that proved the lower bound. Not for an error. */
    public String lowerBy() {
        return finding.lowerBy();
    }

    /** The method that found the coloring. Not for an error. */
    public String upperBy() {
        return finding.upperBy();
    }

    /** What the solve cost. Not for an error. */
    public Stats stats() {
        return finding.stats();
    }

    /** The names of the colored vertices in their order, where the input names its vertices or a derived graph has edges for them. */
    public Optional<List<String>> labels() {
        return Optional.ofNullable(finding.failed() ? null : finding.names());
    }

    /** The graph, if it could be read. A graph6 or sparse6 record is decoded anew by each call. */
    public Optional<Graph> graph() {
        return finding.graph();
    }

    /** Writes the record as it stood in the input. The batch must read with {@code withKeepText(true)}. */
    public void writeText(OutputStream out) throws IOException {
        finding.writeText(out);
    }

    /** An outcome that never changes. */
    public Outcome copy() {
        return new Outcome(finding.copy());
    }

    @Override
    public String toString() {
        return finding.toString();
    }
}
