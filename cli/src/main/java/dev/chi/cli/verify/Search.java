package dev.chi.cli.verify;

import dev.chi.checker.CertificateFile;
import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.cli.propose.Proposal;
import dev.chi.cli.propose.Proposer;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a number of colors suffices, where nothing saved tells. The solver only proposes: the answer is yes by a
 * coloring that {@link Witnesses} accepts, and no by a clique that it accepts or a proof that the checker does.
 */
final class Search {
    static final String GAVE_UP = "the search reached --time-limit or the end of memory";

    /** Up to this order, a search without a proof costs next to nothing, and its clique mostly spares the other. */
    private static final int TINY = 16;

    private static final int PROOF_BYTES_IN_MEMORY = 1 << 22;

    private final Proposer proposer;
    private final Duration limit;
    private long start = System.nanoTime();

    enum Answer {
        ENOUGH,
        TOO_FEW,
        OPEN
    }

    Search(Proposer proposer, Duration limit) {
        this.proposer = proposer;
        this.limit = limit;
    }

    /** All questions about one record share the time limit. */
    void startRecord() {
        start = System.nanoTime();
    }

    /** Time that went to saved certificates is not the search's. */
    void discount(long nanos) {
        start += nanos;
    }

    /** For colors that are said to be enough. */
    Answer tryToColor(Graph graph, boolean edges, int colors) throws IOException {
        Answer answer = ask(graph, edges, colors, false);
        return answer == Answer.OPEN ? ask(graph, edges, colors, true) : answer;
    }

    /** For colors that are said to be too few. */
    Answer tryToRefute(Graph graph, boolean edges, int colors) throws IOException {
        return Witnesses.plainlyNeeds(colors + 1L, graph, edges)
                ? Answer.TOO_FEW
                : searchToRefute(graph, edges, colors);
    }

    /** As {@link #tryToRefute}, where no plain witness shows it. */
    Answer searchToRefute(Graph graph, boolean edges, int colors) throws IOException {
        return !edges && graph.order() <= TINY ? tryToColor(graph, false, colors) : ask(graph, edges, colors, true);
    }

    /** The values of these keys as the solver finds them, with null where it does not. */
    List<@Nullable String> measure(Graph graph, List<String> keys, @Nullable DerivedGraph of) {
        return proposer.measurer(timeLeft()).measure(graph, keys, of == null ? null : of.name());
    }

    private Answer ask(Graph graph, boolean edges, int colors, boolean withProof) throws IOException {
        Duration left = timeLeft();
        if (left.isNegative() || left.isZero()) {
            return Answer.OPEN;
        }
        Proposal proposal = proposer.propose(graph, edges, colors, withProof, left);
        try (Proposal.Proof proof = proposal.proof()) {
            if (Witnesses.coloringFault(proposal.coloring(), colors, graph, edges) == null) {
                return Answer.ENOUGH;
            }
            List<Long> clique = edges ? null : proposal.clique();
            boolean refuted = (clique != null && clique.size() > colors && Witnesses.cliqueFault(clique, graph) == null)
                    || (proof != null && refutes(proof, graph, edges, colors));
            return refuted ? Answer.TOO_FEW : Answer.OPEN;
        }
    }

    private boolean refutes(Proposal.Proof proof, Graph graph, boolean edges, int colors) throws IOException {
        if (proof.size() <= PROOF_BYTES_IN_MEMORY) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            proof.writeTo(text);
            return refutes(new ByteArrayInputStream(text.toByteArray()), graph, edges, colors);
        }
        try (Spool spool = new Spool()) {
            proof.writeTo(spool.end());
            return refutes(spool.read(0, spool.size()), graph, edges, colors);
        }
    }

    private boolean refutes(InputStream proof, Graph graph, boolean edges, int colors) throws IOException {
        CertificateFile file = new CertificateFile("proof", proof, CertificateCheck.MEMORY);
        file.stopWhen(this::outOfTime);
        try {
            Heading claim = file.next();
            if (claim == null || claim.edges() != edges || claim.bound() <= colors) {
                return false;
            }
            file.check(CertificateCheck.adjacency(graph));
            return true;
        } catch (Rejection e) {
            return false;
        }
    }

    private boolean outOfTime() {
        return timeLeft().isNegative();
    }

    private Duration timeLeft() {
        return limit.minusNanos(System.nanoTime() - start);
    }
}
