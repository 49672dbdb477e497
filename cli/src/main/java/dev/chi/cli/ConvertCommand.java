package dev.chi.cli;

import dev.chi.format.Block;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.GraphWriter;
import dev.chi.format.Lines;
import dev.chi.format.OutputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Write graphs in another format.",
        footer = {"%nExamples:", "  chi convert --to dimacs exams.csv", "  geng -c 5 | chi convert --to adjacency-list"
        })
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            converter = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    OutputFormat to = OutputFormat.GRAPH6;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Mixin
    InputOptions input;

    private boolean failed;

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        List<Source> sources = input.sources();
        ReadOptions options = input.readOptions(streams::warn);
        try (GraphWriter writer = GraphWriter.open(output == null ? streams.out() : create(output, sources), to)) {
            for (Source source : sources) {
                try (GraphReader reader = GraphReader.open(source, options)) {
                    for (Block block = reader.nextBlock(); block != null; block = reader.nextBlock()) {
                        convert(source, block, writer);
                        writer.flush();
                    }
                }
            }
        }
        return failed ? ExitCode.UNREADABLE : ExitCode.OK;
    }

    private OutputStream create(Path file, List<Source> sources) throws IOException {
        OutputPaths.check(sources, file);
        if (!force && !OutputPaths.isDevice(file) && Files.exists(file) && Files.size(file) > 0) {
            throw new Refusal(file + " exists; --force replaces it");
        }
        try {
            return new NamedOutput(Files.newOutputStream(file), file.toString(), file);
        } catch (IOException e) {
            throw new WriteFailure(file, e);
        }
    }

    private void convert(Source source, Block block, GraphWriter writer) throws IOException {
        if (block instanceof Lines lines) {
            for (int at = 0, from = 0, record = 0; at < lines.length(); at++) {
                if (lines.bytes()[at] == '\n') {
                    convert(source, lines.decode(source.name(), record++, from, at), writer);
                    from = at + 1;
                }
            }
        } else if (block instanceof Entry.Malformed malformed) {
            fail(malformed.message());
        } else if (block instanceof Entry.Parsed parsed) {
            try {
                writer.write(parsed.graph(), parsed.labels());
                warnIfVerticesAreLost(source, parsed.graph());
            } catch (IllegalArgumentException e) {
                String problem = source.name() + ":" + parsed.line() + ": " + e.getMessage();
                if (holdsOnlyEdges()) {
                    // Every later graph would fail in the same way.
                    throw new Refusal(problem);
                }
                fail(problem);
            }
        }
    }

    private boolean holdsOnlyEdges() {
        return to == OutputFormat.EDGE_LIST || to == OutputFormat.CSV;
    }

    private void warnIfVerticesAreLost(Source source, Graph graph) {
        if (holdsOnlyEdges() && IntStream.range(0, graph.order()).anyMatch(v -> graph.degree(v) == 0)) {
            Streams.of(spec).warn(source.name() + ": " + to + " leaves out the vertices that have no edges");
        }
    }

    private void fail(String message) {
        Streams.of(spec).tell(message);
        failed = true;
    }

    static final class FormatNames extends Converter<OutputFormat> {
        FormatNames() {
            super(text -> Spelling.parse(OutputFormat.values(), InputOptions.formatName(text)));
        }
    }
}
