package dev.chi.cli.polynomial;

import dev.chi.ChromaticPolynomial;
import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.polynomial.Zykov;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "polynomial",
        description = "Print each graph's chromatic polynomial, in powers and in falling factorials.",
        footer = {"%nExample:", "  chi generate kneser 5 2 | chi polynomial --at 3"})
public final class PolynomialCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "K",
            converter = Integers.class,
            description = "Also count the colorings from K colors.")
    List<BigInteger> points = new ArrayList<>();

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "For each graph: 500ms, 10s, 2m, 1h or bare seconds. Default: none.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            converter = Converter.Bytes.class,
            description = "For the reduced graphs: 512m, 2g. Default, and at most: Java's heap.")
    long memoryLimit = Long.MAX_VALUE;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        Options options = options();
        PolynomialText text =
                new PolynomialText(format, points.stream().distinct().toList());
        boolean unreadable = false;
        boolean unfinished = false;
        streams.print(text.header());
        for (Source source : input.sources()) {
            try (GraphReader reader = GraphReader.open(source, input.readOptions(streams))) {
                long index = 0;
                for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                    PolynomialRecord record = compute(source.name(), ++index, entry, options);
                    streams.print(text.of(record));
                    streams.out().flush();
                    if (record.graph() == null) {
                        streams.tell(Quoting.plain(record.message()));
                        unreadable = true;
                    }
                    unfinished |= record.polynomial() == null;
                }
            }
        }
        return ExitCode.of(false, unreadable, unfinished);
    }

    private Options options() {
        Options options = Options.defaults()
                .withMemoryLimit(Math.min(memoryLimit, Runtime.getRuntime().maxMemory()));
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    private static PolynomialRecord compute(String source, long index, Entry entry, Options options) {
        if (entry instanceof Entry.Malformed malformed) {
            return new PolynomialRecord(source, index, null, null, malformed.message());
        }
        Graph graph = ((Entry.Parsed) entry).graph();
        long needed = Zykov.resultBytes(graph);
        if (needed > options.memoryLimit()) {
            String message = "not started: the coefficients of a polynomial of degree "
                    + Quantities.grouped(graph.order()) + " may take " + Quantities.grouped(needed >> 20)
                    + " MiB, and the memory limit is " + Quantities.grouped(options.memoryLimit() >> 20) + " MiB";
            return new PolynomialRecord(source, index, graph, null, message);
        }
        long start = System.nanoTime();
        ChromaticPolynomial polynomial = ChromaticPolynomial.of(graph, options).orElse(null);
        boolean late = options.timeLimit()
                .filter(limit -> System.nanoTime() - start >= limit.toNanos())
                .isPresent();
        String message = polynomial != null ? "" : "the " + (late ? "time" : "memory") + " limit was reached";
        return new PolynomialRecord(source, index, graph, polynomial, message);
    }

    static final class Integers extends Converter<BigInteger> {
        Integers() {
            super(Integers::parse);
        }

        private static BigInteger parse(String text) {
            try {
                return new BigInteger(text);
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException("expected a whole number, not '" + text + "'", e);
            }
        }
    }
}
