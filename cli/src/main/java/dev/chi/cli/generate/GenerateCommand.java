package dev.chi.cli.generate;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.GraphFormats;
import dev.chi.cli.options.OutputOptions;
import dev.chi.format.GraphWriter;
import dev.chi.format.OutputFormat;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Write graphs of a well-known family. The same command always writes the same graphs.",
        footer = {
            "%nFamilies:",
            "  random N EDGES        uniform among the graphs with exactly that many edges",
            "  power-law N EDGES     a few hubs and many vertices of low degree",
            "  moon-moser N          a chain of N/3 triangles",
            "  cycle N",
            "  starred-polygon N S   each vertex of a circle joined to the next S",
            "  queen ROWS [COLUMNS]  the squares of a board, joined by queen moves",
            "  mycielski CHI         triangle-free, with that chromatic number",
            "  kneser N K            the K-subsets of N elements, joined where disjoint",
            "%nExamples:",
            "  chi generate random 40 --density 0.5 --count 1000 | chi count",
            "  chi generate queen 5:8 --to dimacs"
        })
public final class GenerateCommand implements Callable<Integer> {
    /** Above this order graph6, which has a bit for every pair, is the default only for dense graphs. */
    private static final int GRAPH6_ORDER = 1000;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FAMILY", description = "See below.")
    Family family = Family.RANDOM;

    @Parameters(
            index = "1..*",
            paramLabel = "NUMBER",
            description = "Each is a number, a range (5:9, or 10:40:5 with a step) or a list (9,13,17).")
    List<String> numbers = new ArrayList<>();

    @Option(
            names = "--density",
            split = ",",
            paramLabel = "P",
            description = "In place of EDGES: the share of all pairs that are edges, from 0 to 1.")
    List<Double> densities = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Graphs for each choice of numbers. Default: 1.")
    long count = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the edges and the renumbering. Default: 1.")
    long seed = 1;

    @Option(names = "--renumber", description = "Number the vertices of each graph at random.")
    boolean renumber;

    @Option(
            names = {"--to", "--format"},
            paramLabel = "FORMAT",
            converter = GraphFormats.OutputNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the extension of --output, or else"
                    + " graph6, or sparse6 for large sparse graphs.")
    @Nullable
    OutputFormat format;

    @Mixin
    OutputOptions output;

    private @Nullable GraphWriter writer;

    @Override
    public Integer call() throws IOException {
        checkArguments();
        output.check(List.of());
        // Two streams, so that --renumber changes the numbers and not the graphs.
        SplittableRandom edgeSeeds = new SplittableRandom(seed);
        SplittableRandom numberingSeeds = edgeSeeds.split();
        try {
            for (long first : series(0)) {
                for (long second : secondNumbers((int) first)) {
                    for (long i = 0; i < count; i++) {
                        Graph graph = family.make((int) first, second, edgeSeeds.nextLong());
                        write(renumber ? Families.renumbered(graph, numberingSeeds.nextLong()) : graph);
                    }
                }
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        } finally {
            if (writer != null) {
                writer.close();
            }
        }
        return ExitCode.OK;
    }

    private void checkArguments() {
        String name = Spelling.of(family);
        if (!densities.isEmpty() && !family.isRandom()) {
            throw new Refusal("--density applies to random and power-law, not to " + name);
        }
        if (!family.takes(numbers.size() + (densities.isEmpty() ? 0 : 1))) {
            String other = family.isRandom() ? "' or 'chi generate " + name + " N --density P" : "";
            throw new Refusal("expected 'chi generate " + name + " " + family.parameters + other + "'");
        }
        for (double density : densities) {
            if (!(density >= 0 && density <= 1)) {
                throw new Refusal("--density must be from 0 to 1, not " + density);
            }
        }
        if (count < 1) {
            throw new Refusal("--count must be at least 1, not " + count);
        }
    }

    private long[] secondNumbers(int first) {
        if (!densities.isEmpty()) {
            return densities.stream()
                    .mapToLong(density -> Family.edges(first, density))
                    .toArray();
        }
        return numbers.size() > 1 ? series(1) : new long[] {first};
    }

    /** Not left to Picocli, which would report a malformed range as an unknown argument. */
    private long[] series(int position) {
        return NumberSeries.parse(numbers.get(position));
    }

    /** The file is opened for the first graph, so that a command with wrong numbers leaves it as it was. */
    private void write(Graph graph) throws IOException {
        if (writer == null) {
            OutputFormat chosen = format != null ? format : defaultFormat(graph);
            writer = GraphWriter.open(output.open(Streams.of(spec)), chosen);
        }
        writer.write(graph, null);
    }

    private OutputFormat defaultFormat(Graph first) {
        OutputFormat named = GraphFormats.forExtension(output.extension());
        if (named != null) {
            return named;
        }
        boolean sparse = first.order() > GRAPH6_ORDER && first.size() < Family.edges(first.order(), 0.05);
        return sparse ? OutputFormat.SPARSE6 : OutputFormat.GRAPH6;
    }
}
