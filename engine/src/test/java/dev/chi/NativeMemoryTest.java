package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.batch.Batch;
import dev.chi.format.Graph6;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks the JVM's own tracking, not the solver's accounts, whether off-heap memory is freed. */
class NativeMemoryTest {
    private static final long BUSY_KILOBYTES = 1024;

    @Test
    void everyWayOfEndingFreesTheMemory(@TempDir Path directory) throws Exception {
        String printed = ChildJvm.run(
                directory,
                System.getProperty("java.class.path"),
                "-XX:NativeMemoryTracking=summary",
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                Probe.class.getName());
        assertThat(printed).isEqualTo("in use: true, left after close: 0 KB\nleft after small graphs: 0 KB\n");
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] args) throws Exception {
            long before = offHeapKilobytes();
            Graph hard = TestGraphs.random(200, 0.5, new Random(1));
            Solver solver = new Solver(
                    Options.defaults().withEngine(Engine.CHRISTOFIDES).withThreads(2));
            Thread caller = new Thread(() -> solver.solve(hard));
            caller.start();
            while (caller.isAlive() && offHeapKilobytes() < before + BUSY_KILOBYTES) {
                Thread.sleep(5);
            }
            boolean inUse = caller.isAlive();
            solver.close();
            System.out.println("in use: " + inUse + ", left after close: " + (offHeapKilobytes() - before) + " KB");
            solveSmallGraphs();
            System.out.println("left after small graphs: " + (offHeapKilobytes() - before) + " KB");
        }

        /** In a solver that is never closed, and in batches that end, are cancelled and fail. */
        private static void solveSmallGraphs() {
            Options options = Options.defaults().withEngine(Engine.CHRISTOFIDES).withThreads(2);
            Graph graph = Families.mycielski(4);
            new Solver(options).solve(graph);
            byte[] lines = (Graph6.encode(graph) + "\n").repeat(20_000).getBytes(StandardCharsets.US_ASCII);
            List<Consumer<Batch>> endings = List.of(batch -> {}, Batch::cancel, batch -> {
                throw new CancellationException();
            });
            for (Consumer<Batch> ending : endings) {
                Batch batch = new Batch(List.of(Source.of("lines", new ByteArrayInputStream(lines))), options);
                try {
                    batch.forEach(outcome -> ending.accept(batch));
                } catch (CancellationException expected) {
                    // The third ending.
                }
            }
        }

        /** Native memory tracking files what Unsafe allocates under "Other". */
        private static long offHeapKilobytes() throws JMException {
            Object summary = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmNativeMemory",
                            new Object[] {new String[] {"summary"}},
                            new String[] {String[].class.getName()});
            Matcher other = Pattern.compile("Other \\(reserved=(\\d+)KB").matcher(summary.toString());
            return other.find() ? Long.parseLong(other.group(1)) : 0;
        }
    }
}
