package dev.chi.internal.pipeline;

import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The parts of a generator that one shard has yet to do, as the inputs of a run. */
public final class PartFeeds implements Feeds {
    /** If this many parts fail before any succeeds, in this run or an earlier one, the command itself is wrong. */
    private static final int HOPELESS_FAILURES = 3;

    private final IntFunction<String> command;
    private final ReadOptions options;
    private final Limits limits;
    private final int shard;
    private final int shards;
    private final int count;
    private final long started = System.nanoTime();
    private final AtomicInteger succeeded = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** The parts that earlier runs have finished. */
    private final int inherited;

    private int next;

    /** Takes the shard's parts from the starting mark on. Shards then take no turns among the records of a part. */
    PartFeeds(int parts, IntFunction<String> command, ReadOptions options, Plan plan) {
        this.command = command;
        this.options = options;
        this.limits = plan.limits();
        Path directory = plan.keeper == null ? null : plan.keeper.directory();
        shard = plan.shard;
        shards = plan.shards;
        plan.selectShard(1, 1);
        count = (int) (((long) parts - shard + shards - 1) / shards);
        if (plan.start.position() > count) {
            throw new ChangedInput("there are " + count + " parts, but " + plan.start.position() + " were done");
        }
        next = (int) plan.start.position();
        int kept = 0;
        for (int later = next; directory != null && later < count; later++) {
            kept += Files.exists(directory.resolve(PartFeed.spoolName(part(later)))) ? 1 : 0;
        }
        inherited = next + kept;
    }

    private int part(int ordinal) {
        return shard + ordinal * shards;
    }

    @Override
    public boolean hasNext() {
        return next < count;
    }

    @Override
    public Feed next() {
        int part = part(next++);
        if (failed.get() >= HOPELESS_FAILURES && succeeded.get() == 0 && inherited == 0) {
            int left = count - next + 1;
            next = count;
            return new Abandoned(command.apply(part), left);
        }
        return new PartFeed(
                part, command.apply(part), options, limits, ok -> (ok ? succeeded : failed).incrementAndGet());
    }

    @Override
    public Optional<PartFeeds> parts() {
        return Optional.of(this);
    }

    int count() {
        return count;
    }

    /** How many parts have been generated, by this run or an earlier one. */
    int done() {
        return Math.min(count, inherited + succeeded.get() + failed.get());
    }

    /** Assumes that the parts are alike, and that those under way are half done. */
    Optional<Duration> timeLeft(int atOnce) {
        int done = done();
        if (done == inherited) {
            return Optional.empty();
        }
        double begun = Math.min(atOnce, count - done) / 2.0;
        double rest = (count - done - begun) / (done - inherited + begun);
        return Optional.of(Duration.ofNanos((long) ((System.nanoTime() - started) * rest)));
    }

    /** One error in place of all the parts that are not tried. */
    private static final class Abandoned implements Feed {
        private @Nullable Block error;

        Abandoned(String command, int parts) {
            error = new EntryBlock(new Entry.Malformed(
                    0,
                    command + ": not run" + (parts > 1 ? ", nor the " + (parts - 1) + " after it" : "")
                            + ", because every part so far has failed"));
            error.placeInSource(command, 1);
        }

        @Override
        public @Nullable Block next(boolean lastTry) {
            Block only = error;
            error = null;
            return only;
        }

        @Override
        public boolean failed() {
            return true;
        }
    }
}
