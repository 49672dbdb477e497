package dev.chi.internal.pipeline;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads sources one after another, and numbers their records. */
public final class SourceFeed implements Feed {
    private final Iterator<Source> sources;
    private final ReadOptions options;
    private @Nullable SourceReader reader;
    private long position;

    public SourceFeed(List<Source> sources, ReadOptions options) {
        this.sources = sources.iterator();
        this.options = options;
    }

    @Override
    public @Nullable Block next() {
        while (reader != null || sources.hasNext()) {
            if (reader == null) {
                reader = new SourceReader(sources.next(), options, Limits.STANDARD);
            }
            Block block = reader.next();
            if (block != null) {
                block.placeInInput(position);
                position += block.count();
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
