package dev.chi.cli.run;

import dev.chi.cli.console.StatusLine;
import dev.chi.cli.console.Streams;
import dev.chi.internal.durable.Console;
import dev.chi.internal.pipeline.Bounds;
import dev.chi.internal.pipeline.Glimpse;
import java.time.Duration;
import java.util.function.Supplier;

/** What the user sees of a run: its messages, and on a terminal its status line and, once, advice if the input cannot keep up. */
final class BatchStatus implements Console {
    /** About two seconds of redrawing. */
    private static final int GLANCES = 20;

    private final Streams streams;
    private final StatusLine line;
    private final boolean sharesTerminal;
    private final int threads;

    /** Whether graphs are being typed, so that a status line between them would be in the way. */
    private final boolean typed;

    private int glances;
    private int starved;
    private boolean advised;

    /** The output {@code sharesTerminal} if it may go there. */
    BatchStatus(Streams streams, boolean typed, boolean sharesTerminal, int threads) {
        this.streams = streams;
        this.line = new StatusLine(streams);
        this.typed = typed;
        this.sharesTerminal = sharesTerminal;
        this.threads = threads;
    }

    @Override
    public void tell(String message) {
        streams.tell(message);
    }

    @Override
    public void beforeOutput() {
        if (sharesTerminal) {
            streams.clearStatus();
        }
    }

    @Override
    public void update(Supplier<Glimpse> progress) {
        if (streams.terminal()) {
            line.update(nanos -> describe(progress.get(), nanos));
        }
    }

    private String describe(Glimpse now, long nanos) {
        if (typed) {
            return open(now);
        }
        if (now.parts() <= 1 && threads > 1 && !advised) {
            adviseIfStarved(now);
        }
        return StatusLine.describe(now.records(), nanos) + (now.parts() > 1 ? parts(now) : "") + open(now);
    }

    /** The graphs that are taking long. The terminal cuts the line off at its edge. */
    private static String open(Glimpse now) {
        StringBuilder text = new StringBuilder();
        for (Glimpse.Open graph : now.solving()) {
            Bounds bounds = graph.bounds();
            String chi = bounds == null
                    ? ""
                    : "chi " + bounds.lower().value() + ".." + bounds.coloring().count() + "  ";
            text.append(StatusLine.graph(chi, graph.source(), graph.index(), graph.elapsed()));
        }
        return text.toString();
    }

    private void adviseIfStarved(Glimpse input) {
        starved += input.awaited() ? 1 : 0;
        if (++glances % GLANCES == 0) {
            advised = 2 * starved > GLANCES;
            starved = 0;
        }
        if (advised) {
            streams.tell("most threads are waiting for input; to feed them all, give several files, or run a generator"
                    + " in parts, as with --generator 'geng -q 11 {r}/{n}'");
        }
    }

    private static String parts(Glimpse input) {
        return "  " + input.partsDone() + " of " + input.parts() + " parts"
                + input.timeLeft()
                        .map(left -> ", about " + roughly(left) + " left")
                        .orElse("");
    }

    private static String roughly(Duration time) {
        long seconds = time.toSeconds() + 1;
        if (seconds < 120) {
            return seconds + " s";
        }
        long minutes = (seconds + 30) / 60;
        return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
