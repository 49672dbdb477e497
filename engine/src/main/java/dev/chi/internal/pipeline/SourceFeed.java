package dev.chi.internal.pipeline;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.FileRanges;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import org.jspecify.annotations.Nullable;

/** A file or a stream as one input. */
final class SourceFeed implements Feed {
    private final Source source;
    private final ReadOptions options;
    private final Limits limits;
    private volatile @Nullable SourceReader reader;
    private volatile @Nullable PipeStream pipe;

    SourceFeed(Source source, ReadOptions options, Limits limits) {
        this.limits = limits;
        this.source = source;
        this.options = options;
    }

    @Override
    public boolean mayWait() {
        return !SourceReader.isFile(source);
    }

    @Override
    public long open() {
        return reader().open();
    }

    private SourceReader reader() {
        SourceReader made = reader;
        if (made == null) {
            PipeStream paced = mayWait() ? new PipeStream(source) : null;
            pipe = paced;
            made = new SourceReader(paced == null ? source : Source.of(source.name(), paced), options, limits);
            reader = made;
        }
        return made;
    }

    @Override
    public @Nullable FileRanges ranges() {
        return reader().ranges();
    }

    @Override
    public @Nullable Block next(boolean lastTry) {
        return reader().next(lastTry);
    }

    @Override
    public void abort() {
        SourceReader made = reader;
        if (made != null) {
            made.abort();
        }
    }

    @Override
    public void close() {
        SourceReader made = reader;
        PipeStream paced = pipe;
        if (made != null) {
            made.close();
        }
        if (paced != null) {
            paced.close();
        }
    }
}
