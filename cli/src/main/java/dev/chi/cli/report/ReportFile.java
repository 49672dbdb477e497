package dev.chi.cli.report;

import com.sun.management.OperatingSystemMXBean;
import dev.chi.Options;
import dev.chi.cli.options.OutputOptions;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Source;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.WriteFailure;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** The file of {@code --report}, and what every report says about its run. */
public final class ReportFile {
    /** A constant, so that a run without a report never loads this class. */
    public static final String HELP = "Also write an HTML page of charts, which works offline.";

    private static final int LONGEST_COMMAND = 2_000;

    private final Path path;
    private final CommandSpec command;
    private final Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);

    /** Checks the file before any work. An earlier report is replaced without asking, but nothing else is. */
    public ReportFile(Path path, boolean force, CommandSpec command) throws IOException {
        if (path.toString().equals("-")) {
            throw new Refusal("--report needs the name of a file, such as report.html");
        }
        OutputPaths.check(List.of(), path);
        if (!force
                && Files.isRegularFile(path)
                && Files.size(path) > 0
                && !OutputOptions.opensWith(path, ReportPage.OPENING)) {
            throw new Refusal(path + " exists and is not a report; name another file");
        }
        this.path = path;
        this.command = command;
    }

    /** Leaves an earlier run's report out of the sources, as when it lies in a directory of inputs. */
    public static List<Source> without(Path report, List<Source> sources) {
        return !OutputOptions.opensWith(report, ReportPage.OPENING)
                ? sources
                : sources.stream()
                        .filter(source -> source.path()
                                .filter(path -> OutputPaths.same(path, report))
                                .isEmpty())
                        .toList();
    }

    /** An empty page, headed by the command line. */
    public ReportPage page(String title) {
        List<String> words = command.root().commandLine().getParseResult().originalArgs();
        String line = "chi " + Quoting.command(words);
        return new ReportPage(
                title, line.length() > LONGEST_COMMAND ? line.substring(0, LONGEST_COMMAND) + " …" : line);
    }

    /** Ends the page with the settings that the command line may not show, the version and the hardware. */
    public void write(ReportPage page, String engines, Options options) throws IOException {
        String limit = options.timeLimit()
                .map(time -> Quantities.time(time.toNanos()) + " for each graph")
                .orElse("no time limit");
        write(page, engines + "; " + Spelling.of(options.preset()) + " preset; seed " + options.seed() + "; " + limit);
    }

    /** As above, with the settings in words. */
    public void write(ReportPage page, String search) throws IOException {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Version", String.join(" ", command.root().version()));
        facts.put("Started", started.toString().replace("T", " ").replace("Z", " UTC"));
        facts.put("Search", search);
        facts.put("Hardware", hardware());
        facts.put("System", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        facts.put(
                "Java",
                System.getProperty("java.vm.name") + " " + Runtime.version() + ", with a heap of up to "
                        + gibibytes(Runtime.getRuntime().maxMemory()));
        page.facts("The run", facts);
        byte[] html = page.html().getBytes(StandardCharsets.UTF_8);
        try {
            writeWhole(html);
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
    }

    /** A file gets the whole page or stays as it was, so that a full disk leaves no half page. */
    private void writeWhole(byte[] html) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            Files.write(path, html);
            return;
        }
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path draft =
                target.resolveSibling(".chi-report-" + ProcessHandle.current().pid());
        boolean beside =
                Files.isWritable(target.resolveSibling(".")) && (Files.notExists(target) || Files.isWritable(target));
        try {
            Files.write(beside ? draft : target, html);
            if (beside) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            if (beside) {
                Files.deleteIfExists(draft);
            } else if (Files.isWritable(target)) {
                Files.write(target, new byte[0]);
            }
            throw e;
        }
    }

    private static String hardware() {
        String memory = ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? ", " + gibibytes(system.getTotalMemorySize()) + " of memory"
                : "";
        return processor() + ", " + Quantities.counted(Runtime.getRuntime().availableProcessors(), "logical core")
                + memory;
    }

    /** Linux and Windows name the processor; elsewhere its architecture has to do. */
    private static String processor() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException e) {
            return fallback;
        }
    }

    private static String gibibytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f GiB", bytes / (double) (1 << 30));
    }
}
