package dev.chi.spark;

import dev.chi.batch.Generator;
import dev.chi.internal.record.RecordFields;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The job's command line. Spark is started only once the arguments are understood. */
@Command(name = "chi-spark.jar", description = "Exact chromatic numbers of a collection of graphs, on Spark.")
final class Commands {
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
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((problem, all) -> {
                    say(problem.getMessage() + "; --help lists the options");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof IOException || problem instanceof SparkException)) {
                        throw problem;
                    }
                    say(describe(problem));
                    return 1;
                })
                .execute(arguments);
        out.flush();
        return code;
    }

    @Command(description = "Write one record per graph.")
    int solve(
            @Mixin JobOptions options,
            @Option(names = "--output", required = true, paramLabel = "DIR", description = "A new Hadoop directory.")
                    String output,
            @Option(names = "--coloring", description = "Add the coloring.") boolean coloring,
            @Option(names = "--stats", description = "Add search statistics and the clique.") boolean stats)
            throws IOException {
        Cluster cluster = prepare(options, output);
        long started = System.nanoTime();
        SolveJob job = new SolveJob(
                options.search(), options.firstLimit, new RecordFields(false, coloring, stats), options.format);
        return finish(job.run(session.get(), cluster, new Path(output)), started);
    }

    @Command(description = "Print how many graphs have each chromatic number.")
    int count(
            @Mixin JobOptions options,
            @Option(names = "--output", paramLabel = "DIR", description = "Also write it to a new Hadoop directory.")
                    @Nullable
                    String output)
            throws IOException {
        Cluster cluster = prepare(options, output);
        long started = System.nanoTime();
        Totals totals = new CountJob(options.search(), options.firstLimit).run(cluster, this::say);
        CountTable distribution = new CountTable(totals);
        out.print(distribution.csv());
        out.flush();
        if (output != null) {
            options.format
                    .writer(distribution.rows(session.get(), options.format))
                    .save(output);
        }
        return finish(totals, started);
    }

    private Cluster prepare(JobOptions options, @Nullable String output) throws IOException {
        if (options.inputs.contains("") || "".equals(output)) {
            throw new ParameterException(new CommandLine(this), "a path is empty");
        }
        Generator generator;
        try {
            generator = options.generator();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(new CommandLine(this), e.getMessage());
        }
        JavaSparkContext context =
                JavaSparkContext.fromSparkContext(session.get().sparkContext());
        Configuration hadoop = context.hadoopConfiguration();
        if (output != null && new Path(output).getFileSystem(hadoop).exists(new Path(output))) {
            throw new IOException(output + ": already exists; remove it, or name another --output");
        }
        Inputs inputs = new Inputs(options.inputs, hadoop);
        int cores = Cores.of(context);
        List<List<Split>> tasks = generator != null
                ? GeneratorPart.tasks(generator)
                : inputs.tasks(options.splitSize == null ? inputs.splitSizeFor(cores) : options.splitSize);
        if (generator != null && generator.parts() < cores) {
            say("warning: the generator has fewer parts than the " + cores + " cores; --parts makes more");
        }
        return new Cluster(context, context.broadcast(new SerializableConfiguration(hadoop)), tasks, cores);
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

    private int finish(Totals totals, long started) {
        say(String.format(
                Locale.ROOT,
                "%d optimal, %d bounded, %d error in %.2f s",
                totals.optimal(),
                totals.bounded(),
                totals.errors(),
                (System.nanoTime() - started) / 1e9));
        return totals.exitCode();
    }

    private void say(String message) {
        err.println("chi: " + message);
        err.flush();
    }
}
