package dev.chi.cli.verify;

import dev.chi.cli.console.Streams;
import dev.chi.cli.lists.ListOptions;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.options.GeneratorOptions;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.propose.Proposer;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** RESULTS is the first of the positional arguments, all of which {@link InputOptions} collects. */
@Command(
        name = "verify",
        customSynopsis = "chi verify [OPTIONS] RESULTS [INPUT...]",
        description = {
            "Check every claim in saved results against their graphs.",
            "RESULTS is the CSV or JSON Lines of 'chi solve' or 'chi color', or - for standard input.",
            "For color, give its --colors, --allowed and --forbidden again."
        },
        footer = {
            "%nWhere no coloring or proof was saved, the solver looks for one, but is not believed. The check trusts"
                    + " only Chi's file readers, a small checker and Stiebitz's theorem.",
            "%nExit codes: 0 all confirmed, 4 a false claim, 1 an unreadable or missing record, 3 a claim left unchecked.",
            "%nExamples:",
            "  chi solve graphs.g6 --format jsonl --output results.jsonl",
            "  chi verify results.jsonl graphs.g6",
            "  chi solve hard.col --coloring --format jsonl --output hard.jsonl --certificate hard.cert",
            "  chi verify hard.jsonl hard.col --certificate hard.cert --strict"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--partial", description = "Accept graphs that have no record, as after --shard or --where.")
    boolean partial;

    @Option(names = "--all", description = "List every claim that was not rechecked, not only the first 20.")
    boolean all;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "The proofs that solve or color wrote with --certificate.")
    @Nullable
    Path certificate;

    @Option(names = "--strict", description = "Confirm bounds and impossible cases by saved evidence alone.")
    boolean strict;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "For each record, to find and check what was not saved: 500ms, 10s, 2m, 1h. Default: 1m.")
    Duration timeLimit = Duration.ofMinutes(1);

    @Option(names = "--threads", paramLabel = "N", description = "Threads that search. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--export-cnf",
            paramLabel = "DIR",
            description = "Also write each clausal proof of --certificate there, as CNF, DRAT and LRAT.")
    @Nullable
    Path export;

    @Option(
            names = "--of",
            converter = DerivedGraph.Names.class,
            paramLabel = "NAME",
            description =
                    "The records must be of this derived graph: complement, square, total or strong. Default: the one that each names.")
    @Nullable
    DerivedGraph of;

    @Mixin
    ListOptions lists;

    @Mixin
    GeneratorOptions generator;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        if (input.inputs.isEmpty()) {
            throw new Refusal("verify needs the file of results, then the graphs: chi verify RESULTS INPUT...");
        }
        String results = input.inputs.remove(0);
        if (results.equals("-")
                && generator.command == null
                && (input.inputs.isEmpty() || input.inputs.contains("-"))) {
            throw new Refusal("the results and the graphs cannot both come from standard input");
        }
        if (export != null && certificate == null) {
            throw new Refusal("--export-cnf needs --certificate FILE");
        }
        Streams streams = Streams.of(spec);
        List<Source> sources = generator.sources(input);
        Search search = new Search(new Proposer(threads), timeLimit);
        Score score = new Score(streams, all);
        ReadOptions reading = input.readOptions(streams);
        Rules rules = lists.rules(reading, streams);
        try (SavedResults saved = SavedResults.open(results);
                GraphLookup graphs = new GraphLookup(sources, reading, generator.command != null);
                CertificateCheck certificates =
                        certificate == null ? null : new CertificateCheck(certificate, export, score::damaged)) {
            new Verification(graphs, rules, new Evidence(certificates, search, strict), score, of).run(saved);
            return score.finish(graphs.neverAskedFor(), partial);
        }
    }
}
