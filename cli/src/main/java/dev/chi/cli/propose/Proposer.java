package dev.chi.cli.propose;

import dev.chi.Certificate;
import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.cli.options.SearchOptions;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the solver look for a coloring with a given number of colors, or for a proof that there is none. */
public class Proposer {
    private final Options options;

    /** @param threads null for all cores */
    public Proposer(@Nullable Integer threads) {
        options = new SearchOptions()
                .options(
                        Engine.AUTO,
                        threads != null ? threads : Options.defaults().threads());
    }

    /** Asks whether so many colors suffice for the vertices or edges. Without a proof, the answer comes sooner. */
    public Proposal propose(Graph graph, boolean edges, int colors, boolean withProof, Duration limit) {
        try (Solver solver =
                new Solver(options.withEdges(edges).withCertificates(withProof).withTimeLimit(limit))) {
            Result result = solver.solve(graph, ChiRange.atMost(colors));
            return new Proposal(
                    numbers(result.coloring(), 0),
                    result.clique().map(clique -> numbers(clique, 1)).orElse(null),
                    result.certificate().map(Text::new).orElse(null));
        } catch (OutOfMemoryError e) {
            return new Proposal(List.of(), null, null);
        }
    }

    public Measurer measurer(Duration limit) {
        return new Measurer(options, limit);
    }

    private static List<Long> numbers(int[] values, long offset) {
        return Arrays.stream(values).mapToObj(value -> value + offset).toList();
    }

    private record Text(Certificate certificate) implements Proposal.Proof {
        @Override
        public long size() {
            return certificate.size();
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            certificate.writeTo(out, "-", 1);
        }

        @Override
        public void close() {
            certificate.close();
        }
    }
}
