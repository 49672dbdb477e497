package dev.chi.spark;

import dev.chi.batch.Batch;
import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.batch.Sink;
import dev.chi.batch.Summary;
import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes the splits of one task through one batch, and so through one solver. The engine gets the bytes in file order,
 * which its small-graph path needs to be at its fastest.
 *
 * <p>Each source is named by its position among the splits, since two of them may be of one file.
 */
final class FirstPass {
    static final ReadOptions NAUTY_FORMATS = ReadOptions.defaults().withFormat(InputFormat.GRAPH6);
    private static final Logger LOG = LoggerFactory.getLogger(FirstPass.class);

    private final TaskContext task = TaskContext.get();
    private final List<SplitStream> streams = new ArrayList<>();
    private final Batch batch;

    /** Call on the task's thread. */
    FirstPass(List<Split> splits, SolverSettings search, Configuration hadoop) {
        List<Source> sources = new ArrayList<>();
        for (Split split : splits) {
            SplitStream stream = split.open(hadoop);
            sources.add(Source.of(Integer.toString(streams.size()), stream));
            streams.add(stream);
        }
        ReadOptions reading = NAUTY_FORMATS.withWarnings(warning -> {
            Split split = splits.get(Integer.parseInt(warning.substring(0, warning.indexOf(':'))));
            LOG.warn("counting lines from byte {} of {}", split.start(), relocate(warning, split, Origin.START));
        });
        this.batch = new Batch(sources, search.optionsFor(task)).reading(reading);
    }

    /** To be set up before {@link #run}. */
    Batch batch() {
        return batch;
    }

    /** Which of the task's splits an outcome is from. */
    static int splitNumber(Outcome outcome) {
        return Integer.parseInt(outcome.source());
    }

    /** The engine's message about a split's stream, with the name and the line of the file put in. */
    static String relocate(String message, Split split, Origin origin) {
        String[] parts = message.split(":", 3);
        return parts.length == 3 && parts[1].matches("\\d+")
                ? split.source() + ":" + (origin.lines() + Long.parseLong(parts[1])) + ":" + parts[2]
                : split.source() + message.substring(parts[0].length());
    }

    /** The record without its line end, or null if no record could be made out. */
    static @Nullable String text(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            outcome.writeText(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.size() == 0 ? null : bytes.toString(StandardCharsets.UTF_8).stripTrailing();
    }

    /**
     * Runs to the end of the splits, or throws.
     *
     * @param convert adds what an outcome yields to a list; called by several threads at once
     * @param deliver takes each list, on the calling thread
     */
    <T> Counts run(BiConsumer<Outcome, List<T>> convert, Consumer<List<T>> deliver) throws IOException {
        try {
            Summary summary = batch.run(new Sink<List<T>>() {
                @Override
                public List<T> newPart() {
                    return new ArrayList<>();
                }

                @Override
                public void add(List<T> part, Outcome outcome) {
                    convert.accept(outcome, part);
                }

                @Override
                public void write(List<T> part) {
                    deliver.accept(part);
                }

                @Override
                public void flush() {
                    if (task.isInterrupted()) {
                        batch.cancel();
                    }
                }
            });
            if (summary.cancelled()) {
                throw new TaskKilledException();
            }
            streams.forEach(SplitStream::throwIfFailed);
            return summary.counts();
        } finally {
            streams.forEach(SplitStream::close);
        }
    }
}
