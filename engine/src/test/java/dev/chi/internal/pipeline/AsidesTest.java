package dev.chi.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.Run;
import dev.chi.internal.record.Page;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AsidesTest {
    /** The first graph ends only once all others have. */
    private record Waiting(CountDownLatch others) implements Job<Reply> {
        @Override
        public Reply newReply() {
            return new Reply();
        }

        @Override
        public void answer(Reply reply, Graph graph, Solving solving) {
            if (reply.index() > 1) {
                others.countDown();
            }
            solving.within(budget -> {
                while (reply.index() == 1 && others.getCount() > 0 && !budget.spent()) {
                    Thread.onSpinWait();
                }
                return reply;
            });
        }
    }

    @Test
    void aLargeGraphPassesAHardOneThoughBothTogetherWouldNotBeAdmitted() throws IOException {
        Graph graph = Families.cycle(1000);
        List<OpenGraph> blocks = LongStream.rangeClosed(1, 4)
                .mapToObj(
                        index -> new OpenGraph("g", 0, index, new Entry.Parsed(0, graph, null, null), List.of(), null))
                .toList();
        Plan plan = new Plan(Options.defaults().withThreads(2));
        // Each claims five times its footprint, which is a fifth of the heap, and a third is shared out.
        plan.heap = 25 * blocks.get(0).footprint(0, 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Printer<Reply> printer = (reply, page) -> page.write('0' + (int) reply.index());
        new Run<>(new Waiting(new CountDownLatch(3)), printer, plan, Inputs.of(blocks, false), message -> {})
                .toStream(Output.of(out, "out", Path.of("out")), null);
        assertThat(out).hasToString("1234");
    }

    /** Leaves every graph open. The first holds up the output until the others were let go, or never will be. */
    private record Watching(CountDownLatch others, Queue<WeakReference<Graph>> decoded) implements Job<Reply> {
        @Override
        public Reply newReply() {
            return new Reply();
        }

        @Override
        public void answer(Reply reply, Graph graph, Solving solving) {
            reply.end(Ending.BOUNDED);
            if (reply.index() > 1) {
                decoded.add(new WeakReference<>(graph));
                others.countDown();
                return;
            }
            try {
                others.await();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            System.gc();
            decoded.removeIf(reference -> reference.get() == null);
        }
    }

    @Test
    void openGraphsWaitForTheWriterWithoutTheirDecodedForm() throws IOException {
        byte[] records = (Graph6.encode(Families.cycle(100)) + "\n").repeat(21).getBytes(StandardCharsets.US_ASCII);
        Inputs inputs = Inputs.of(List.of(Source.of("g", new ByteArrayInputStream(records))), ReadOptions.defaults());
        Watching job = new Watching(new CountDownLatch(20), new ConcurrentLinkedQueue<>());
        Printer<Reply> printer = (reply, page) -> page.write('.');
        new Run<>(job, printer, new Plan(Options.defaults().withThreads(2)), inputs, message -> {})
                .toStream(Output.of(new ByteArrayOutputStream(), "out", Path.of("out")), null);
        assertThat(job.decoded())
                .as("all but the one that the other thread may still have")
                .hasSizeLessThan(2);
    }

    @Test
    void finishedSpoolsHoldNoFileOpenAndLeaveNone() throws IOException {
        assumeTrue(
                ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean,
                "open files can be counted only on Unix");
        var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        Path directory;
        try (Shelf shelf = new Shelf(null)) {
            directory = shelf.place("any").getParent();
            long before = system.getOpenFileDescriptorCount();
            List<Spool<String>> spools = new ArrayList<>();
            for (int number = 0; number < 200; number++) {
                Spool<String> spool = Spool.whole(shelf, "part-" + number, new Texts());
                Product<String> product = new Product<>(text(number), new Tally(), Product.NO_PIECES, null, false);
                spool.add(new Delivery<>(1, Digest.NONE, false, 0, product, ""));
                spool.seal(null);
                spools.add(spool);
            }
            assertThat(system.getOpenFileDescriptorCount()).isLessThan(before + 100);
            for (int number = 0; number < 200; number++) {
                assertThat(spools.get(number).poll().product().part()).isEqualTo(text(number));
                spools.get(number).close(path -> {});
            }
            assertThat(directory).isEmptyDirectory();
        }
        assertThat(directory).doesNotExist();
    }

    private static String text(int number) {
        return (number + " ").repeat(5000);
    }

    private static final class Texts implements Packer<String> {
        @Override
        public long size(String part) {
            return part.length();
        }

        @Override
        public byte[] pack(String part) {
            return Page.utf8(part);
        }

        @Override
        public String unpack(byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }
}
