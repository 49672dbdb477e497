package dev.chi.spark;

import dev.chi.format.GraphReader;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Finds the record and line numbers at which splits start, by a stage that reads the input but decodes nothing. */
final class Census {
    private Census() {}

    /** The origin of each wanted split. Only the splits that precede one of them in its file are read. */
    static Map<Split, Origin> origins(Cluster cluster, Collection<Split> wanted) {
        Map<String, Long> lastStarts = new HashMap<>();
        wanted.forEach(split -> lastStarts.merge(split.source(), split.start(), Math::max));
        List<Split> preceding = cluster.splits().stream()
                .filter(split -> split.start() < lastStarts.getOrDefault(split.source(), 0L))
                .toList();
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        Iterator<Origin> sizes = cluster.taskEach("Numbering the records", preceding)
                .map(split -> measure(split, hadoop.value().value()))
                .collect()
                .iterator();

        Map<Split, Origin> origins = new HashMap<>();
        Origin origin = Origin.START;
        for (Split split : cluster.splits()) {
            origin = split.start() == 0 ? Origin.START : origin;
            long lastStart = lastStarts.getOrDefault(split.source(), -1L);
            if (split.start() <= lastStart) {
                origins.put(split, origin);
            }
            if (split.start() < lastStart) {
                origin = origin.plus(sizes.next());
            }
        }
        return origins;
    }

    private static Origin measure(Split split, Configuration hadoop) {
        try (SplitStream stream = split.open(hadoop)) {
            FeedCounter counter = new FeedCounter(stream);
            long records;
            try (GraphReader reader = GraphReader.open(Source.of(split.source(), counter), FirstPass.NAUTY_FORMATS)) {
                records = reader.skipRest();
            }
            stream.throwIfFailed();
            // The last line feed also opens the next stream.
            return new Origin(records, Math.max(0, counter.feeds - 1));
        }
    }

    private static final class FeedCounter extends InputStream {
        private final InputStream in;
        private long feeds;

        FeedCounter(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            feeds += value == '\n' ? 1 : 0;
            return value;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int at = offset; at < offset + count; at++) {
                feeds += into[at] == '\n' ? 1 : 0;
            }
            return count;
        }
    }
}
