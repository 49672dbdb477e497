package dev.chi.cli.verify;

import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.lists.ListOptions;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.options.GeneratorOptions;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.verify.SavedResults.UnreadableRecord;
import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.io.IOException;
import java.nio.file.Path;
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
            "Recheck saved results against their graphs, with none of the solver's code.",
            "RESULTS is the CSV or JSON Lines of 'chi solve --coloring --stats' or of 'chi color', or - for standard input.",
            "For color, give its --colors, --allowed and --forbidden again."
        },
        footer = {
            "%nA coloring confirms an upper bound. A clique, an odd cycle or a certificate confirms a lower bound, and"
                    + " any other is listed as taken on trust. The check itself trusts Chi's file readers and, for"
                    + " certificates, a small checker and Stiebitz's theorem.",
            "%nExample:",
            "  chi solve graphs.g6 --coloring --stats --format jsonl --output results.jsonl",
            "  chi verify results.jsonl graphs.g6",
            "  chi solve hard.col --coloring --format jsonl --output hard.jsonl --certificate hard.cert",
            "  chi verify hard.jsonl hard.col --certificate hard.cert --strict"
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--partial", description = "Accept graphs that have no record, as with one shard's results.")
    boolean partial;

    @Option(names = "--all", description = "List every lower bound that was not rechecked, not only the first 20.")
    boolean all;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Check the lower bounds against the proofs that 'chi solve --certificate' wrote.")
    @Nullable
    Path certificate;

    @Option(names = "--strict", description = "Exit with 3 if any bound is left unchecked.")
    boolean strict;

    @Option(
            names = "--export-cnf",
            paramLabel = "DIR",
            description = "Also write each clausal proof of --certificate there, as CNF, DRAT and LRAT.")
    @Nullable
    Path export;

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
        Verification verification = new Verification(streams, all, strict);
        ReadOptions reading = input.readOptions(streams);
        Rules rules = lists.rules(reading, streams);
        try (SavedResults saved = SavedResults.open(results);
                GraphLookup graphs = new GraphLookup(sources, reading, generator.command != null);
                CertificateCheck certificates =
                        certificate == null ? null : new CertificateCheck(certificate, export, verification::damaged)) {
            verification.use(certificates);
            ColorVerification colors = new ColorVerification(rules, certificates, verification);
            boolean more = true;
            while (more) {
                more = verifyNext(saved, graphs, verification, colors);
            }
            verification.finish(graphs.neverAskedFor(), partial);
        }
        return verification.exitCode();
    }

    private static boolean verifyNext(
            SavedResults saved, GraphLookup graphs, Verification verification, ColorVerification colors)
            throws IOException {
        try {
            SavedRecord claim = saved.next();
            if (claim == null) {
                return false;
            }
            if (claim instanceof ColorClaim) {
                graphs.keepLists();
            }
            Entry entry = graphs.find(claim.source(), claim.index());
            if (claim instanceof ColorClaim colored) {
                colors.check(colored, entry, graphs.lastLists());
            } else {
                verification.check((Claim) claim, entry);
            }
        } catch (UnreadableRecord e) {
            verification.unreadable(String.valueOf(e.getMessage()));
        }
        return true;
    }
}
