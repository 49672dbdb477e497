package dev.chi.cli.console;

import dev.chi.batch.Batch;
import dev.chi.batch.InputProgress;
import java.time.Duration;

/** What a terminal shows of a running batch: its status line, and once, advice if the input cannot keep up. */
public final class BatchStatus {
    /** About two seconds of redrawing. */
    private static final int GLANCES = 20;

    private final Streams streams;
    private final StatusLine line;
    private final Batch batch;
    private final int threads;

    /** Whether graphs are being typed, so that a status line between them would be in the way. */
    private final boolean typed;

    private int glances;
    private int starved;
    private boolean advised;

    public BatchStatus(Streams streams, Batch batch, boolean typed, int threads) {
        this.streams = streams;
        this.line = new StatusLine(streams);
        this.batch = batch;
        this.typed = typed;
        this.threads = threads;
    }

    /** Redraws the line if that is due. */
    public void update() {
        if (streams.terminal()) {
            line.update(this::describe);
        }
    }

    private String describe(long nanos) {
        if (typed) {
            return StatusLine.bounds(batch.progress());
        }
        InputProgress input = batch.inputProgress();
        if (input.parts() <= 1 && threads > 1 && !advised) {
            adviseIfStarved(input);
        }
        return StatusLine.describe(batch.progress(), nanos) + (input.parts() > 1 ? parts(input) : "");
    }

    private void adviseIfStarved(InputProgress input) {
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

    private static String parts(InputProgress input) {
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
