package dev.chi.cli.color;

import dev.chi.Constraints;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.OutputOptions;
import dev.chi.cli.options.SearchOptions;
import dev.chi.cli.text.Spelling;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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

    @Option(
            names = "--colors",
            paramLabel = "K|NAMES",
            converter = ColorNames.class,
            description = "A number, or names such as Mon-am,Mon-pm. Default: those in the lists, or else the fewest.")
    @Nullable
    Names colors;

    @Option(
            names = "--allowed",
            paramLabel = "FILE",
            description = "A table of a vertex and the only colors that it may take. One color fixes it.")
    List<String> allowed = new ArrayList<>();

    @Option(
            names = "--forbidden",
            paramLabel = "FILE",
            description = "A table of a vertex and colors that it may not take.")
    List<String> forbidden = new ArrayList<>();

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
        List<Source> sources = input.sources();
        List<Source> all = Stream.of(sources, sources(allowed), sources(forbidden))
                .flatMap(List::stream)
                .toList();
        if (all.stream().filter(source -> source.name().equals("-")).count() > 1) {
            throw new Refusal("standard input can hold the graphs or one table, not both; name a file");
        }
        output.check(all);
        ReadOptions reading = input.readOptions(streams);
        Rules rules =
                new Rules(colors, tables(allowed, reading, streams), tables(forbidden, reading, streams), balance);
        try (OutputStream file = output.file() == null ? null : new BufferedOutputStream(output.open(streams));
                Solver solver = new Solver(options)) {
            ColorOutput results =
                    new ColorOutput(chosenFormat(), balance, file != null ? file : streams.out(), streams);
            ColorRun run = new ColorRun(solver, rules, results);
            try (Interruption unused = new Interruption(run::cancel)) {
                run.run(sources, reading);
            }
            return results.exitCode();
        }
    }

    private void refuseAllButSearchOptions() {
        if (colors != null
                || balance
                || !(allowed.isEmpty() && forbidden.isEmpty() && input.inputs.isEmpty())
                || (format != null && format != ColorFormat.JSONL)
                || output.file() != null) {
            throw new Refusal("with --requests, each request holds its graph and its constraints, and the records go to"
                    + " standard output as JSON Lines; give only options of the search");
        }
    }

    private static List<Source> sources(List<String> files) {
        return files.isEmpty() ? List.of() : Source.expand(files);
    }

    /** The graph's layout options say nothing about another table, but its code page is likely to be the same. */
    private static List<ListTable> tables(List<String> files, ReadOptions graphs, Streams streams) throws IOException {
        Charset encoding = graphs.encoding();
        ReadOptions plain = ReadOptions.defaults().withWarnings(streams::warn);
        List<ListTable> tables = new ArrayList<>();
        for (Source source : sources(files)) {
            tables.add(new ListTable(source, encoding == null ? plain : plain.withEncoding(encoding), streams::warn));
        }
        return tables;
    }

    private ColorFormat chosenFormat() {
        return format != null
                ? format
                : switch (output.extension()) {
                    case "csv" -> ColorFormat.VERTEX_CSV;
                    case "json", "jsonl" -> ColorFormat.JSONL;
                    default -> ColorFormat.TABLE;
                };
    }

    static final class Formats extends Converter<ColorFormat> {
        Formats() {
            super(text -> Spelling.parse(ColorFormat.values(), text));
        }
    }

    static final class ColorNames extends Converter<Names> {
        ColorNames() {
            super(ColorNames::parse);
        }

        private static Names parse(String text) {
            if (text.strip().matches("[-+]?[\\d.]*")) {
                if (!text.strip().matches("0*[1-9]\\d{0,8}")) {
                    throw new IllegalArgumentException(
                            "expected a number of colors from 1, or names, not '" + text + "'");
                }
                int count = Integer.parseInt(text.strip());
                return new Names(Constraints.ofColors(count).colors().orElseThrow(), null);
            }
            List<String> names = Stream.of(text.split("[,\\n]"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            Set<String> seen = new HashSet<>();
            for (String name : names) {
                if (!seen.add(name)) {
                    throw new IllegalArgumentException("the color '" + name + "' is named twice");
                }
            }
            return new Names(names.size(), names);
        }
    }
}
