package dev.chi.cli.console;

import dev.chi.batch.Progress;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import java.time.Duration;
import java.util.function.LongFunction;

/** Shows on a terminal how a long run is going: the graphs done, and the bounds of the graph that is taking longest. */
public final class StatusLine {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Streams streams;
    private final long started = System.nanoTime();
    private long drawn = started;

    public StatusLine(Streams streams) {
        this.streams = streams;
    }

    /** Redraws the line if that is due. The text is made from the nanoseconds since the start, and may be empty. */
    public void update(LongFunction<String> text) {
        long now = System.nanoTime();
        if (streams.terminal() && now - started >= QUIET_NANOS && now - drawn >= REDRAW_NANOS) {
            drawn = now;
            String line = text.apply(now - started);
            if (line.isEmpty()) {
                streams.clearStatus();
            } else {
                streams.showStatus(line);
            }
        }
    }

    public static String bounds(Progress progress) {
        return progress.longest()
                .map(graph -> graph(
                        "chi " + graph.lower() + ".." + graph.upper() + "  ",
                        graph.source(),
                        graph.index(),
                        graph.elapsed()))
                .orElse("");
    }

    public static String describe(long records, long nanos) {
        String done =
                "  " + Quantities.counted(records, "graph") + ", " + Quantities.rate(records * 1e9 / nanos) + "/s";
        return nanos / 1_000_000_000 + " s" + (records > 0 ? done : "");
    }

    /** Nothing for a graph that will be gone before the line is drawn again. */
    public static String graph(String bounds, String source, long index, Duration elapsed) {
        return elapsed.toNanos() < REDRAW_NANOS ? "" : "  " + bounds + Quoting.plain(source) + " #" + index;
    }
}
