package dev.chi.cli.polynomial;

import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.cli.options.ThreadsOption;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.job.PolynomialJob;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.RecordFormat;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "polynomial",
        description = "Print each graph's chromatic polynomial, in powers and in falling factorials.",
        footer = {"%nExample:", "  chi generate kneser 5 2 | chi polynomial --at 3"})
public final class PolynomialCommand extends JobCommand {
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
    ThreadsOption threads;

    @Override
    public int run(Streams streams) throws IOException {
        Options options = threads.options();
        options = options.withMemoryLimit(
                Math.min(memoryLimit, Runtime.getRuntime().maxMemory()));
        options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
        List<BigInteger> distinct = points.stream().distinct().toList();
        RecordFormat records = format.records();
        Runner runner = new Runner(this, streams);
        if (records == null) {
            run.warnIfNamedForData(streams);
        }
        Printer<PolynomialJob.Expanded> printer =
                records == null ? new PolynomialTable(distinct) : Printer.of(PolynomialJob.schema(distinct), records);
        return ExitCode.of(runner.run(new PolynomialJob(options), printer, runner.plan(options, Clocks.NONE)));
    }

    static final class Integers implements ITypeConverter<BigInteger> {
        @Override
        public BigInteger convert(String text) {
            try {
                return new BigInteger(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("expected a whole number, not '" + text + "'");
            }
        }
    }
}
