package dev.chi.cli.draw;

import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.OutputOptions;
import dev.chi.cli.options.SolverOptions;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Entry;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "draw",
        description = "Color graphs and draw them, or export them with their colors for Graphviz or Gephi.",
        footer = {
            "%nExamples:",
            "  chi draw exams.csv -o exams.svg",
            "  geng -c 5 | chi draw > all.svg",
            "  chi draw hard.col --time-limit 10s --format dot | sfdp -Tpdf > hard.pdf"
        })
public final class DrawCommand implements Callable<Integer> {
    enum Format {
        SVG,
        DOT,
        GRAPHML
    }

    @Spec
    CommandSpec spec;

    @Option(
            names = {"--format", "--to"},
            paramLabel = "NAME",
            description = "svg, dot or graphml. Default: by the extension of --output, or else svg.")
    @Nullable
    Format format;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "For svg: auto (default), stress, circle, colors (a circle by color) or grid.")
    Layout layout = Layout.AUTO;

    @Option(names = "--index", paramLabel = "N", description = "Draw only the Nth graph of each input, from 1.")
    @Nullable
    Long index;

    @Option(names = "--limit", paramLabel = "N", description = "Draw at most N graphs. Default: 100.")
    int limit = 100;

    @Option(
            names = "--explain",
            description = "Highlight a small subgraph that already needs that many colors, and say why.")
    boolean explain;

    @Mixin
    OutputOptions output;

    @Mixin
    SolverOptions solving;

    @Mixin
    InputOptions input;

    private boolean unproven;

    @Override
    public Integer call() throws IOException {
        if (limit < 1 || (index != null && index < 1)) {
            throw new Refusal("--index and --limit count from 1");
        }
        Streams streams = Streams.of(spec);
        Format chosen = format != null ? format : formatOfFile();
        List<Source> sources = input.sources();
        output.check(sources);
        try (Solver solver = new Solver(solving.options().withExplanations(explain))) {
            GraphSelection selection = new GraphSelection(input.readOptions(streams), index, limit, streams);
            List<GraphSelection.Titled> graphs = selection.read(sources);
            if (graphs.isEmpty()) {
                streams.tell("there is no graph to draw");
                return ExitCode.UNREADABLE;
            }
            if (chosen == Format.SVG) {
                graphs.forEach(DrawCommand::checkDrawable);
            }
            Interruption interruption = new Interruption(solver::cancel);
            try (interruption) {
                write(color(graphs, solver, streams), chosen, streams);
            }
            return ExitCode.of(false, selection.failed(), unproven);
        }
    }

    private Format formatOfFile() {
        return switch (output.extension()) {
            case "dot", "gv" -> Format.DOT;
            case "graphml", "xml" -> Format.GRAPHML;
            case "png", "pdf", "jpg", "jpeg", "gif", "eps", "gexf" ->
                throw new Refusal("cannot write " + output.file() + ": the formats are svg, dot and graphml."
                        + " Graphviz makes others, as in: chi draw INPUT --format dot | neato -Tpng");
            default -> Format.SVG;
        };
    }

    private static void checkDrawable(GraphSelection.Titled titled) {
        Graph graph = titled.entry().graph();
        if (graph.order() > SvgPicture.MAX_ORDER || graph.size() > SvgPicture.MAX_SIZE) {
            throw new Refusal(titled.title() + " is too large for svg, which takes "
                    + Quantities.grouped(SvgPicture.MAX_ORDER) + " vertices and "
                    + Quantities.grouped(SvgPicture.MAX_SIZE)
                    + " edges; use --format dot for Graphviz's sfdp, or --format graphml for Gephi");
        }
    }

    private List<ColoredGraph> color(List<GraphSelection.Titled> graphs, Solver solver, Streams streams) {
        List<ColoredGraph> colored = new ArrayList<>();
        for (GraphSelection.Titled titled : graphs) {
            Entry.Parsed entry = titled.entry();
            Result result = solver.solve(entry.graph(), (lower, upper) -> {
                if (streams.terminal()) {
                    streams.showStatus("chi " + lower + ".." + upper + "  " + Quoting.plain(titled.title())
                            + "  (Ctrl-C draws the best so far)");
                }
            });
            streams.clearStatus();
            if (result.chi().isEmpty()) {
                unproven = true;
                streams.warn(titled.title() + ": the coloring is not proven optimal: " + result);
            }
            colored.add(new ColoredGraph(titled.title(), entry.graph(), entry.labels(), result, solving.edges));
        }
        return colored;
    }

    /** An export is written as it is made, since its text is many times the size of its graph. */
    private void write(List<ColoredGraph> graphs, Format chosen, Streams streams) throws IOException {
        switch (chosen) {
            case SVG -> {
                String picture = SvgPicture.of(graphs, layout, solving.search.seed);
                output.write(streams, text -> text.write(picture));
            }
            case DOT -> output.write(streams, text -> DotText.write(graphs, text));
            case GRAPHML -> output.write(streams, text -> GraphmlText.write(graphs, text));
        }
    }
}
