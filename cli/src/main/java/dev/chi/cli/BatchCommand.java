package dev.chi.cli;

import dev.chi.Options;
import dev.chi.cli.options.QueryOptions;
import dev.chi.cli.options.SolverOptions;
import dev.chi.cli.report.BatchReport;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.query.Query;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The options that solve, count and filter share. */
abstract class BatchCommand extends JobCommand {
    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    QueryOptions selecting = new QueryOptions();

    /** Null where no option asks for one, so that a plain run loads none of its code. */
    private @Nullable Query query;

    /** Parses the query, whose keys are as typed after each --by or --with. */
    @Nullable
    Query query(List<String> keys) {
        query = keys.isEmpty() && !selecting.given() ? null : selecting.query(keys, solver.edges);
        return query;
    }

    /** How many graphs of each row a count names. */
    int examples() {
        return 0;
    }

    @Override
    protected void identify(Map<String, Object> options) {
        if (query != null) {
            query.identify(options, spec.name().equals("count"), examples());
        }
    }

    @Override
    protected boolean keepsState() {
        return true;
    }

    /** Runs the job with at least this timing, and writes the report if one is wanted. */
    Account run(Runner runner, Job<Finding> job, Printer<Finding> printer, Options options, Clocks clocks)
            throws IOException {
        Plan plan = runner.plan(options, clocks);
        if (report == null) {
            return runner.run(job, printer, plan);
        }
        runner.protect(runner.sources());
        BatchReport page = new BatchReport(new ReportFile(report, run.force, spec), options, printer);
        return runner.run(job, page, plan, runner.inputs(), page::write);
    }
}
