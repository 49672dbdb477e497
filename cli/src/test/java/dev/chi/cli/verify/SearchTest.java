package dev.chi.cli.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.propose.Proposal;
import dev.chi.cli.propose.Proposer;
import dev.chi.cli.verify.Search.Answer;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A solver that lies can leave a question open, but cannot answer it. */
class SearchTest {
    private static final Graph PENTAGON = Families.cycle(5);
    private static final String ODD_CYCLE = "vertices 3 cycle 1 2 3 4 5 0";

    @Test
    void aFalseColoringOrCliqueDecidesNothing() throws IOException {
        assertThat(answer(3, new Proposal(List.of(1L, 2L, 1L, 2L, 3L), null, null)))
                .isEqualTo(Answer.ENOUGH);
        assertThat(answer(2, new Proposal(List.of(1L, 2L, 1L, 2L, 3L), null, null)))
                .isEqualTo(Answer.OPEN);
        assertThat(answer(2, new Proposal(List.of(1L, 2L, 1L, 2L, 1L), null, null)))
                .isEqualTo(Answer.OPEN);
        assertThat(answer(3, new Proposal(List.of(), List.of(1L, 2L, 3L, 4L), null)))
                .isEqualTo(Answer.OPEN);
        assertThat(answer(3, new Proposal(List.of(), List.of(1L, 2L, 1L, 2L), null)))
                .isEqualTo(Answer.OPEN);
    }

    @Test
    void onlyAProofOfTheVeryQuestionDecidesIt() throws IOException {
        assertThat(answer(2, proof(ODD_CYCLE))).isEqualTo(Answer.TOO_FEW);
        assertThat(answer(3, proof(ODD_CYCLE))).isEqualTo(Answer.OPEN);
        assertThat(answer(3, proof("vertices 4 cycle 1 2 3 4 5 0"))).isEqualTo(Answer.OPEN);
        assertThat(answer(2, proof("edges 3 overfull 1 2 3 4 5 0"))).isEqualTo(Answer.OPEN);
    }

    @Test
    void aLongProofIsCheckedFromDisk() throws IOException {
        assertThat(answer(2, proof(ODD_CYCLE + " ".repeat(5 << 20)))).isEqualTo(Answer.TOO_FEW);
    }

    /** The proof needs a search of the independent sets of a large sparse graph, which would never end. */
    @Test
    void theCheckOfAProofKeepsToTheTimeLimit() throws IOException {
        StringBuilder text = new StringBuilder("chi-certificate 1 - 1 600 9000 vertices 7 subgraph");
        for (int v = 1; v <= 600; v++) {
            text.append(' ').append(v);
        }
        text.append(" 0 needs 7 weights 99").append(" 1".repeat(600)).append(" end");
        Search search = search(new Proposal(List.of(), null, new Text(text.toString())), Duration.ofMillis(200));
        assertThat(search.tryToRefute(Families.random(600, 9000, 1), false, 6)).isEqualTo(Answer.OPEN);
    }

    private static Proposal proof(String claim) {
        return new Proposal(List.of(), null, new Text("chi-certificate 1 - 1 5 5 " + claim + " end"));
    }

    private static Answer answer(int colors, Proposal proposal) throws IOException {
        return search(proposal, Duration.ofHours(1)).tryToColor(PENTAGON, false, colors);
    }

    private static Search search(Proposal proposal, Duration limit) {
        Proposer fixed = new Proposer(1) {
            @Override
            public Proposal propose(Graph graph, boolean edges, int colors, boolean withProof, Duration left) {
                return proposal;
            }
        };
        return new Search(fixed, limit);
    }

    private record Text(String text) implements Proposal.Proof {
        @Override
        public long size() {
            return text.length();
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            out.write(text.getBytes(US_ASCII));
        }

        @Override
        public void close() {}
    }
}
