package dev.chi.cli.stress;

import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The graphs of a user's files. Most trials take a subgraph that the oracle can solve, so that many fit and each is checked in
 * full. Of a whole graph, what is known is only what can be checked of a solve on one thread: its coloring and its certificate.
 */
public final class UserGraphs implements Specimens {
    private static final int MOST_KEPT = 10_000;

    /** Engines that start from no reduction hold a matrix, and the first colorings take a step for each vertex. */
    private static final int LARGEST_WHOLE = 2_000;

    private static final int LARGEST_SUBGRAPH = 22;
    private static final int DRAWS_PER_WHOLE = 32;
    private static final int REFERENCE_LIMITS = 10;

    /** A graph with at least one vertex, and its file and number. */
    public record Listed(Graph graph, String name) {}

    private final List<Listed> graphs;
    private final Map<Integer, Specimen> solved = new HashMap<>();
    private final Options options;

    UserGraphs(List<Listed> graphs, Duration limit) {
        this.graphs = graphs;
        options = Options.defaults()
                .withThreads(1)
                .withTimeLimit(limit.multipliedBy(REFERENCE_LIMITS))
                .withCertificates(true);
    }

    /** All the graphs, or of very many an even sample. Throws if there is none, or for a bad record. */
    public static List<Listed> read(List<Source> sources, ReadOptions options) throws IOException {
        List<Listed> graphs = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        long count = 0;
        for (Source source : sources) {
            try (GraphReader reader = GraphReader.open(source, options)) {
                Entry entry;
                for (long index = 1; (entry = reader.next()) != null; index++) {
                    if (entry instanceof Entry.Malformed bad) {
                        throw new IOException(bad.message());
                    }
                    Listed listed = new Listed(((Entry.Parsed) entry).graph(), source.name() + " #" + index);
                    long place = listed.graph().order() == 0 ? MOST_KEPT : random.nextLong(++count);
                    if (place < MOST_KEPT && graphs.size() < MOST_KEPT) {
                        graphs.add(listed);
                    } else if (place < MOST_KEPT) {
                        graphs.set((int) place, listed);
                    }
                }
            }
        }
        if (graphs.isEmpty()) {
            throw new IOException("the input has no graph with a vertex");
        }
        return graphs;
    }

    @Override
    public Specimen draw(Contender contender, SplittableRandom random) {
        int index = random.nextInt(graphs.size());
        Listed listed = graphs.get(index);
        boolean suits = listed.graph().order() <= LARGEST_SUBGRAPH || contender.order > KnownGraphs.ORACLE_ORDER;
        if (suits ? random.nextBoolean() : random.nextInt(DRAWS_PER_WHOLE) == 0) {
            return solved.computeIfAbsent(index, key -> whole(listed));
        }
        int most = Math.min(contender.order, LARGEST_SUBGRAPH);
        Graph piece = around(listed.graph(), random.nextInt(most / 2, most + 1), random);
        // Without some of its edges, even a clique has poor colorings to improve.
        double kept = random.nextBoolean() ? 1 : random.nextDouble(0.5, 1);
        Graph thinned = KnownGraphs.graph(piece.order(), (u, v) -> piece.adjacent(u, v) && random.nextDouble() < kept);
        return KnownGraphs.solved(thinned, "part of " + listed.name()).symmetric();
    }

    /** The subgraph of up to {@code order} vertices that a random walk meets. It jumps if it finds nothing new for long. */
    private static Graph around(Graph graph, int order, SplittableRandom random) {
        Set<Integer> met = new LinkedHashSet<>();
        for (int vertex = 0, idle = order; met.size() < Math.min(order, graph.order()); ) {
            vertex = idle >= order || graph.degree(vertex) == 0
                    ? random.nextInt(graph.order())
                    : graph.neighbor(vertex, random.nextInt(graph.degree(vertex)));
            idle = met.add(vertex) ? 0 : idle + 1;
        }
        return graph.induced(met.stream().mapToInt(vertex -> vertex).toArray());
    }

    private Specimen whole(Listed listed) {
        boolean fits = listed.graph().order() <= LARGEST_WHOLE;
        Graph graph = fits ? listed.graph() : around(listed.graph(), LARGEST_WHOLE, new SplittableRandom(1));
        String name = (fits ? "" : "part of ") + listed.name();
        if (graph.order() <= LARGEST_SUBGRAPH) {
            return KnownGraphs.solved(graph, name).symmetric();
        }
        Specimen unknown = Specimen.unknown(graph, name);
        try (Solver solver = new Solver(options)) {
            Result result = solver.solve(graph);
            unknown.checkColoring(result.coloring(), result.upper());
            int low = unknown.checkCertificate(result.certificate().orElseThrow());
            return new Specimen(graph, low, result.upper(), graph.order(), name).symmetric();
        } catch (Fault fault) {
            throw new Fault(name + ", on one thread: " + fault.getMessage());
        }
    }
}
