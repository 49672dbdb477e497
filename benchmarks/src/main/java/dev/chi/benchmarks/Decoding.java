package dev.chi.benchmarks;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.io.nauty.NautyRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads each workload and decodes its records one by one, on one thread, without solving any. */
@Command(name = "decoding", description = "Time reading and decoding alone, for the workloads of collections.")
final class Decoding implements Callable<Integer> {
    @Mixin
    private Bench bench;

    @Parameters(paramLabel = "WORKLOAD", description = "As for collections.")
    List<String> workloads = new ArrayList<>();

    private final NautyRecord record = new NautyRecord();
    private final long[] rows = new long[64];

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println("| workload | decoding, best run | for a graph |");
        System.out.println("|---|--:|--:|");
        for (Workload workload : Workload.chosen(workloads, bench)) {
            Path file = workload.file(bench);
            long best = Long.MAX_VALUE;
            long graphs = 0;
            for (int run = 0; run < bench.runs; run++) {
                long start = System.nanoTime();
                graphs = decode(file, workload.edges());
                best = Math.min(best, System.nanoTime() - start);
            }
            System.out.printf("| %s | %.2f s | %d ns |%n", workload.name(), best / 1e9, best / graphs);
        }
        return 0;
    }

    private long decode(Path file, boolean edges) throws IOException {
        long graphs = 0;
        try (SourceReader reader = new SourceReader(Source.of(file), ReadOptions.defaults(), Limits.STANDARD)) {
            for (Block block; (block = reader.next()) != null; graphs += block.count()) {
                if (!(block instanceof NautyBlock lines && decode(lines, edges))) {
                    throw new IOException(file + " has a record that no frame takes");
                }
            }
        }
        return graphs;
    }

    private boolean decode(NautyBlock lines, boolean edges) {
        for (int at = 0; at < lines.length(); ) {
            at = record.open(lines.bytes(), at);
            if (at < 0 || !((edges || record.order() > rows.length) ? record.listEdges() : record.triangle(rows))) {
                return false;
            }
        }
        return true;
    }
}
