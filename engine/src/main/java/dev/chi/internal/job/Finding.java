package dev.chi.internal.job;

import dev.chi.Certificate;
import dev.chi.Explanation;
import dev.chi.Result;
import dev.chi.Stats;
import dev.chi.graph.Graph;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.query.Query;
import dev.chi.internal.small.RecordSolver;
import dev.chi.internal.transform.Transform;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of one graph, and their evidence. Users of the library see it through an {@code Outcome}, whose methods say what
 * these mean.
 */
public final class Finding extends Reply {
    private final boolean colored;
    private int order;
    private long size;
    private int lower;
    private int upper;
    private boolean matches;
    private @Nullable Certificate certificate;
    private @Nullable Explanation explanation;
    private @Nullable RecordSolver viewed;
    private @Nullable Evidence evidence;

    private @Nullable Query query;
    private List<? extends @Nullable String> values = List.of();
    private @Nullable Row row;
    /** The bounds of the keys that a limit stopped. */
    private String open = "";

    /** Whether a query has answered without solving the graph, so that there are no bounds. */
    private boolean unsolved;

    /** Whether the viewed solver may have gone on to other graphs. */
    private boolean behind;

    private int solvedAgainAt = -1;

    /** Whether it is {@code colored} says whether it keeps a coloring. */
    public Finding(boolean colored) {
        this.colored = colored;
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    public Optional<Explanation> explanation() {
        return Optional.ofNullable(explanation);
    }

    public boolean matches() {
        return matches;
    }

    /** Whether the graph is known to fail the query's condition. */
    public boolean excluded() {
        return query != null && answered() && !matches;
    }

    public List<Measure> keys() {
        return query == null ? List.of() : query.keys();
    }

    /** The value of one of the query's keys, or null if it is not known. */
    public @Nullable String valueOf(Measure key) {
        int at = keys().indexOf(key);
        return at < 0 || at >= values.size() || failed() ? null : values.get(at);
    }

    /** The number of vertices that are colored, which are those of the derived graph if there is one. */
    public long vertices() {
        Transform transform = query == null ? null : query.transform();
        return transform == null ? order : transform.order(order, size);
    }

    /** Their names, if the input has some or they include edges. */
    public @Nullable List<String> names() {
        Transform transform = query == null ? null : query.transform();
        List<String> labels = block().labels();
        if (transform == null || !transform.colorsEdges()) {
            return labels;
        }
        List<String> own = labels != null
                ? labels
                : IntStream.rangeClosed(1, order).mapToObj(Integer::toString).toList();
        return transform.names(graph().orElseThrow(), own);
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

    /** Both ends of each edge, numbered from 1, in the order of an edge coloring: by the lower end, then by the higher. */
    public int[] edgeEnds() {
        Graph graph = graph().orElseThrow();
        int[] ends = new int[(int) (2 * graph.size())];
        int at = 0;
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    ends[at++] = u + 1;
                    ends[at++] = v + 1;
                }
            }
        }
        return ends;
    }

    public OptionalInt chi() {
        return isExact() ? OptionalInt.of(upper) : OptionalInt.empty();
    }

    /** Bounds that meet are not enough where a limit has stopped another key. */
    boolean isExact() {
        return lower == upper && !unsolved && !failed() && open.isEmpty();
    }

    /** {@code optimal}, {@code bounded} or {@code error}. */
    public String status() {
        return failed() ? "error" : isExact() ? "optimal" : "bounded";
    }

    public int lower() {
        return lower;
    }

    public int upper() {
        return upper;
    }

    public int[] coloring() {
        if (!colored) {
            throw new IllegalStateException("a batch that counts or decides keeps no colorings");
        }
        return viewed != null ? solved(viewed).coloring() : evidence().coloring.clone();
    }

    public Optional<int[]> clique() {
        int[] clique =
                !colored || failed() ? null : viewed != null ? solved(viewed).clique() : evidence().clique;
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

    @Override
    protected int proven() {
        return certificate == null ? -1 : certificate.bound();
    }

    @Override
    public boolean uncertified() {
        return certificate != null && certified() < lower;
    }

    @Override
    public @Nullable Attachment attachment() {
        return certificate == null ? null : Attachment.of(certificate, source(), index());
    }

    @Override
    public void count(Tally tally) {
        if (isExact() && answered()) {
            tally.addChi(upper, 1);
        } else {
            super.count(tally);
        }
    }

    @Override
    public void fold(DataOutputStream pieces) throws IOException {
        if (row != null) {
            row.writeTo(pieces);
        }
    }

    /** A finding that never changes. */
    public Finding copy() {
        if (evidence != null || !answered() || (viewed == null && query == null)) {
            return this;
        }
        Finding copy = new Finding(colored);
        copy.locateAs(this);
        copy.setBounds(order, size, lower, upper);
        copy.matches = matches;
        copy.certificate = certificate;
        copy.query = query;
        copy.values = values;
        copy.unsolved = unsolved;
        if (!unsolved) {
            copy.setEvidence(colored ? coloring() : new int[0], clique().orElse(null), lowerBy(), upperBy(), stats());
        }
        return copy;
    }

    @Override
    public String toString() {
        String error = error();
        if (error != null) {
            return error;
        }
        String bounds = lower == upper ? "chi = " + upper : lower + " <= chi <= " + upper;
        return source() + " #" + index() + (unsolved ? "" : ": " + bounds);
    }

    /** Says how far a graph got that is not answered. */
    String shortfall() {
        return open.isEmpty()
                ? this + " is all that was proven"
                : source() + " #" + index() + ": a limit left this open: " + open;
    }

    public void setBounds(int order, long size, int lower, int upper) {
        this.order = order;
        this.size = size;
        this.lower = lower;
        this.upper = upper;
        unsolved = false;
    }

    /** Takes a query's answer, which bounds may follow. */
    void setValues(Query asked, boolean holds, List<? extends @Nullable String> found) {
        setBounds(0, 0, 0, Integer.MAX_VALUE);
        unsolved = true;
        certificate = null;
        query = asked;
        matches = holds;
        values = found;
    }

    /** A record has the order and size of the input, whatever graph was colored. */
    void setInput(Graph graph) {
        order = graph.order();
        size = graph.size();
    }

    void leaveOpen(String known) {
        open = known;
        end(Ending.BOUNDED);
    }

    void setRow(Row counted) {
        row = counted;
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
        if (behind && solvedAgainAt != offset()) {
            if (solver.solve(((NautyBlock) block()).bytes(), offset()) < 0 || solver.upper() != upper) {
                throw new IllegalStateException(this + " came out differently the second time");
            }
            solvedAgainAt = offset();
        }
        return solver;
    }

    /** A frame keeps no proof but a clique, so this says false for any other graph, which needs the full solver. */
    boolean certifyByClique(RecordSolver solver) {
        int[] clique = solver.clique();
        certificate = clique == null ? null : Certificate.ofClique(solver.order(), solver.size(), clique);
        return certificate != null;
    }

    void setMatches(boolean matches) {
        this.matches = matches;
    }

    void setResult(Graph graph, Result result, boolean answered) {
        setBounds(graph.order(), graph.size(), result.lower(), result.upper());
        end(answered ? Ending.DECIDED : Ending.BOUNDED);
        certificate = result.certificate().orElse(null);
        explanation = result.explanation().orElse(null);
        setEvidence(
                colored ? result.coloring() : new int[0],
                result.clique().orElse(null),
                result.lowerBy(),
                result.upperBy(),
                result.stats());
    }

    /** The colors count from 1, and the vertices from 0. */
    public void setEvidence(int[] coloring, int @Nullable [] clique, String lowerBy, String upperBy, Stats stats) {
        evidence = new Evidence(coloring, clique, lowerBy, upperBy, stats);
    }

    private Evidence evidence() {
        if (evidence == null) {
            throw new IllegalStateException("there is no result: " + error());
        }
        return evidence;
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Evidence(int[] coloring, int @Nullable [] clique, String lowerBy, String upperBy, Stats stats) {}
}
