package dev.chi.internal.compare;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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
