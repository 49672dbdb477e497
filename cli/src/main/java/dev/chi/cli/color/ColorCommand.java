package dev.chi.cli.color;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.lists.ListOptions;
import dev.chi.cli.options.SearchOptions;
import dev.chi.cli.options.ThreadsOption;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "color",
        description =
                "Color with given colors, fixed or forbidden ones, or even classes, or say why that is impossible.",
        footer = {
            "%nExit codes: 0 colored, 5 impossible, 3 unknown at a limit.",
            "%nExamples:",
            "  chi color exams.csv --colors Mon-am,Mon-pm,Tue-am --allowed fixed.csv --balance -o timetable.csv",
            "  geng 7 | chi color --colors 3 --format jsonl"
        })
public final class ColorCommand extends JobCommand {
    @Mixin
    ListOptions lists;

    @Option(names = "--balance", description = "Even out the sizes of the color classes, and report them.")
    boolean balance;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "table, csv, jsonl or vertex-csv. Default: vertex-csv into .csv, jsonl into .jsonl, else table.")
    @Nullable
    ColorFormat format;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write a proof of each impossible case to FILE, for 'chi verify --certificate'.")
    void certificate(Path file) {
        certificates = file;
    }

    @Option(
            names = "--requests",
            description = "For programs: answer each JSON request on standard input with a JSON record at once.")
    boolean requests;

    @Option(names = "--engine", paramLabel = "NAME", description = "auto (default), corneil-graham or christofides.")
    Engine engine = Engine.AUTO;

    @Mixin
    ThreadsOption threads;

    @Mixin
    SearchOptions search;

    @Override
    public int run(Streams streams) throws IOException {
        Options options = search.options(engine, threads.options().threads()).withCertificates(certificates != null);
        if (requests) {
            refuseAllButSearchOptions();
            new RequestLoop(options).serve(System.in, streams.out());
            return ExitCode.OK;
        }
        Printer<Colored> printer = chosenFormat().printer(balance);
        Runner runner = new Runner(this, streams);
        runner.protect(lists.besides(runner.sources()));
        ColorJob job = new ColorJob(options, lists.rules(runner.reading(), streams), balance);
        Account account = runner.run(job, printer, runner.plan(options, Clocks.OUTCOMES));
        if (account.tally().of(Ending.IMPOSSIBLE) > 0 && !lists.colorsGiven()) {
            streams.tell("without --colors, the only colors are those that the lists name");
        }
        return ExitCode.of(account);
    }

    /** A run that went on with edited lists would mix the answers to two questions. */
    @Override
    protected void identify(Map<String, Object> options) {
        options.put("format", chosenFormat());
        options.put("lists", lists.given() ? RunIdentity.contentsOf(lists.besides(List.of())) : false);
    }

    private void refuseAllButSearchOptions() {
        if (lists.given()
                || balance
                || certificates != null
                || !input.inputs.isEmpty()
                || (format != null && format != ColorFormat.JSONL)
                || generator.command != null
                || run.shard.count() > 1
                || run.hlog != null
                || run.file() != null) {
            throw new Refusal("with --requests, each request holds its graph and its constraints, and the records go to"
                    + " standard output as JSON Lines; give only options of the search");
        }
    }

    private ColorFormat chosenFormat() {
        return format != null
                ? format
                : switch (run.extension()) {
                    case "csv" -> ColorFormat.VERTEX_CSV;
                    case "json", "jsonl" -> ColorFormat.JSONL;
                    case "xlsx", "xls", "ods" ->
                        throw new Refusal("Chi writes no workbooks; name a .csv file, which spreadsheets open");
                    default -> ColorFormat.TABLE;
                };
    }
}
