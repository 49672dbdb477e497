package dev.chi.spark;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.SplitFold;
import dev.chi.internal.job.SplitJob;
import dev.chi.internal.job.SplitPrinter;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Stored;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Runs {@code solve --split}: a task for each part of one graph's tree. Their results go to the driver, which joins them. */
record Parts(UUID run, Survivor graph, int count, ChiOptions chi, LimitOptions limits) implements Serializable {
    /** The tasks in one JVM share a job, so that they prune with each other's colorings. */
    private static Map.@Nullable Entry<UUID, SplitJob> shared;

    /** Reads the one graph, on the driver. */
    static Parts of(Cluster cluster, int count, ChiOptions chi, LimitOptions limits) throws IOException {
        List<Survivor> graphs = new ArrayList<>();
        List<Split> splits = cluster.splits();
        for (int input = 0; input < splits.size() && graphs.size() < 2; input++) {
            try (SplitStream stream = new SplitStream(
                            splits.get(input), cluster.hadoop().value().value());
                    GraphReader reader = GraphReader.open(stream.asSource(), Pass.NAUTY_FORMATS.withKeepText(true))) {
                for (Entry entry; graphs.size() < 2 && (entry = reader.next()) != null; ) {
                    if (entry instanceof Entry.Malformed bad) {
                        throw new IOException(cluster.locate(List.of(new Harvest.Note(input, bad.message())))
                                .get(0));
                    }
                    String text = Objects.requireNonNull(((Entry.Parsed) entry).text());
                    graphs.add(new Survivor(splits.get(input).source(), 0, 1, text.strip()));
                }
            }
        }
        if (graphs.size() != 1) {
            throw new Refusal("--split takes one graph, and the input has " + (graphs.isEmpty() ? "none" : "more"));
        }
        return new Parts(UUID.randomUUID(), graphs.get(0), count, chi, limits);
    }

    /** Returns the graph's bounds. The harvest then counts the graph, and of the parts only those that failed. */
    Finding solve(Cluster cluster, Harvest harvest) throws IOException {
        SplitJob job = new SplitJob(graph.source(), graph.entry(), count, chi.within(Options.defaults()));
        Broadcast<byte[]> cut = cluster.context().broadcast(job.prepare(Stored.reader(new byte[0])));
        cluster.taskEach("Parts", IntStream.rangeClosed(1, count).boxed().toList())
                .map(part -> solvePart(part, cut))
                .collect()
                .forEach(harvest::add);
        try (Workers workers = new Workers(1);
                SplitFold results = new SplitFold()) {
            harvest.addTo(results);
            Finding finding = new SplitPrinter(job, (reply, page) -> {}, workers).join(results, List.of());
            harvest.forget(Ending.DECIDED);
            harvest.forget(Ending.BOUNDED);
            finding.count(harvest.tally);
            return finding;
        }
    }

    private Harvest solvePart(int part, Broadcast<byte[]> cut) throws IOException {
        SplitJob job = job(cut);
        Work.Recipe<SplitJob.Part> recipe =
                allowed -> new Work<>(chi.within(allowed), job, new LineLayout<>((reply, page) -> {}));
        return new Pass<>(TaskContext.get(), recipe, limits, true, none -> {})
                .run(Inputs.of(List.of(new Survivor("part", 0, part, graph.text()).reopened()), false));
    }

    private SplitJob job(Broadcast<byte[]> cut) throws IOException {
        synchronized (Parts.class) {
            if (shared == null || !shared.getKey().equals(run)) {
                SplitFold pieces = new SplitFold();
                pieces.add(Stored.reader(cut.value()));
                shared = Map.entry(run, SplitJob.of(pieces, chi.within(Options.defaults())));
            }
            return shared.getValue();
        }
    }
}
