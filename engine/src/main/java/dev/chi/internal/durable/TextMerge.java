package dev.chi.internal.durable;

import dev.chi.cli.console.Streams;
import dev.chi.internal.durable.OrderLog;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.io.IOUtils;

/** Interleaves output that does not tell its own place, such as filtered graphs, by the shards' order files. */
final class TextMerge {
    private TextMerge() {}

    private record Track(int shard, OrderLog.Cursor order, InputStream text) {}

    static void write(ShardSet set, OutputStream out, Streams streams) throws IOException {
        boolean ordered = set.checked();
        for (ShardOutput shard : set.shards()) {
            ordered &= shard.hasOrder();
        }
        List<InputStream> opened = new ArrayList<>();
        try {
            Queue<Track> tracks = new PriorityQueue<>(Comparator.comparingLong((Track track) -> track.order.unit())
                    .thenComparingInt(Track::shard));
            for (int number = 0; number < set.shards().size(); number++) {
                Path path = set.shards().get(number).path();
                InputStream text = open(path, opened);
                if (set.layout().hasHeader()) {
                    copyLine(text, number == 0 ? out : OutputStream.nullOutputStream());
                }
                if (ordered) {
                    enqueue(new Track(number, new OrderLog.Cursor(open(OrderLog.pathFor(path), opened)), text), tracks);
                } else {
                    text.transferTo(out);
                }
            }
            byte[] buffer = new byte[Streams.BUFFER_BYTES];
            for (Track track; (track = tracks.poll()) != null; enqueue(track, tracks)) {
                IOUtils.copyLarge(track.text, out, 0, track.order.length(), buffer);
            }
        } finally {
            IOUtils.close(opened.toArray(new InputStream[0]));
        }
        if (!ordered && set.shards().size() > 1) {
            streams.warn("the output is shard by shard, not in input order, since not every shard has its .order file;"
                    + " Chi 0.1.0 wrote none");
        }
    }

    private static void enqueue(Track track, Queue<Track> tracks) throws IOException {
        if (track.order.advance()) {
            tracks.add(track);
        }
    }

    private static InputStream open(Path path, List<InputStream> opened) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        opened.add(in);
        return in;
    }

    private static void copyLine(InputStream in, OutputStream out) throws IOException {
        for (int b = 0; b != '\n' && (b = in.read()) >= 0; ) {
            out.write(b);
        }
    }
}
