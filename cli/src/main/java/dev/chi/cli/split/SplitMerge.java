package dev.chi.cli.split;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.print.SolveFormat;
import dev.chi.internal.durable.Merge;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.job.SplitFold;
import dev.chi.internal.job.SplitJob;
import dev.chi.internal.job.SplitPrinter;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one record of the shards of {@code solve --split}, as a run without shards would have written it. */
public final class SplitMerge {
    private final SplitPrinter printer;
    private final Finding finding;
    private final Tally parts;

    /** Joins the parts, and refuses what cannot be joined. */
    public SplitMerge(Merge merge, SolveFormat format, boolean certifies) throws IOException {
        RunIdentity run = merge.run();
        if (certifies && !run.has("--certificate")) {
            throw new Refusal("the shards were run without --certificate, so they have no proofs to merge");
        }
        parts = merge.tally();
        SplitFold results = new SplitFold();
        for (Path file : merge.folded()) {
            results.add(file);
        }
        List<Path> proofs = certifies ? merge.attachments() : List.of();
        Options options = Options.defaults()
                .withEngine(run.has("--engine") ? Engine.CORNEIL_GRAHAM : Engine.AUTO)
                .withCertificates(certifies)
                .withExplanations(run.has("--explain"));
        SplitJob job = SplitJob.of(results, options);
        SolveFields fields = SolveFields.of(options, run.has("--coloring"), run.has("--stats"));
        try (Workers workers = new Workers(options.threads())) {
            printer = new SplitPrinter(job, format.printer(fields, job.source().length()), workers);
            finding = printer.join(results, proofs);
        }
    }

    /** Returns the exit code, which shows a part that failed unless the others settle the graph. */
    public int writeTo(OutputStream out, @Nullable OutputStream certificates) throws IOException {
        out.write(Page.utf8(printer.header()));
        printer.write(finding, out, certificates);
        Tally graph = printer.tally();
        return ExitCode.of(Account.of(graph.answered() > 0 ? graph : graph.add(parts)));
    }
}
