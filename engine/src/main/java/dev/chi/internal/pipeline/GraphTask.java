package dev.chi.internal.pipeline;

import dev.chi.CheckFailedException;
import dev.chi.ChiRange;
import dev.chi.Criticality;
import dev.chi.Result;
import dev.chi.batch.Timing;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one record and gives it to the full solver, once the heap has room for it. If memory runs out all the same, others
 * may be to blame, so the graph is tried again alone before it is called an error.
 */
final class GraphTask<P> {
    /** The memory of a solve over that of its graph: the decoder's edges, and the copies that reductions make. */
    private static final int COPIES = 5;

    private final Pipeline<P> run;
    private final Plan plan;
    private final Chunk<P> chunk;
    private final Block block;
    private final long spentNanos;
    private P part;
    private long claim;
    private @Nullable Finding found;

    /**
     * @param chunk one record
     * @param part empty, for the output
     * @param spentNanos what a quicker solver has spent on the record in vain
     */
    GraphTask(Pipeline<P> run, Chunk<P> chunk, P part, long spentNanos) {
        this.run = run;
        this.plan = run.plan;
        this.chunk = chunk;
        this.block = chunk.block();
        this.part = part;
        this.spentNanos = spentNanos;
        this.claim = COPIES * block.footprint(chunk.from(), chunk.to());
    }

    /** Does the work on this lane now, or on any lane later. */
    void start(Lane lane) {
        if (run.admission.enter(claim, () -> run.onLane(chunk.strand(), this::finish))) {
            finish(lane);
        }
    }

    private void finish(Lane lane) {
        boolean delivered;
        try {
            if (found == null && !run.cancelled()) {
                found = attempt(lane);
            }
            delivered = found != null && deliver(found);
        } finally {
            run.admission.leave(claim);
        }
        if (!delivered && !run.cancelled()) {
            claim = Admission.ALONE;
            start(lane);
        }
    }

    /** Returns null if the graph should be tried alone. */
    private @Nullable Finding attempt(Lane lane) {
        boolean timed = plan.timing != Timing.NONE;
        long started = timed ? System.nanoTime() - spentNanos : 0;
        Finding finding = new Finding(block, plan);
        try {
            Entry entry = block.decode(chunk.record(), chunk.from(), chunk.to());
            if (entry instanceof Entry.Parsed parsed) {
                solve(parsed.graph(), finding, lane);
            } else {
                finding.setError(((Entry.Malformed) entry).message(), false);
            }
        } catch (OutOfMemoryError e) {
            if (claim != Admission.ALONE) {
                return null;
            }
            finding.setError(
                    BadInput.outOfMemory()
                            .toEntry(block.source(), block.line(chunk.record()))
                            .message(),
                    false);
        } catch (CheckFailedException e) {
            finding.setError(place() + ": a result failed its check and was withheld: " + e.getMessage(), true);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            finding.setError(place() + ": the solver failed: " + e, true);
        }
        long nanos = 0;
        if (timed && finding.error().isEmpty()) {
            nanos = System.nanoTime() - started;
            lane.recordLatency(nanos, 1);
        }
        finding.locate(chunk.record(), chunk.from(), chunk.to(), nanos);
        return finding;
    }

    private void solve(Graph graph, Finding finding, Lane lane) {
        lane.begin(block.source(), block.firstIndex() + chunk.record(), items(graph.order(), graph.size()));
        try {
            ChiRange range = plan.range;
            if (range != null && plan.critical != null) {
                Criticality found = run.solver.criticality(graph, plan.critical, range, lane::improved);
                finding.setResult(graph, found.result(), found.critical().isPresent());
                finding.setMatches(found.critical().orElse(false));
            } else {
                Result result = range == null
                        ? run.solver.solve(graph, lane::improved)
                        : run.solver.solve(graph, range, lane::improved);
                finding.setResult(graph, result, plan.question().settledBy(result.lower(), result.upper()));
                finding.setMatches(range != null && range.contains(result.lower(), result.upper()));
            }
            finding.setInterrupted(!finding.answered() && run.cancelled());
        } finally {
            lane.end();
        }
    }

    /** Returns false if the sink should be tried again, alone. */
    private boolean deliver(Finding finding) {
        Tally tally = new Tally();
        tally.add(finding);
        if (!plan.countOnly || !finding.answered()) {
            try {
                run.sink.add(part, finding);
            } catch (OutOfMemoryError e) {
                if (claim == Admission.ALONE) {
                    throw e;
                }
                part = run.sink.newPart();
                return false;
            }
        }
        long coloring = plan.colorings ? (long) Integer.BYTES * items(finding.order(), finding.size()) : 0;
        run.publish(chunk, 1, part, tally, coloring);
        return true;
    }

    /** How many things get a color. */
    private int items(int order, long size) {
        return plan.options.edges() ? (int) size : order;
    }

    private String place() {
        long line = block.line(chunk.record());
        return line > 0 ? block.source() + ":" + line : block.source();
    }
}
