package dev.chi.cli;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.cli.run.Runner;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.FilterPrinter;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "filter",
        description =
                "Pass on, unchanged, the graphs whose chromatic number is in a range, that meet a condition, or that are critical.",
        footer = {
            "%nExamples:",
            "  geng -t 11 | chi filter --chi 4:",
            "  chi filter --chi 4: --generator 'geng -qt 14 {r}/{n}'",
            "  geng 10 | chi filter --where 'chi > omega + 1'",
            "  chi filter --chi 3 --invert graphs.g6",
            "  geng -c -d3 9 | chi filter --chi 4 --critical edge",
            "  geng -C -tf -d3 -D3 18 | chi filter --edges --chi 4"
        })
final class FilterCommand extends BatchCommand {

    @Option(
            names = "--chi",
            paramLabel = "RANGE",
            converter = Ranges.class,
            description = "4 for exactly four, 4: for four or more, :3 for at most three, or 3:5.")
    @Nullable
    ChiRange range;

    @Option(
            names = "--critical",
            paramLabel = "vertex|edge",
            description =
                    "Only graphs whose chromatic number falls with any vertex deleted, or with any vertex or edge.")
    @Nullable
    Deletion critical;

    @Option(names = "--invert", description = "Pass on the other graphs instead.")
    boolean invert;

    @Override
    public int run(Streams streams) throws IOException {
        if (range == null && critical == null && selecting.where.isEmpty()) {
            throw new Refusal("filter needs --chi RANGE, --where CONDITION or --critical vertex|edge");
        }
        Query query = query(List.of());
        Runner runner = new Runner(this, streams);
        runner.keepText();
        Options options = solver.options();
        ChiJob chi = new ChiJob(options, range == null ? ChiRange.atLeast(0) : range, critical, false);
        Job<Finding> job = QueryJob.of(chi, query, 0);
        return ExitCode.of(run(
                runner, job, new FilterPrinter(invert, run.shard.count() > 1, runner.reading()), options, Clocks.NONE));
    }

    static ChiRange parseRange(String text) {
        int colon = text.indexOf(':');
        String min = colon < 0 ? text : text.substring(0, colon);
        String max = text.substring(colon + 1);
        try {
            return new ChiRange(
                    min.isEmpty() && !max.isEmpty() ? 0 : Integer.parseInt(min),
                    max.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(max));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("expected a range such as 4, 4:, :3 or 3:5, not '" + text + "'", e);
        }
    }

    static final class Ranges extends Converter<ChiRange> {
        Ranges() {
            super(FilterCommand::parseRange);
        }
    }
}
