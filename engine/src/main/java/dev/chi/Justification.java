package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.Certifier;
import dev.chi.internal.proof.Explainer;
import dev.chi.internal.proof.Subject;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The certificate and the explanation of one solve, as far as its options ask for them. */
final class Justification {
    /** An explanation may take as long as the solve did, and at least this. */
    private static final long MIN_EXPLAINING = Effort.SECOND;

    private final Options options;
    private final Subject subject;
    private final Scratch scratch = new Scratch();
    private final @Nullable Certifier certifier;
    private final Effort effort = new Effort();

    /** By the clock of the solve. */
    Justification(Graph graph, Options options, long limitNanos, LongSupplier clock) {
        this.options = options;
        this.subject = new Subject(graph, options.edges(), Engines.prover(options));
        this.certifier = options.certificates() ? new Certifier(subject, scratch, limitNanos, clock) : null;
    }

    /** Where methods log their proofs, if they should. */
    @Nullable
    Scratch scratch() {
        return certifier == null ? null : scratch;
    }

    void note(LowerBound bound) {
        if (certifier != null) {
            certifier.note(bound);
        }
    }

    /** Whether the search must leave the rest of the time to the certificate. */
    boolean due() {
        return certifier != null && certifier.due();
    }

    /** Adds to a result, with a context that has the rest of the solve's time. */
    Result complete(Result result, LowerBound lower, SolveContext search) {
        long solving = effort.ticks();
        Certificate certificate = null;
        if (certifier != null) {
            Certifier.Certified certified = certifier.certify(lower, search);
            Graph graph = subject.graph();
            certificate = new Certificate(
                    graph.order(), graph.size(), options.edges(), certified.bound(), certified.text(), scratch);
        }
        Explanation explanation = null;
        if (options.explanations()) {
            Explainer explainer =
                    new Explainer(subject, lower, search.withoutLogs(), Math.max(MIN_EXPLAINING, solving));
            List<Integer> vertices = Arrays.stream(explainer.shrink()).boxed().toList();
            explanation = new Explanation(vertices, explainer.sentence());
        }
        return result.with(certificate, explanation);
    }

    /** For a solve that ends without a result. */
    void abandon() {
        scratch.close();
    }
}
