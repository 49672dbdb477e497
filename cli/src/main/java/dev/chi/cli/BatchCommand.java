package dev.chi.cli;

import dev.chi.Options;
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
import java.io.IOException;
import picocli.CommandLine.Mixin;

/** The options that solve, count and filter share. */
abstract class BatchCommand extends JobCommand {
    @Mixin
    SolverOptions solver = new SolverOptions();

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
