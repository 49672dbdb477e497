package dev.chi.internal.durable;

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

/** Interleaves output that does not tell its own place, such as filtered graphs, by the shards' order files. */
final class TextMerge {
    private TextMerge() {}

    private record Track(int shard, OrderLog.Cursor order, InputStream text) {}

    /** Whether every shard has its order file. */
    static boolean isOrdered(ShardSet set) throws IOException {
        for (ShardOutput shard : set.shards()) {
            if (shard.whole(RunFiles.ORDER) == null) {
                return false;
            }
        }
        return true;
    }

    /** Writes the header and the body. Unless they are {@code ordered}, the shards follow one another. */
    static void write(ShardSet set, boolean ordered, Output out) throws IOException {
        List<InputStream> opened = new ArrayList<>();
        try {
            Queue<Track> tracks = new PriorityQueue<>(Comparator.comparingLong((Track track) -> track.order.unit())
                    .thenComparingInt(Track::shard));
            for (int number = 0; number < set.shards().size(); number++) {
                ShardOutput shard = set.shards().get(number);
                InputStream text = open(shard.path(), opened);
                Splice.copy(text, shard.header(), number == 0 ? out : OutputStream.nullOutputStream());
                if (ordered) {
                    Path order = new RunFiles(shard.path(), null).of(RunFiles.ORDER);
                    enqueue(new Track(number, new OrderLog.Cursor(open(order, opened)), text), tracks);
                } else {
                    Splice.copy(text, shard.bodyEnd() - shard.header(), out);
                    out.endRecord();
                }
            }
            for (Track track; (track = tracks.poll()) != null; enqueue(track, tracks)) {
                Splice.copy(track.text, track.order.length(), out);
                out.endRecord();
            }
        } finally {
            for (InputStream in : opened) {
                in.close();
            }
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
}
