package dev.chi.internal.job;

import dev.chi.Certificate;
import dev.chi.ChiRange;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.Status;
import dev.chi.graph.Graph;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.measure.Means;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Subject;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.query.Answer;
import dev.chi.internal.query.Query;
import dev.chi.internal.search.Budget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ChiJob} with a {@link Query} before it. A count adds up the query's rows. Otherwise the graphs that meet its
 * condition go on to the job, in their derived form if it has one.
 */
public final class QueryJob implements Job<Finding> {
    final ChiJob chi;
    final Query query;
    final int examples;

    /** What a graph that needs the full path is asked. */
    private final Query whole;

    /**
     * The job itself, if the query asks no more than that.
     *
     * @param examples how many graphs of each row a count names
     */
    public static Job<Finding> of(ChiJob chi, @Nullable Query query, int examples) {
        return query != null && (query.asksMore() || examples > 0) ? new QueryJob(chi, query, examples) : chi;
    }

    public QueryJob(ChiJob chi, Query query, int examples) {
        ChiRange range = chi.range();
        this.chi = chi;
        this.query = range != null && chi.critical() == null ? query.within(range) : query;
        this.examples = examples;
        this.whole = chi.colors() ? query.withChi() : this.query;
    }

    /** Whether a graph that meets the condition needs more than the query. */
    boolean solves() {
        return chi.colors() || chi.critical() != null;
    }

    @Override
    public boolean colorsEdges() {
        return query.colorsEdges();
    }

    @Override
    public Finding newReply() {
        return chi.newReply();
    }

    @Override
    public boolean onlyCounts() {
        return chi.onlyCounts();
    }

    @Override
    public @Nullable Fold newFold() {
        return onlyCounts() ? new RowTable(query.keys(), examples, chi.options().memoryLimit()) : null;
    }

    @Override
    public @Nullable FastPath fastPath(Plan plan) {
        if (!chi.suitsFrames()) {
            return null;
        }
        return new QueryPath(this, plan, solves() && query.transform() == null ? chi.fastPath(plan) : null);
    }

    @Override
    public void answer(Finding finding, Graph graph, Solving solving) {
        try {
            measure(finding, graph, solving);
        } catch (BadInput tooLarge) {
            finding.fail(finding.place() + ": " + tooLarge.getMessage(), false);
        }
    }

    private void measure(Finding finding, Graph graph, Solving solving) {
        Spending spending = new Spending(solving, chi.options());
        Subject subject = new Subject(graph, query.transform(), spending);
        Answer answer = whole.answer(subject);
        finding.setValues(query, answer.verdict() == Verdict.YES, answer.values());
        if (chi.colors() && answer.verdict() != Verdict.NO) {
            Result result = spending.exact != null ? spending.exact : solving.solve(subject.colored(), null);
            finding.setResult(graph, result, result.status() == Status.OPTIMAL);
        } else if (chi.critical() != null && answer.verdict() == Verdict.YES) {
            chi.answer(finding, subject.colored(), solving);
        } else if (spending.exact != null) {
            spending.exact.certificate().ifPresent(Certificate::close);
            if (!answer.decided()) {
                finding.setResult(graph, spending.exact, false);
            }
        }
        finding.setInput(graph);
        if (!answer.decided()) {
            finding.leaveOpen(answer.open());
        } else if (onlyCounts() && finding.matches()) {
            String example = examples > 0 ? Measures.GRAPH6.of(subject) : null;
            finding.setRow(Row.of(String.join(",", answer.values()), example, finding.input(), finding.index()));
        }
    }

    /** Only the solve that goes into a record needs the run's solver, with its certificate or explanation. */
    private static final class Spending implements Means {
        private final Solving solving;
        private final Options options;

        @Nullable
        Result exact;

        Spending(Solving solving, Options options) {
            this.solving = solving;
            this.options = options;
        }

        @Override
        public Result colorVertices(Graph graph, @Nullable ChiRange range) {
            if (range == null) {
                exact = solving.solve(graph, null);
                return exact;
            }
            return options.certificates() || options.explanations()
                    ? aside(graph, range, false)
                    : solving.solve(graph, range);
        }

        @Override
        public Result colorEdges(Graph graph) {
            return options.edges() ? colorVertices(graph, null) : aside(graph, null, true);
        }

        private Result aside(Graph graph, @Nullable ChiRange range, boolean edges) {
            try (Solver plain = new Solver(
                    options.withCertificates(false).withExplanations(false).withEdges(edges))) {
                return solving.solveWith(plain, graph, range);
            }
        }

        @Override
        public <T> T within(Function<Budget, T> work) {
            return solving.within(work);
        }
    }
}
