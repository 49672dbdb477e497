package dev.chi.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.record.Page;
import dev.chi.internal.search.Workers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a graph holds while it waits: for the writer, to be tried alone, or for a retry. */
class WaitingMemoryTest {
    private static final long HEAP = 1 << 20;

    private final Queue<WeakReference<Graph>> decoded = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean writerIsHeldUp = new AtomicBoolean();
    private final AtomicBoolean letGo = new AtomicBoolean();

    @Test
    void graphsThatWereSetAsideAreLetGoWhileTheWriterIsHeldUp() throws IOException {
        Work work = (reply, graph, solving) -> {
            runUntilSetAside(solving);
            decoded.add(new WeakReference<>(graph));
        };
        Account account = run(4, work, 1, run -> {
            await(() -> decoded.size() == 4);
            letGo.set(soon(this::allAreCollected));
        });
        assertThat(letGo).isTrue();
        assertThat(account.tally().answered()).isEqualTo(4);
    }

    @Test
    void theirOutputCountsUntilTheWriterHasIt() throws IOException {
        CompletableFuture<Window> window = new CompletableFuture<>();
        AtomicBoolean counted = new AtomicBoolean();
        run(1, (reply, graph, solving) -> runUntilSetAside(solving), HEAP, run -> {
            window.complete(run.window);
            await(() -> run.glimpse().records() == 1);
            counted.set(soon(run.window::holdsTooMuchOutput));
        });
        assertThat(counted).isTrue();
        assertThat(window.join().holdsTooMuchOutput()).isFalse();
    }

    @Test
    void aGraphThatRanOutOfMemoryIsLetGoUntilItIsTriedAlone() throws IOException {
        AtomicBoolean otherRuns = new AtomicBoolean();
        Work work = (reply, graph, solving) -> {
            if (reply.index() == 2) {
                otherRuns.set(true);
                await(() -> !decoded.isEmpty());
                letGo.set(soon(this::allAreCollected));
            } else if (decoded.isEmpty()) {
                await(otherRuns::get);
                decoded.add(new WeakReference<>(graph));
                throw new OutOfMemoryError("the other graph has the heap");
            }
        };
        Account account = run(2, work, 1, run -> {});
        assertThat(letGo).isTrue();
        assertThat(account.tally().answered()).isEqualTo(2);
    }

    @Test
    void aGraphTooLongForALineOfSparse6CanBeLeftOpen() {
        assumeTrue(Runtime.getRuntime().maxMemory() > 3L << 29, "the graph needs a large heap");
        int order = (1 << 24) + 2;
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v += 2) {
            builder.addEdge(v, v + 1);
        }
        Graph matching = builder.build();
        Entry.Parsed entry = new Entry.Parsed(1, matching, null, null);
        LeftOpen open = LeftOpen.of(new OpenGraph("g.col", 0, 1, entry, List.of(), null), true);
        assertThat(open.packed().length).isGreaterThan(Limits.STANDARD.lineBytes());
        assertThat(open.reopen().graph()).isEqualTo(matching);
    }

    private void runUntilSetAside(Solving solving) {
        await(writerIsHeldUp::get);
        await(() -> solving.nanos() > 300_000_000);
        solving.within(budget -> budget.spent());
    }

    private boolean allAreCollected() {
        System.gc();
        return decoded.stream().allMatch(graph -> graph.get() == null);
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static boolean soon(BooleanSupplier condition) {
        for (int tries = 0; tries < 200; tries++) {
            if (condition.getAsBoolean()) {
                return true;
            }
            LockSupport.parkNanos(50_000_000);
        }
        return false;
    }

    /** Runs on two threads, with {@code holdUp} in the writer's first flush. */
    private Account run(int graphs, Work work, long partBytes, Consumer<Pipeline<String>> holdUp) throws IOException {
        byte[] records = Page.utf8((Graph6.encode(Families.cycle(100)) + "\n").repeat(graphs));
        Inputs inputs = Inputs.of(List.of(Source.of("g", new ByteArrayInputStream(records))), ReadOptions.defaults());
        Plan plan = new Plan(Options.defaults().withThreads(2));
        plan.heap = HEAP;
        CompletableFuture<Pipeline<String>> run = new CompletableFuture<>();
        Blanks outlet = new Blanks(partBytes, () -> {
            if (!writerIsHeldUp.getAndSet(true)) {
                holdUp.accept(run.join());
            }
        });
        try (Workers workers = new Workers(2)) {
            run.complete(new Pipeline<>(plan, work, inputs, outlet, workers));
            return run.join().execute();
        }
    }

    private interface Work extends Job<Reply> {
        @Override
        default Reply newReply() {
            return new Reply();
        }
    }

    /** Empty parts that are said to hold some memory. */
    private record Blanks(long bytes, Runnable onFlush) implements Outlet<Reply, String>, Packer<String> {
        @Override
        public String newPart() {
            return "";
        }

        @Override
        public void add(String part, Reply reply) {}

        @Override
        public void write(String part) {}

        @Override
        public void flush() {
            onFlush.run();
        }

        @Override
        public Packer<String> packer() {
            return this;
        }

        @Override
        public long size(String part) {
            return bytes;
        }

        @Override
        public byte[] pack(String part) {
            return new byte[0];
        }

        @Override
        public String unpack(byte[] packed) {
            return "";
        }
    }
}
