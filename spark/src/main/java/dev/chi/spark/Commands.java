package dev.chi.spark;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.batch.Generator;
import dev.chi.format.OutputFormat;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.ConvertJob;
import dev.chi.internal.job.CountPrinter;
import dev.chi.internal.job.FilterPrinter;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.PolynomialJob;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.job.SplitJob;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.Schema;
import dev.chi.internal.record.Spelling;
import dev.chi.internal.record.Units;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The job's command line. Spark is started only once the arguments are understood. */
@Command(name = "chi-spark.jar", description = "Chi's commands for a collection of graphs, on Spark.")
final class Commands {
    private static final String NEW_DIRECTORY = "A new Hadoop directory.";
    private static final String FORMATS = "parquet (default), csv or json.";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private final Supplier<SparkSession> session;
    private final PrintWriter out;
    private final PrintWriter err;

    Commands(Supplier<SparkSession> session, PrintWriter out, PrintWriter err) {
        this.session = session;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code. */
    int execute(String... arguments) {
        int code = new CommandLine(this)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Duration.class, converter(Units::duration))
                .registerConverter(Engine.class, converter(name -> Spelling.parse(Engine.values(), name)))
                .registerConverter(StorageFormat.class, converter(StorageFormat::ofTable))
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((problem, all) -> {
                    say(problem.getMessage() + "; --help lists the options");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof Refusal
                            || problem instanceof IOException
                            || problem instanceof SparkException)) {
                        throw problem;
                    }
                    say(describe(problem));
                    return problem instanceof Refusal ? CommandLine.ExitCode.USAGE : 1;
                })
                .execute(arguments);
        out.flush();
        return code;
    }

    /** Gives a parser's complaint to the user as it is. */
    static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    @Command(description = "Write one record per graph.")
    int solve(
            @Mixin InputOptions input,
            @Mixin LimitOptions limits,
            @Mixin ChiOptions chi,
            @Option(names = "--output", required = true, paramLabel = "DIR", description = NEW_DIRECTORY) String output,
            @Option(names = "--format", paramLabel = "NAME", defaultValue = "parquet", description = FORMATS)
                    StorageFormat format,
            @Option(names = "--coloring", description = "Add the coloring.") boolean coloring,
            @Option(names = "--stats", description = "Add search statistics and the clique.") boolean stats,
            @Option(names = "--with", paramLabel = "KEY,...", description = "Add these fields.") @Nullable String with,
            @Option(names = "--split", paramLabel = "N", description = "Cut one graph's search into N tasks.") @Nullable
                    Integer parts)
            throws IOException {
        Work.Recipe<Finding> recipe = allowed -> {
            Options options = chi.within(allowed);
            Query query = chi.query(with);
            Schema<Finding> schema =
                    SolveFields.of(options, coloring, stats).with(query).schema(RecordFormat.CSV);
            return new Work<>(
                    options, QueryJob.of(ChiJob.solving(options), query, 0), new RecordLayout<>(schema, format));
        };
        if (parts == null) {
            return write(input, limits, output, format, recipe);
        }
        require(
                !chi.deterministic,
                "--deterministic cannot go with --split, whose tasks prune each other as they come");
        SplitJob.check(
                parts,
                chi.within(Options.defaults()),
                input.template != null,
                with != null || chi.where != null || chi.of != null);
        Driver driver = start(recipe, input, output);
        Harvest harvest = new Harvest();
        Finding finding = Parts.of(driver.cluster, parts, chi, limits).solve(driver.cluster, harvest);
        new Writing<>(recipe, limits, format).writeOne(driver.spark, finding, output);
        return driver.finish(harvest);
    }

    @Command(description = "Print how many graphs have each chromatic number, or each value of other keys.")
    int count(
            @Mixin InputOptions input,
            @Mixin LimitOptions limits,
            @Mixin ChiOptions chi,
            @Option(names = "--output", paramLabel = "DIR", description = "Also write it here.") @Nullable
                    String output,
            @Option(names = "--format", paramLabel = "NAME", defaultValue = "parquet", description = FORMATS)
                    StorageFormat format,
            @Option(names = "--by", defaultValue = "chi", paramLabel = "KEY,...", description = "Default chi.")
                    String by,
            @Option(names = "--examples", paramLabel = "N", description = "Add each row's first graphs.") int examples)
            throws IOException {
        require(examples >= 0, "--examples cannot be negative");
        Work.Recipe<Finding> recipe = allowed -> {
            Options options = chi.within(allowed);
            Job<Finding> job = QueryJob.of(ChiJob.counting(options), chi.query(by), examples);
            return new Work<>(options, job, new LineLayout<>(new CountPrinter(RecordFormat.CSV)));
        };
        Driver driver = start(recipe, input, output);
        Harvest harvest = new Summing<>(recipe, limits).run(driver.cluster, this::say);
        Job<Finding> job = recipe.outline().job();
        String csv = harvest.footer(job, new CountPrinter(RecordFormat.CSV));
        out.print(csv);
        out.flush();
        if (output != null && format == StorageFormat.CSV) {
            format.writer(CountTable.ofCsv(driver.spark, csv)).save(output);
        } else if (output != null) {
            String json = harvest.footer(job, new CountPrinter(RecordFormat.JSONL));
            format.writer(CountTable.ofJson(driver.spark, json, chi.query(by), examples > 0))
                    .save(output);
        }
        return driver.finish(harvest);
    }

    @Command(description = "Write, unchanged, the graphs that meet a condition, or that are critical.")
    int filter(
            @Mixin InputOptions input,
            @Mixin LimitOptions limits,
            @Mixin ChiOptions chi,
            @Option(names = "--output", required = true, paramLabel = "DIR", description = NEW_DIRECTORY) String output,
            @Option(names = "--critical", paramLabel = "vertex|edge", description = "Only critical graphs.") @Nullable
                    Deletion critical,
            @Option(names = "--invert", description = "Write the other graphs instead.") boolean invert)
            throws IOException {
        require(chi.where != null || critical != null, "filter needs --where CONDITION or --critical vertex|edge");
        return write(input, limits, output, StorageFormat.TEXT, allowed -> {
            Options options = chi.within(allowed);
            ChiJob job = new ChiJob(options, ChiRange.atLeast(0), critical, false);
            FilterPrinter printer = new FilterPrinter(invert, false, Pass.NAUTY_FORMATS);
            return new Work<>(options, QueryJob.of(job, chi.query(null), 0), new LineLayout<>(printer));
        });
    }

    @Command(description = "Write a record with each graph's chromatic polynomial.")
    int polynomial(
            @Mixin InputOptions input,
            @Mixin LimitOptions limits,
            @Option(names = "--output", required = true, paramLabel = "DIR", description = NEW_DIRECTORY) String output,
            @Option(names = "--format", paramLabel = "NAME", defaultValue = "parquet", description = FORMATS)
                    StorageFormat format,
            @Option(
                            names = "--at",
                            split = ",",
                            paramLabel = "K",
                            description = "Also count the colorings from K colors.")
                    @Nullable
                    List<BigInteger> at)
            throws IOException {
        List<BigInteger> points =
                at == null ? List.of() : at.stream().distinct().toList();
        return write(
                input,
                limits,
                output,
                format,
                options -> new Work<>(
                        options, new PolynomialJob(options), new RecordLayout<>(PolynomialJob.schema(points), format)));
    }

    @Command(description = "Write the graphs as graph6 or as sparse6.")
    int convert(
            @Mixin InputOptions input,
            @Option(names = "--output", required = true, paramLabel = "DIR", description = NEW_DIRECTORY) String output,
            @Option(names = "--to", required = true, paramLabel = "graph6|sparse6", description = "The new format.")
                    String to)
            throws IOException {
        require(to.matches("(?i)graph6|sparse6"), "--to takes graph6 or sparse6, which have a line for each graph");
        // The job never looks at the clock, so one pass does it.
        return write(input, LimitOptions.of(Duration.ZERO), output, StorageFormat.TEXT, options -> {
            ConvertJob job = new ConvertJob(OutputFormat.valueOf(to.toUpperCase(Locale.ROOT)));
            return new Work<>(options, job, new LineLayout<>(job));
        });
    }

    private <R extends Reply> int write(
            InputOptions input, LimitOptions limits, String output, StorageFormat format, Work.Recipe<R> recipe)
            throws IOException {
        Driver driver = start(recipe, input, output);
        return driver.finish(new Writing<>(recipe, limits, format).run(driver.spark, driver.cluster, new Path(output)));
    }

    private Driver start(Work.Recipe<?> recipe, InputOptions input, @Nullable String output) throws IOException {
        require(!input.inputs.contains("") && !"".equals(output), "a path is empty");
        Generator generator;
        try {
            recipe.outline();
            generator = input.generator();
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        return new Driver(session.get(), input, generator, output, this::say);
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new Refusal(complaint);
        }
    }

    /** Spark wraps what a task threw in words of its own, which can hide the file or the command that failed. */
    private static String describe(Throwable problem) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof UncheckedIOException) {
                return String.valueOf(cause.getMessage());
            }
        }
        return String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
    }

    private void say(String message) {
        err.println("chi: " + message);
        err.flush();
    }
}
