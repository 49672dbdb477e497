package dev.chi.internal.durable;

import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.SavedRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Puts the records of shards in input order. Shards of files take turns record by record. Shards of a generator hold whole
 * parts, whose commands differ only in the part's number.
 */
final class RecordMerge {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private List<ShardOutput> shards;
    private boolean byParts;

    interface Visitor {
        void visit(ShardOutput shard, RecordReader at) throws IOException;
    }

    private record Track(ShardOutput shard, RecordReader reader) {
        boolean hasRecord() {
            return reader.hasRecord();
        }

        void visit(Visitor visitor) throws IOException {
            visitor.visit(shard, reader);
            reader.advance();
        }
    }

    /** Refuses what cannot be merged, before anything is written. */
    RecordMerge(ShardSet set) throws IOException {
        shards = set.shards();
        byParts = set.generated();
        if (!set.checked()) {
            findOrder();
        }
    }

    /** Something of the record at which a reader stands, which is refused if it is cut off or no record. */
    static <T> T read(RecordReader at, Function<SavedRecord, T> part) {
        if (at.bytes()[at.bytes().length - 1] != '\n') {
            throw new Refusal(at.place() + ": the line is cut off, so this shard is unfinished");
        }
        try {
            return part.apply(at.record());
        } catch (IllegalArgumentException e) {
            throw new Refusal(at.place() + ": this is not a record of Chi's: " + e.getMessage());
        }
    }

    static String source(RecordReader at) {
        return read(at, record -> record.text("source"));
    }

    static long index(RecordReader at) {
        return read(at, record -> record.count("index"));
    }

    /** Without their states, the shards are taken in whichever way numbers each source's records 1, 2, 3 and so on. */
    private void findOrder() throws IOException {
        shards = byFirstRecords();
        try {
            checkNumbering();
        } catch (Refusal inTurns) {
            byParts = true;
            try {
                checkNumbering();
            } catch (Refusal inParts) {
                throw inTurns;
            }
        }
    }

    /** The first records are consecutive in the input, and the source that goes on after them is the last among them. */
    private List<ShardOutput> byFirstRecords() throws IOException {
        record Start(ShardOutput shard, String source, long index) {}
        List<Start> starts = new ArrayList<>();
        Set<String> goingOn = new HashSet<>();
        for (ShardOutput shard : shards) {
            try (RecordReader reader = RecordReader.open(shard.path())) {
                if (reader.hasRecord()) {
                    starts.add(new Start(shard, source(reader), index(reader)));
                    reader.advance();
                }
                if (reader.hasRecord()) {
                    goingOn.add(source(reader));
                }
            }
        }
        starts.sort(Comparator.comparing((Start start) -> goingOn.contains(start.source))
                .thenComparing(Start::source)
                .thenComparing(Start::index));
        return starts.isEmpty() ? shards : starts.stream().map(Start::shard).toList();
    }

    private void checkNumbering() throws IOException {
        var last = new Object() {
            String source = "";
            long index;
        };
        visitAll((shard, at) -> {
            long expected = source(at).equals(last.source) ? last.index + 1 : 1;
            if (index(at) != expected) {
                throw new Refusal(at.place() + ": record " + index(at) + " of " + source(at) + " comes where record "
                        + expected + " should, so a shard is "
                        + (index(at) < expected ? "repeated" : "missing or unfinished"));
            }
            last.source = source(at);
            last.index = expected;
        });
    }

    void writeTo(Output out) throws IOException {
        try (RecordReader first = RecordReader.open(shards.get(0).path())) {
            out.write(first.header());
        }
        visitAll((shard, at) -> {
            out.write(at.bytes());
            out.endRecord();
        });
    }

    /** In input order. */
    void visitAll(Visitor visitor) throws IOException {
        List<Track> tracks = new ArrayList<>();
        try {
            for (ShardOutput shard : shards) {
                RecordReader reader = RecordReader.open(shard.path());
                tracks.add(new Track(shard, reader));
                if (!reader.columns().equals(tracks.get(0).reader.columns())) {
                    throw ShardSet.foreign(shard, shards.get(0), "it has other columns");
                }
            }
            if (byParts) {
                visitParts(tracks, visitor);
            } else {
                visitInTurns(tracks, visitor);
            }
        } finally {
            for (Track track : tracks) {
                track.reader.close();
            }
        }
    }

    private static void visitInTurns(List<Track> tracks, Visitor visitor) throws IOException {
        int turn = 0;
        for (; tracks.get(turn).hasRecord(); turn = (turn + 1) % tracks.size()) {
            tracks.get(turn).visit(visitor);
        }
        if (tracks.stream().anyMatch(Track::hasRecord)) {
            throw ShardSet.unfinished(tracks.get(turn).shard.path());
        }
    }

    private static void visitParts(List<Track> tracks, Visitor visitor) throws IOException {
        Comparator<Track> byPart = Comparator.comparing(track -> padNumbers(source(track.reader)));
        while (tracks.stream().anyMatch(Track::hasRecord)) {
            Track next = tracks.stream().filter(Track::hasRecord).min(byPart).orElseThrow();
            String source = source(next.reader);
            while (next.hasRecord() && source(next.reader).equals(source)) {
                next.visit(visitor);
            }
        }
    }

    /** Makes part 9 sort before part 10. */
    private static String padNumbers(String text) {
        return NUMBER.matcher(text)
                .replaceAll(number -> "0".repeat(Math.max(0, 40 - number.group().length())) + number.group());
    }
}
