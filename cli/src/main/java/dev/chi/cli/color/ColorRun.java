package dev.chi.cli.color;

import dev.chi.Constraints;
import dev.chi.Solver;
import dev.chi.cli.lists.BadList;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.lists.Terms;
import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Colors the graphs of some sources: one thread reads, the solver's own kind of pool solves, so that a hard graph takes over
 * idle workers, and the caller writes in input order. A batch cannot serve, since its graphs carry no lists.
 */
final class ColorRun {
    /** The vertices and edges between reader and writer, for each thread. One graph a thread always fits. */
    private static final int WINDOW = 1 << 16;

    private static final int WEIGHT_OF_A_RECORD = 64;

    private final Solver solver;
    private final Rules rules;
    private final ColorOutput output;
    private final Workers workers;
    private final Semaphore window;
    private final BlockingQueue<Slot> slots = new LinkedBlockingQueue<>();
    private volatile boolean cancelled;
    private @Nullable Terms lastTerms;
    private Constraints lastConstraints;

    private record Printed(ColorRecord record, String text) {}

    /** A record on its way, or with a null value the end of the run. */
    private record Slot(CompletableFuture<@Nullable Printed> result, int weight) {}

    ColorRun(Solver solver, Rules rules, boolean balance, ColorOutput output) {
        this.lastConstraints = Constraints.fewestColors().withBalance(balance);
        this.solver = solver;
        this.rules = rules;
        this.output = output;
        this.workers = new Workers(solver.options().threads());
        this.window = new Semaphore(WINDOW * (workers.threads() + 1));
    }

    void run(List<Source> sources, ReadOptions options) throws IOException {
        // Nothing can wake a thread that waits for input, so it must not keep the JVM alive.
        Thread reader = new Thread(() -> readAll(sources, options), "chi-reader");
        reader.setDaemon(true);
        reader.start();
        try (workers) {
            try {
                writeAll();
            } finally {
                cancel();
                reader.interrupt();
            }
        }
    }

    /** Graphs that were begun end as unknown, and the others get no record. */
    void cancel() {
        cancelled = true;
        solver.cancel();
        slots.add(new Slot(CompletableFuture.completedFuture(null), 0));
    }

    private void writeAll() throws IOException {
        try {
            while (true) {
                Slot next = slots.peek();
                if (next == null || !next.result().isDone()) {
                    output.flush();
                }
                Slot slot = slots.take();
                Printed printed = slot.result().join();
                if (printed == null) {
                    output.flush();
                    return;
                }
                output.write(printed.record(), printed.text());
                window.release(slot.weight());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e;
        }
    }

    private void readAll(List<Source> sources, ReadOptions options) {
        CompletableFuture<@Nullable Printed> end = new CompletableFuture<>();
        try {
            for (int i = 0; i < sources.size() && !cancelled; i++) {
                read(sources.get(i), options);
            }
            end.complete(null);
        } catch (InterruptedException | RuntimeException | Error e) {
            end.completeExceptionally(e);
        }
        slots.add(new Slot(end, 0));
    }

    private void read(Source source, ReadOptions options) throws InterruptedException {
        List<ColorList> lists = new ArrayList<>();
        try (GraphReader reader = GraphReader.open(source, options.withColorLists(lists::add))) {
            long index = 0;
            for (Entry entry = reader.next(); entry != null && !cancelled; entry = reader.next()) {
                long size = entry instanceof Entry.Parsed parsed
                        ? parsed.graph().order() + parsed.graph().size()
                        : 0;
                int weight = (int) Math.min(WINDOW, WEIGHT_OF_A_RECORD + size);
                Supplier<ColorRecord> work = workFor(source.name(), ++index, entry, lists);
                lists.clear();
                window.acquire(weight);
                slots.add(new Slot(CompletableFuture.supplyAsync(() -> perform(work), workers::execute), weight));
            }
        }
    }

    private Supplier<ColorRecord> workFor(String source, long index, Entry entry, List<ColorList> lists) {
        if (entry instanceof Entry.Malformed malformed) {
            return () -> new ColorRecord.Failed(source, index, malformed.message(), false);
        }
        Entry.Parsed parsed = (Entry.Parsed) entry;
        Graph graph = parsed.graph();
        try {
            Terms terms = rules.termsFor(source, new Names(graph.order(), parsed.labels()), lists);
            Constraints constraints = constraintsOf(terms);
            return () -> ColorRecord.solve(solver, source, index, graph, terms, constraints);
        } catch (BadList e) {
            return () -> new ColorRecord.Failed(source, index, String.valueOf(e.getMessage()), false);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The rules give the very same terms for as long as they hold.
    private Constraints constraintsOf(Terms terms) {
        if (terms != lastTerms) {
            lastTerms = terms;
            lastConstraints = ColorRecord.constraints(terms, lastConstraints.balance());
        }
        return lastConstraints;
    }

    private @Nullable Printed perform(Supplier<ColorRecord> work) {
        if (cancelled) {
            return null;
        }
        ColorRecord record = work.get();
        return new Printed(record, output.text(record));
    }
}
