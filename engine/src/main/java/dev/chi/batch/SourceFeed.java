package dev.chi.batch;

import dev.chi.format.Block;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads sources one after another, and numbers their records. */
final class SourceFeed implements Feed {
    private final Iterator<Source> sources;
    private final ReadOptions options;
    private @Nullable GraphReader reader;
    private String name = "";
    private long index;
    private long position;

    SourceFeed(List<Source> sources, ReadOptions options) {
        this.sources = sources.iterator();
        this.options = options;
    }

    @Override
    public @Nullable Parcel next() {
        while (reader != null || sources.hasNext()) {
            Block block = nextOfSource();
            if (block != null) {
                Parcel parcel = new Parcel(name, block, index, position);
                index += parcel.count();
                position += parcel.count();
                return parcel;
            }
            close();
        }
        return null;
    }

    private @Nullable Block nextOfSource() {
        try {
            if (reader == null) {
                Source source = sources.next();
                name = source.name();
                index = 1;
                reader = GraphReader.open(source, options);
            }
            return reader.nextBlock();
        } catch (OutOfMemoryError e) {
            close();
            return new Entry.Malformed(0, name + ": out of memory while reading; give Java a larger heap (-Xmx)");
        }
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }
}
