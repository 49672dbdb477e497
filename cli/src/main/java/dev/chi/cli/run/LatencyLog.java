package dev.chi.cli.run;

import dev.chi.cli.options.OutputOptions;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.record.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.jspecify.annotations.Nullable;

/** The file of {@code --hlog}. It is built in memory because HdrHistogram's writer hides failed writes. */
public final class LatencyLog {
    private static final String OPENING = "#[Histogram log format";

    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final HistogramLogWriter writer = new HistogramLogWriter(text);

    public LatencyLog(long startMillis) {
        writer.outputLogFormatVersion();
        writer.outputComment("Values are nanoseconds.");
        writer.outputStartTime(startMillis);
        writer.outputBaseTime(startMillis);
        writer.outputLegend();
    }

    /** An earlier log is replaced without asking, but nothing else is. */
    public static void checkReplaceable(@Nullable Path path, boolean force) throws IOException {
        if (path != null && path.toString().equals("-")) {
            throw new Refusal("--hlog needs the name of a file, such as times.hlog");
        }
        if (path != null && !force && !isLog(path)) {
            OutputPaths.checkEmpty(path);
        }
    }

    static boolean isLog(Path path) {
        return OutputOptions.opensWith(path, OPENING);
    }

    /** Adds one interval that begins with the log. */
    public void add(@Nullable String tag, Histogram nanos, Duration length) {
        Histogram tagged = nanos.copy();
        tagged.setTag(tag);
        writer.outputIntervalHistogram(0, length.toNanos() / 1e9, tagged);
    }

    public void write(Path path) throws IOException {
        writer.close();
        try (Output out = Output.open(path)) {
            text.writeTo(out);
        }
    }
}
