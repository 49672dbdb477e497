package dev.chi.cli;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.GraphFormats;
import dev.chi.cli.options.ThreadsOption;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.format.OutputFormat;
import dev.chi.internal.job.ConvertJob;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Write graphs in another format.",
        footer = {"%nExamples:", "  chi convert exams.csv -o exams.col", "  geng -c 5 | chi convert --to adjacency-list"
        })
final class ConvertCommand extends JobCommand {
    @Option(
            names = {"--to", "--format"},
            paramLabel = "FORMAT",
            converter = GraphFormats.OutputNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the extension of --output.")
    @Nullable
    OutputFormat to;

    @Mixin
    ThreadsOption threads;

    @Override
    public int run(Streams streams) throws IOException {
        ConvertJob job = new ConvertJob(format());
        if (job.holdsOneGraph() && run.shard.count() > 1) {
            throw new Refusal(format() + " holds one graph, so it has no shards");
        }
        Runner runner = new Runner(this, streams);
        return ExitCode.of(runner.run(job, job, runner.plan(threads.options(), Clocks.NONE)));
    }

    private OutputFormat format() {
        OutputFormat format = to != null ? to : GraphFormats.forExtension(run.extension());
        if (format == null) {
            throw new Refusal(
                    "convert needs --to FORMAT, or an --output whose extension names one, such as .col or .g6");
        }
        return format;
    }

    @Override
    protected void identify(Map<String, Object> options) {
        options.put("format", format());
    }
}
