package dev.chi.internal.pipeline;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.Block;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;

/** Where the records of a run come from. */
public interface Inputs {
    /** Opens nothing yet. */
    Feeds feeds(Plan plan, Job<?> job);

    /** Whether they come in a generator's parts, which may differ each time that they are made. */
    default boolean generated() {
        return false;
    }

    static Inputs of(List<Source> sources, ReadOptions options) {
        return (plan, job) -> new SourceFeeds(sources, job.reading(options), plan.limits());
    }

    /** The output of a shell command for each part. */
    static Inputs generated(int parts, IntFunction<String> command, ReadOptions options) {
        return new Inputs() {
            @Override
            public Feeds feeds(Plan plan, Job<?> job) {
                return new PartFeeds(parts, command, job.reading(options), plan);
            }

            @Override
            public boolean generated() {
                return true;
            }
        };
    }

    /** One input of blocks that know their source. They are given their positions unless they are {@code placed}. */
    static Inputs of(Iterable<? extends Block> blocks, boolean placed) {
        return (plan, job) -> new Feeds() {
            private boolean taken;

            @Override
            public boolean hasNext() {
                return !taken;
            }

            @Override
            public Feed next() {
                taken = true;
                Iterator<? extends Block> rest = blocks.iterator();
                return lastTry -> rest.hasNext() ? rest.next() : null;
            }

            @Override
            public boolean placed() {
                return placed;
            }
        };
    }
}
