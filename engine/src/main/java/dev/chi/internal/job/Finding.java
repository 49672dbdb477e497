package dev.chi.internal.job;

import dev.chi.Certificate;
import dev.chi.Explanation;
import dev.chi.Result;
import dev.chi.Stats;
import dev.chi.batch.Outcome;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.small.RecordSolver;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What was found out about one record. Users see it through an {@link Outcome}, whose methods say what these mean. One
 * thread at a time has a finding, and a worker reuses it from one small graph to the next.
 */
public final class Finding {
    private final Block block;
    private final Plan plan;
    private final boolean colored;
    private @Nullable Outcome outcome;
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
    private @Nullable Certificate certificate;
    private @Nullable Explanation explanation;
    private boolean fault;
    private @Nullable String error;
    private @Nullable RecordSolver viewed;
    private @Nullable Evidence evidence;

    /** Whether the viewed solver may have gone on to other graphs. */
    private boolean behind;

    private int solvedAgainAt = -1;

    /** The record's place in its block is set by {@link #locate}. */
    public Finding(Block block, Plan plan) {
        this.block = block;
        this.plan = plan;
        this.colored = plan.colorings;
    }

    /** The public view of this finding. */
    public Outcome outcome() {
        if (outcome == null) {
            outcome = plan.publicView.apply(this);
        }
        return outcome;
    }

    public String source() {
        return block.source();
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    public Optional<Explanation> explanation() {
        return Optional.ofNullable(explanation);
    }

    public long index() {
        return block.firstIndex() + record;
    }

    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    public boolean fault() {
        return fault;
    }

    public boolean answered() {
        return answered;
    }

    public boolean interrupted() {
        return interrupted;
    }

    public boolean matches() {
        return matches;
    }

    public int order() {
        return order;
    }

    public long size() {
        return size;
    }

    public int maxDegree() {
        return viewed != null && solved(viewed) instanceof SmallEdgeSolver edges
                ? edges.maxDegree()
                : graph().map(Graph::maxDegree).orElse(0);
    }

    public OptionalInt chi() {
        return error == null && lower == upper ? OptionalInt.of(upper) : OptionalInt.empty();
    }

    public int lower() {
        return lower;
    }

    public int upper() {
        return upper;
    }

    public long nanos() {
        return nanos;
    }

    public int[] coloring() {
        if (!colored) {
            throw new IllegalStateException("a batch that counts or decides keeps no colorings");
        }
        return viewed != null ? solved(viewed).coloring() : evidence().coloring.clone();
    }

    public Optional<int[]> clique() {
        int[] clique = !colored || error != null
                ? null
                : viewed != null ? solved(viewed).clique() : evidence().clique;
        return clique == null ? Optional.empty() : Optional.of(clique.clone());
    }

    public String lowerBy() {
        return viewed != null ? solved(viewed).lowerBy() : evidence().lowerBy;
    }

    public String upperBy() {
        return viewed != null ? solved(viewed).upperBy() : evidence().upperBy;
    }

    public Stats stats() {
        return viewed != null
                ? new Stats(solved(viewed).nodes(), viewed.maxDepth(), 0, viewed.storageWords())
                : evidence().stats;
    }

    public Optional<List<String>> labels() {
        return Optional.ofNullable(block.labels());
    }

    public Optional<Graph> graph() {
        return block.entry(record, from, to) instanceof Entry.Parsed parsed
                ? Optional.of(parsed.graph())
                : Optional.empty();
    }

    public void writeText(OutputStream out) throws IOException {
        block.writeText(out, from, to);
    }

    /** A finding that never changes. */
    public Finding copy() {
        if (viewed == null) {
            return this;
        }
        Finding copy = new Finding(block, plan);
        copy.locate(record, from, to, nanos);
        copy.setBounds(order, size, lower, upper, answered);
        copy.matches = matches;
        copy.certificate = certificate;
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
    public long position() {
        return block.firstPosition() + record;
    }

    void locate(int record, int from, int to, long nanos) {
        this.record = record;
        this.from = from;
        this.to = to;
        this.nanos = nanos;
    }

    public void setBounds(int order, long size, int lower, int upper, boolean answered) {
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
    public void viewLater(RecordSolver solver) {
        viewed = solver;
        behind = true;
    }

    private RecordSolver solved(RecordSolver solver) {
        if (behind && solvedAgainAt != from) {
            if (solver.solve(((NautyBlock) block).bytes(), from) != to || solver.upper() != upper) {
                throw new IllegalStateException(this + " came out differently the second time");
            }
            solvedAgainAt = from;
        }
        return solver;
    }

    /** A frame keeps no proof but a clique, so this says false for any other graph, which needs the full solver. */
    boolean certifyByClique(RecordSolver solver) {
        int[] clique = solver.clique();
        certificate = clique == null ? null : Certificate.ofClique(solver.order(), solver.size(), clique);
        return certificate != null;
    }

    void setInterrupted(boolean interrupted) {
        this.interrupted = interrupted;
    }

    void setMatches(boolean matches) {
        this.matches = matches;
    }

    void setResult(Graph graph, Result result, boolean answered) {
        setBounds(graph.order(), graph.size(), result.lower(), result.upper(), answered);
        certificate = result.certificate().orElse(null);
        explanation = result.explanation().orElse(null);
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
