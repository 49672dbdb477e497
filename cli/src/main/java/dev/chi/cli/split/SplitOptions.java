package dev.chi.cli.split;

import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.Source;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.SplitJob;
import dev.chi.internal.job.SplitPrinter;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code solve --split}. */
public final class SplitOptions {
    @Option(
            names = "--split",
            paramLabel = "N",
            description = "Cut the search of one graph into N parts, for --resume, --shard and 'chi merge'.")
    public @Nullable Integer parts;

    /**
     * Solves one part at a time on all threads, so that a kill loses only one. The printer is that of an ordinary record.
     *
     * @return the exit code, which for a shard goes by its own parts
     */
    public int run(JobCommand command, Runner runner, Options options, boolean queried, Printer<Finding> printer)
            throws IOException {
        int count = Objects.requireNonNull(parts);
        SplitJob.check(count, options, runner.inputs().generated(), queried);
        if (runner.sources().size() != 1) {
            throw new Refusal("--split takes one graph, not " + runner.sources().size() + " files");
        } else if (command.report != null) {
            throw new Refusal("--report describes a batch of graphs, so it cannot go with --split");
        }
        Source source = runner.sources().get(0);
        SplitJob job = new SplitJob(source.name(), onlyGraph(source, runner), count, options);
        try (Workers workers = new Workers(options.threads())) {
            Plan plan = runner.plan(options.withThreads(1), Clocks.NONE);
            plan.searchers = workers;
            SplitPrinter joining = new SplitPrinter(job, printer, workers);
            runner.countIn("part");
            Account account = runner.run(job, joining, plan, job.inputs(), null);
            Tally graph = joining.tally();
            return ExitCode.of(graph.answered() > 0 ? Account.of(graph) : account);
        }
    }

    private static Entry.Parsed onlyGraph(Source source, Runner runner) throws IOException {
        try (GraphReader reader = GraphReader.open(source, runner.reading())) {
            Entry entry = reader.next();
            if (entry instanceof Entry.Malformed bad) {
                throw new IOException(bad.message());
            } else if (entry instanceof Entry.Parsed graph && reader.next() == null) {
                return graph;
            }
            throw new Refusal("--split takes one graph, and " + source.name() + " has "
                    + (entry == null ? "none" : "more; put the hard one in a file of its own"));
        }
    }
}
