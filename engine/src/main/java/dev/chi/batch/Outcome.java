package dev.chi.batch;

import dev.chi.Result;
import dev.chi.Stats;
import dev.chi.format.Entry;
import dev.chi.format.Lines;
import dev.chi.graph.Graph;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.pipeline.RecordSolver;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What became of one input record: proven bounds, or an error. With an error, the numbers of the graph are 0.
 *
 * <p>The outcome passed to {@link Sink#add} is a view that is reused for the next graph.
 */
public final class Outcome {
    private final Parcel parcel;
    private final boolean colored;
    private int record;
    private int from;
    private int to;
    private int order;
    private long size;
    private int lower;
    private int upper;
    private long nanos;
    private boolean answered;
    private boolean interrupted;
    private boolean matches;
    private boolean fault;
    private @Nullable String error;
    private @Nullable RecordSolver viewed;
    private @Nullable Evidence evidence;

    /** Whether the viewed solver may have gone on to other graphs. */
    private boolean behind;

    private int solvedAgainAt = -1;

    /** The record's place in its parcel is set by {@link #locate}. */
    Outcome(Parcel parcel, boolean colored) {
        this.parcel = parcel;
        this.colored = colored;
    }

    /** The name of the source. */
    public String source() {
        return parcel.source();
    }

    /** The number of the record in its source, from 1. */
    public long index() {
        return parcel.firstIndex() + record;
    }

    /** Why there is no result, naming the file, the line and the cause. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** Whether the error is a fault in Chi, such as a failed check, and not in the input. */
    public boolean fault() {
        return fault;
    }

    /** Whether the bounds answer the batch's question: they meet, or they decide its range. */
    public boolean answered() {
        return answered;
    }

    /** Whether the graph was left unanswered because the batch was cancelled. */
    public boolean interrupted() {
        return interrupted;
    }

    /** Whether a deciding batch has proven the graph to be in its range, and critical if it asks for that. */
    public boolean matches() {
        return matches;
    }

    /** The number of vertices. */
    public int order() {
        return order;
    }

    /** The number of edges. */
    public long size() {
        return size;
    }

    /** The largest degree. */
    public int maxDegree() {
        return viewed != null && solved(viewed) instanceof SmallEdgeSolver edges
                ? edges.maxDegree()
                : graph().map(Graph::maxDegree).orElse(0);
    }

    /** The chromatic number, or with {@link dev.chi.Options#edges()} the chromatic index, if it is proven. */
    public OptionalInt chi() {
        return error == null && lower == upper ? OptionalInt.of(upper) : OptionalInt.empty();
    }

    /** No coloring has fewer colors than this. */
    public int lower() {
        return lower;
    }

    /** This many colors suffice. */
    public int upper() {
        return upper;
    }

    /** The time to decode, solve and check the graph, or 0 with {@link Timing#NONE}. */
    public long nanos() {
        return nanos;
    }

    /**
     * A checked color from 1 to {@link #upper} for each vertex or edge, as a new array.
     *
     * @throws IllegalStateException for an error, or if the batch only counts or decides
     */
    public int[] coloring() {
        if (!colored) {
            throw new IllegalStateException("a batch that counts or decides keeps no colorings");
        }
        return viewed != null ? solved(viewed).coloring() : evidence().coloring.clone();
    }

    /** A clique of {@link #lower} vertices, numbered from 0, when a clique is the proof and colorings are kept. */
    public Optional<int[]> clique() {
        int[] clique = !colored || error != null
                ? null
                : viewed != null ? solved(viewed).clique() : evidence().clique;
        return clique == null ? Optional.empty() : Optional.of(clique.clone());
    }

    /** The method that proved the lower bound. Not for an error. */
    public String lowerBy() {
        return viewed != null ? solved(viewed).lowerBy() : evidence().lowerBy;
    }

    /** The method that found the coloring. Not for an error. */
    public String upperBy() {
        return viewed != null ? solved(viewed).upperBy() : evidence().upperBy;
    }

    /** What the solve cost. Not for an error. */
    public Stats stats() {
        return viewed != null
                ? new Stats(solved(viewed).nodes(), viewed.maxDepth(), 0, viewed.storageWords())
                : evidence().stats;
    }

    /** The vertex names in vertex order, where the input names its vertices. */
    public Optional<List<String>> labels() {
        return parcel.block() instanceof Entry.Parsed parsed ? Optional.ofNullable(parsed.labels()) : Optional.empty();
    }

    /** The graph, if it could be read. A graph6 or sparse6 record is decoded anew by each call. */
    public Optional<Graph> graph() {
        return parcel.entry(record, from, to) instanceof Entry.Parsed parsed
                ? Optional.of(parsed.graph())
                : Optional.empty();
    }

    /** Writes the record as it stood in the input. The batch must read with {@code withKeepText(true)}. */
    public void writeText(OutputStream out) throws IOException {
        if (parcel.block() instanceof Lines lines) {
            out.write(lines.bytes(), from, to - from);
        } else if (parcel.block() instanceof Entry.Parsed parsed) {
            out.write(Objects.requireNonNull(parsed.text(), "the text of the input was not kept")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** An outcome that never changes. */
    public Outcome copy() {
        if (viewed == null) {
            return this;
        }
        Outcome copy = new Outcome(parcel, colored);
        copy.locate(record, from, to, nanos);
        copy.setBounds(order, size, lower, upper, answered);
        copy.matches = matches;
        copy.evidence =
                new Evidence(colored ? coloring() : new int[0], clique().orElse(null), lowerBy(), upperBy(), stats());
        return copy;
    }

    @Override
    public String toString() {
        if (error != null) {
            return error;
        }
        return source() + " #" + index() + ": " + (lower == upper ? "chi = " + upper : lower + " <= chi <= " + upper);
    }

    /** The number of records before this one in all sources. */
    long position() {
        return parcel.firstPosition() + record;
    }

    void locate(int record, int from, int to, long nanos) {
        this.record = record;
        this.from = from;
        this.to = to;
        this.nanos = nanos;
    }

    void setBounds(int order, long size, int lower, int upper, boolean answered) {
        this.order = order;
        this.size = size;
        this.lower = lower;
        this.upper = upper;
        this.answered = answered;
    }

    /** From now on, the evidence is that of whichever graph {@code solver} solved last. */
    void view(RecordSolver solver) {
        viewed = solver;
    }

    /** As {@link #view}, for graphs that were solved a while ago. */
    void viewLater(RecordSolver solver) {
        viewed = solver;
        behind = true;
    }

    private RecordSolver solved(RecordSolver solver) {
        if (behind && solvedAgainAt != from) {
            if (solver.solve(((Lines) parcel.block()).bytes(), from) != to || solver.upper() != upper) {
                throw new IllegalStateException(this + " came out differently the second time");
            }
            solvedAgainAt = from;
        }
        return solver;
    }

    void setInterrupted(boolean interrupted) {
        this.interrupted = interrupted;
    }

    void setMatches(boolean matches) {
        this.matches = matches;
    }

    void setResult(Graph graph, Result result, boolean answered) {
        setBounds(graph.order(), graph.size(), result.lower(), result.upper(), answered);
        evidence = new Evidence(
                colored ? result.coloring() : new int[0],
                result.clique().orElse(null),
                result.lowerBy(),
                result.upperBy(),
                result.stats());
    }

    void setError(String message, boolean isFault) {
        setBounds(0, 0, 0, 0, false);
        error = message;
        fault = isFault;
    }

    private Evidence evidence() {
        if (evidence == null) {
            throw new IllegalStateException("there is no result: " + error);
        }
        return evidence;
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Evidence(int[] coloring, int @Nullable [] clique, String lowerBy, String upperBy, Stats stats) {}
}
