package dev.chi.benchmarks.kernels;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.pipeline.OrderedSlots;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** The time per ten-vertex record of a batch's two serial stages, each alone. Workers do everything between them. */
@OperationsPerInvocation(Ceilings.RECORDS)
public class Ceilings extends Kernel {
    static final int RECORDS = 1000 * GRAPHS;

    private static final int RECORDS_PER_PAGE = 4000;

    private final byte[] page = "all-10.g6,12005168,10,22,optimal,4,4,4,auto,0.000000031,\n"
            .repeat(RECORDS_PER_PAGE)
            .getBytes(StandardCharsets.US_ASCII);

    private Path input = Path.of("");
    private Path output = Path.of("");

    @Setup
    public void makeFiles() throws IOException {
        String lines = new String(lines(randomGraphs(10, GRAPHS)), StandardCharsets.US_ASCII).replace("\0", "");
        input = Files.writeString(Files.createTempFile("chi", ".g6"), lines.repeat(RECORDS / GRAPHS));
        output = Files.createTempFile("chi", ".csv");
    }

    @TearDown
    public void deleteFiles() throws IOException {
        Files.delete(input);
        Files.delete(output);
    }

    @Benchmark
    public void reader(Blackhole hole) {
        try (SourceReader reader = new SourceReader(Source.of(input), ReadOptions.defaults(), Limits.STANDARD)) {
            for (Block block; (block = reader.next()) != null; ) {
                hole.consume(block);
            }
        }
    }

    @Benchmark
    public void writerToNull() throws IOException {
        write(Path.of("/dev/null"));
    }

    @Benchmark
    public void writerToFile() throws IOException {
        write(output);
    }

    /** Takes finished pages in order and copies them out, which is all that is left to the writing thread. */
    private void write(Path file) throws IOException {
        Slot<byte[]> tail = new Slot<>();
        OrderedSlots<byte[]> ordered = new OrderedSlots<>(tail);
        try (OutputStream out = new FileOutputStream(file.toFile())) {
            for (int done = 0; done < RECORDS; done += RECORDS_PER_PAGE) {
                Slot<byte[]> slot = tail;
                tail = slot.split();
                slot.fill(page);
                out.write(Objects.requireNonNull(ordered.poll()));
            }
        }
    }
}
