package dev.chi.spark;

import dev.chi.internal.pipeline.Feed;
import dev.chi.internal.pipeline.Feeds;
import dev.chi.internal.pipeline.Inputs;
import java.io.Serializable;
import java.util.List;

/**
 * The input of one task of the first pass. Only its first split can start within a file.
 *
 * @param firstInput the number of that split among all of the job
 * @param origin of that split, if it has been found out
 */
record Share(int firstInput, List<Split> splits, Origin origin) implements Serializable {
    /** A pipeline numbers its inputs from 0, so empty ones stand in for those of earlier tasks. */
    Inputs inPlace(Inputs own) {
        return (plan, job) -> new Feeds() {
            private final Feeds feeds = own.feeds(plan, job);
            private int earlier = firstInput;

            @Override
            public boolean hasNext() {
                return feeds.hasNext();
            }

            @Override
            public boolean nextMustWait() {
                return earlier <= 0 && feeds.nextMustWait();
            }

            @Override
            public Feed next() {
                return earlier-- > 0 ? lastTry -> null : feeds.next();
            }
        };
    }
}
