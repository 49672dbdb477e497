package dev.chi.spark;

import dev.chi.format.GraphReader;
import dev.chi.format.Source;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Finds the record and line numbers at which splits start, by a stage that reads the input but decodes nothing. */
final class Census {
    private Census() {}

    /** By number, the origin of each wanted split. Only the splits that precede one of them in its file are read. */
    static Origin[] origins(Cluster cluster, IntStream wanted) {
        List<Split> splits = cluster.splits();
        BitSet preceding = new BitSet();
        wanted.forEach(input -> {
            for (int at = input; splits.get(at).start() > 0 && !preceding.get(at - 1); at--) {
                preceding.set(at - 1);
            }
        });
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        Iterator<Origin> sizes = cluster.taskEach(
                        "Numbering the records",
                        preceding.stream().mapToObj(splits::get).toList())
                .map(split -> measure(split, hadoop.value().value()))
                .collect()
                .iterator();
        Origin[] origins = new Origin[splits.size()];
        Arrays.fill(origins, Origin.START);
        preceding.stream().forEach(at -> origins[at + 1] = origins[at].plus(sizes.next()));
        return origins;
    }

    private static Origin measure(Split split, Configuration hadoop) {
        try (SplitStream stream = new SplitStream(split, hadoop)) {
            FeedCounter counter = new FeedCounter(stream);
            long records;
            try (GraphReader reader = GraphReader.open(Source.of(split.source(), counter), Pass.NAUTY_FORMATS)) {
                records = reader.skipRest();
            }
            stream.throwIfFailed();
            // The last line feed also opens the next stream.
            return new Origin(records, Math.max(0, counter.feeds - 1));
        }
    }

    private static final class FeedCounter extends FilterInputStream {
        private long feeds;

        FeedCounter(InputStream in) {
            super(in);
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
