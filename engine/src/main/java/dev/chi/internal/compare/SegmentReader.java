package dev.chi.internal.compare;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads sources one after another into segments: as many blocks as a comparison holds at once. */
public final class SegmentReader implements AutoCloseable {
    private static final long SEGMENT_BYTES = 16 << 20;

    /** What the ledger and a pass hold for each record. */
    private static final long RECORD_BYTES = 128;

    private final Iterator<Source> sources;
    private final ReadOptions options;
    private final Limits limits;
    private @Nullable SourceReader reader;
    private long position;

    public SegmentReader(List<Source> sources, ReadOptions options, Limits limits) {
        this.limits = limits;
        this.sources = sources.iterator();
        this.options = options;
    }

    /** The next segment, with its records numbered through all sources, or null at the end or once stopped. */
    public @Nullable List<Block> next(BooleanSupplier stopped) {
        long limit = Math.min(SEGMENT_BYTES, Runtime.getRuntime().maxMemory() / 16);
        List<Block> segment = new ArrayList<>();
        Block block;
        for (long weight = 0; weight < limit && !stopped.getAsBoolean() && (block = nextBlock()) != null; ) {
            block.placeInInput(position);
            position += block.count();
            segment.add(block);
            weight += block.weight(block.length()) + RECORD_BYTES * block.count();
        }
        return segment.isEmpty() ? null : segment;
    }

    /** The first records of a segment, in their places. */
    public static List<Block> first(long records, List<Block> segment, Limits limits) {
        List<Block> blocks = new ArrayList<>();
        long left = records;
        for (int i = 0; i < segment.size() && left > 0; i++) {
            Block block = segment.get(i);
            blocks.addAll(left < block.count() ? readAgain(block, left, limits) : List.of(block));
            left -= block.count();
        }
        return blocks;
    }

    /** Only graph6 and sparse6 have several records in a block. */
    private static List<Block> readAgain(Block block, long records, Limits limits) {
        int end = 0;
        for (long i = 0; i < records; i++) {
            end = block.endOfRecord(end);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            block.writeText(text, 0, end);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Source source = Source.of(block.source(), new ByteArrayInputStream(text.toByteArray()));
        try (var reader =
                new SegmentReader(List.of(source), ReadOptions.defaults().withFormat(InputFormat.GRAPH6), limits)) {
            reader.position = block.firstPosition();
            List<Block> blocks = Objects.requireNonNull(reader.next(() -> false));
            blocks.forEach(one -> one.placeInSource(block.source(), block.firstIndex() + one.firstIndex() - 1));
            return blocks;
        }
    }

    /** Whether no segment follows, as far as that is known without reading on. */
    public boolean ended() {
        return reader == null && !sources.hasNext();
    }

    private @Nullable Block nextBlock() {
        while (reader != null || sources.hasNext()) {
            if (reader == null) {
                reader = new SourceReader(sources.next(), options, limits);
            }
            Block block = reader.next();
            if (block != null) {
                return block;
            }
            close();
        }
        return null;
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }
}
