package dev.chi.cli.color;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.lists.ListOptions;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.options.Converter;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.OutputOptions;
import dev.chi.cli.options.SearchOptions;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.cli.text.Spelling;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
public final class ColorCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ListOptions lists;

    @Option(names = "--balance", description = "Even out the sizes of the color classes, and report them.")
    boolean balance;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            converter = Formats.class,
            description =
                    "table, csv, jsonl or vertex-csv. Default: vertex-csv into .csv, jsonl into .jsonl, else table.")
    @Nullable
    ColorFormat format;

    @Mixin
    OutputOptions output;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write a proof of each impossible case to FILE, for 'chi verify --certificate'.")
    @Nullable
    Path certificates;

    @Option(
            names = "--requests",
            description = "For programs: answer each JSON request on standard input with a JSON record at once.")
    boolean requests;

    @Option(names = "--engine", paramLabel = "NAME", description = "auto (default), corneil-graham or christofides.")
    Engine engine = Engine.AUTO;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that solve. Default: all cores.")
    int threads = Options.defaults().threads();

    @Mixin
    SearchOptions search;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        Options options = search.options(engine, threads);
        if (requests) {
            refuseAllButSearchOptions();
            new RequestLoop(options).serve(System.in, streams.out());
            return ExitCode.OK;
        }
        ColorFormat chosen = chosenFormat();
        List<Source> sources = input.sources();
        List<Source> all = lists.besides(sources);
        output.check(all);
        checkCertificates(all);
        ReadOptions reading = input.readOptions(streams);
        Rules rules = lists.rules(reading, streams);
        try (OutputStream file = output.file() == null ? null : new BufferedOutputStream(output.open(streams));
                OutputStream proofs = openCertificates();
                Solver solver = new Solver(options.withCertificates(certificates != null))) {
            OutputStream out = file != null ? file : streams.out();
            ColorOutput results = new ColorOutput(chosen, balance, out, proofs, streams);
            ColorRun run = new ColorRun(solver, rules, balance, results);
            try (Interruption unused = new Interruption(run::cancel)) {
                run.run(sources, reading);
            }
            if (results.anyImpossible() && !lists.colorsGiven()) {
                streams.tell("without --colors, the only colors are those that the lists name");
            }
            return results.exitCode();
        }
    }

    private void refuseAllButSearchOptions() {
        if (lists.given()
                || balance
                || certificates != null
                || !input.inputs.isEmpty()
                || (format != null && format != ColorFormat.JSONL)
                || output.file() != null) {
            throw new Refusal("with --requests, each request holds its graph and its constraints, and the records go to"
                    + " standard output as JSON Lines; give only options of the search");
        }
    }

    private void checkCertificates(List<Source> inputs) throws IOException {
        if (certificates == null) {
            return;
        }
        if (certificates.toString().equals("-")) {
            throw new Refusal("--certificate needs a file, since standard output is for the results");
        }
        OutputPaths.check(inputs, output.file(), certificates);
        if (!output.force) {
            OutputPaths.checkEmpty(certificates);
        }
    }

    private OutputStream openCertificates() throws IOException {
        return certificates == null ? OutputStream.nullOutputStream() : OutputPaths.open(certificates);
    }

    private ColorFormat chosenFormat() {
        return format != null
                ? format
                : switch (output.extension()) {
                    case "csv" -> ColorFormat.VERTEX_CSV;
                    case "json", "jsonl" -> ColorFormat.JSONL;
                    case "xlsx", "xls", "ods" ->
                        throw new Refusal("Chi writes no workbooks; name a .csv file, which spreadsheets open");
                    default -> ColorFormat.TABLE;
                };
    }

    static final class Formats extends Converter<ColorFormat> {
        Formats() {
            super(text -> Spelling.parse(ColorFormat.values(), text));
        }
    }
}
