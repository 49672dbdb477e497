package dev.chi.internal.pipeline;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.Limits;
import java.util.List;

/** Files and streams as the inputs of a run. */
final class SourceFeeds implements Feeds {
    private final List<Source> sources;
    private final ReadOptions options;
    private final Limits limits;
    private int next;

    SourceFeeds(List<Source> sources, ReadOptions options, Limits limits) {
        this.limits = limits;
        this.sources = sources;
        this.options = options;
    }

    @Override
    public boolean hasNext() {
        return next < sources.size();
    }

    /** A caller's streams may depend on each other, as the entries of one archive do. */
    @Override
    public boolean nextMustWait() {
        return sources.get(next).path().isEmpty();
    }

    @Override
    public Feed next() {
        return new SourceFeed(sources.get(next++), options, limits);
    }

    @Override
    public boolean placed() {
        return false;
    }
}
