package dev.chi.benchmarks;

import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How many graphs of a folder the portfolio proves, and what each of its methods contributes. */
@Command(name = "hard", description = "Score auto on hard graphs, each renumbered at random.")
final class HardGraphs implements Callable<Integer> {
    @Mixin
    private Bench bench;

    @Option(names = "--seconds", paramLabel = "S", description = "The limit for each graph. Default: ${DEFAULT-VALUE}.")
    double seconds = 10;

    @Option(
            names = "--work",
            description =
                    "Count the limit as work on all threads together, and solve deterministically in this process, so"
                            + " that the score holds under any load. By default each graph is timed as a process of its own.")
    boolean work;

    @Option(names = "--without", paramLabel = "METHOD", split = ",", description = "With --work: leave these out.")
    List<String> without = List.of();

    @Option(
            names = "--each",
            description = "With --work: also leave out each method in turn, on the graphs that were proven.")
    boolean each;

    @Option(
            names = "--numbering",
            paramLabel = "SEED",
            description = "Seeds the renumbering. Default: ${DEFAULT-VALUE}.")
    long numbering = 1;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Folders, or files of one graph each.")
    List<String> inputs = List.of();

    /** What leaving out one method has cost so far. */
    private static final class Loss {
        final List<String> lost = new ArrayList<>();
        final List<String> slowed = new ArrayList<>();
        int races;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!work && (each || !without.isEmpty())) {
            throw new IOException("--each and --without need --work");
        }
        if (!work) {
            TimedProcess.of(bench.chi("--version")); // The launcher may have to build first.
        }
        List<Source> sources = Source.expand(inputs);
        Map<String, Loss> losses = new LinkedHashMap<>();
        int proven = 0;
        int gaps = 0;
        System.out.println("| graph | n | bounds | seconds | by |\n|---|--:|--:|--:|---|");
        for (Source source : sources) {
            String name = Path.of(source.name()).getFileName().toString().replaceAll("(\\.[a-z]\\w*)+$", "");
            Graph graph = Families.renumbered(read(source), numbering);
            Set<String> raced = new TreeSet<>();
            Attempt all = work ? counted(graph, "", raced) : Attempt.timed(graph, bench, seconds);
            System.out.printf(
                    "| %s | %d | %d..%d | %.2f | %s |%n",
                    name, graph.order(), all.lower(), all.upper(), all.seconds(), all.by());
            proven += proves(all) ? 1 : 0;
            gaps += all.upper() - all.lower();
            for (String method : each && proves(all) ? raced : Set.<String>of()) {
                weigh(
                        losses.computeIfAbsent(method, key -> new Loss()),
                        name,
                        all,
                        counted(graph, method, new TreeSet<>()));
            }
        }
        System.out.printf("%n%d of %d proven, and %d colors between the bounds in all%n", proven, sources.size(), gaps);
        if (each) {
            System.out.println("\n| without | races | lost | over twice the work |\n|---|--:|---|---|");
            losses.forEach((method, loss) -> System.out.printf(
                    "| %s | %d | %s | %s |%n",
                    method, loss.races, String.join(", ", loss.lost), String.join(", ", loss.slowed)));
        }
        return 0;
    }

    private static Graph read(Source source) throws IOException {
        try (GraphReader reader = GraphReader.open(source, ReadOptions.defaults())) {
            if (reader.next() instanceof Entry.Parsed parsed) {
                return parsed.graph();
            }
            throw new IOException(source + " holds no graph; chi solve will say why");
        }
    }

    /** Adds the methods that were in its races to {@code raced}. */
    private Attempt counted(Graph graph, String leftOut, Set<String> raced) {
        return Attempt.counted(graph, bench.threads, seconds, method -> {
            boolean takesPart = !method.equals(leftOut) && !without.contains(method);
            if (takesPart) {
                raced.add(method);
            }
            return takesPart;
        });
    }

    private boolean proves(Attempt attempt) {
        return attempt.lower() == attempt.upper() && attempt.seconds() <= seconds;
    }

    /** A difference within a tenth of the limit is luck as often as not. */
    private void weigh(Loss loss, String name, Attempt all, Attempt fewer) {
        loss.races++;
        if (!proves(fewer)) {
            loss.lost.add(name);
        } else if (fewer.seconds() > 2 * all.seconds() && fewer.seconds() > seconds / 10) {
            loss.slowed.add(name);
        }
    }
}
