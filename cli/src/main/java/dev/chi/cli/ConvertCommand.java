package dev.chi.cli;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.GraphFormats;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.OutputOptions;
import dev.chi.format.Entry;
import dev.chi.format.GraphWriter;
import dev.chi.format.OutputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Write graphs in another format.",
        footer = {"%nExamples:", "  chi convert exams.csv -o exams.col", "  geng -c 5 | chi convert --to adjacency-list"
        })
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"--to", "--format"},
            paramLabel = "FORMAT",
            converter = GraphFormats.OutputNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the extension of --output.")
    @Nullable
    OutputFormat to;

    @Mixin
    OutputOptions output;

    @Mixin
    InputOptions input;

    private boolean failed;

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        OutputFormat format = to != null ? to : GraphFormats.forExtension(output.extension());
        if (format == null) {
            throw new Refusal(
                    "convert needs --to FORMAT, or an --output whose extension names one, such as .col or .g6");
        }
        List<Source> sources = input.sources();
        output.check(sources);
        ReadOptions options = input.readOptions(streams);
        try (GraphWriter writer = GraphWriter.open(output.open(streams), format)) {
            for (Source source : sources) {
                try (SourceReader reader = new SourceReader(source, options, Limits.STANDARD)) {
                    for (Block block = reader.next(); block != null; block = reader.next()) {
                        for (int record = 0, from = 0, to; record < block.count(); record++, from = to) {
                            to = block.endOfRecord(from);
                            convert(block.source(), block.entry(record, from, to), writer, format);
                        }
                        writer.flush();
                    }
                }
            }
        }
        return failed ? ExitCode.UNREADABLE : ExitCode.OK;
    }

    private void convert(String source, Entry entry, GraphWriter writer, OutputFormat format) throws IOException {
        if (entry instanceof Entry.Malformed malformed) {
            fail(malformed.message());
        } else if (entry instanceof Entry.Parsed parsed) {
            try {
                writer.write(parsed.graph(), parsed.labels());
                if (GraphFormats.losesVertices(format, parsed.graph())) {
                    Streams.of(spec).warn(source + ": " + format + " leaves out the vertices that have no edges");
                }
            } catch (IllegalArgumentException e) {
                String problem = source + ":" + parsed.line() + ": " + e.getMessage();
                if (GraphFormats.holdsOnlyEdges(format)) {
                    // Every later graph would fail in the same way.
                    throw new Refusal(problem);
                }
                fail(problem);
            }
        }
    }

    private void fail(String message) {
        Streams.of(spec).tell(message);
        failed = true;
    }
}
