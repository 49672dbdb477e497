package dev.chi.internal.pipeline;

import dev.chi.Options;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.search.Workers;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The settings of a run that are not its job's. They no longer change once it starts. */
public final class Plan {
    private static final long OUTPUT_BYTES_PER_RECORD = 128;

    public final Options options;

    /** The search memory that nothing in the run holds. */
    public final AtomicLong freeBytes;

    public Clocks clocks = Clocks.NONE;
    public Mark start = Mark.START;
    public @Nullable Keeper keeper;

    /** The threads that search inside a graph, if they are not the run's own. Graphs then take no turns. */
    public @Nullable Workers searchers;

    /** The heap that the run shares out. */
    public long heap = Runtime.getRuntime().maxMemory();

    /** The number of the first input, where a run reads only some of many. */
    public int firstInput;

    int shard;
    int shards = 1;
    boolean countOnly;
    boolean numbered;
    boolean colorsEdges;

    public Plan(Options options) {
        this.options = options;
        this.freeBytes = new AtomicLong(options.memoryLimit());
    }

    /** The same shard and timing, with other options. */
    public Plan with(Options others) {
        Plan plan = new Plan(others);
        plan.clocks = clocks;
        plan.heap = heap;
        plan.firstInput = firstInput;
        plan.searchers = searchers;
        plan.shard = shard;
        plan.shards = shards;
        return plan;
    }

    public Plan selectShard(int number, int count) {
        if (number < 1 || number > count) {
            throw new IllegalArgumentException("the shard must be from 1 to " + count + ", not " + number);
        }
        shard = number - 1;
        shards = count;
        return this;
    }

    /** In a run of a generator's parts, a fast path sees none, since it gets whole parts. */
    public boolean hasShards() {
        return shards > 1;
    }

    /** Whether the record at this position in the whole input, from 0, belongs to the run. */
    boolean selects(long position) {
        return shards == 1 || position % shards == shard;
    }

    /** The room in the window for some records of a block, and for their output until its size is known. Additive. */
    long weight(Block block, int records, int length) {
        return block.weight(length) + (countOnly ? 0 : OUTPUT_BYTES_PER_RECORD * records);
    }

    boolean ordered() {
        return !countOnly || keeper != null;
    }

    /** The chromatic index of a multigraph is not that of its simple graph. */
    public Limits limits() {
        return options.edges() || colorsEdges ? Limits.STANDARD.refusingParallelEdges() : Limits.STANDARD;
    }
}
