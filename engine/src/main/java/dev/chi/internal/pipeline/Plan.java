package dev.chi.internal.pipeline;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.batch.Checkpoint;
import dev.chi.batch.Outcome;
import dev.chi.batch.Timing;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.search.Question;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of a run. They no longer change once it starts. */
public final class Plan {
    private static final long OUTPUT_BYTES_PER_RECORD = 128;

    public final Options options;
    final Function<Finding, Outcome> publicView;
    public Timing timing = Timing.NONE;
    public boolean colorings = true;
    public boolean countOnly;
    public int shard;
    public int shards = 1;
    public Checkpoint start = Checkpoint.START;

    @Nullable
    public ChiRange range;

    @Nullable
    public Deletion critical;

    @Nullable
    public Consumer<Checkpoint> checkpoints;

    public Plan(Options options, Function<Finding, Outcome> publicView) {
        this.publicView = publicView;
        this.options = options;
    }

    public void selectShard(int number, int count) {
        if (number < 1 || number > count) {
            throw new IllegalArgumentException("the shard must be from 1 to " + count + ", not " + number);
        }
        shard = number - 1;
        shards = count;
    }

    Question question() {
        return range == null ? Question.EXACT : Question.between(range.min(), range.max());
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
        return !countOnly || checkpoints != null;
    }

    /** Whether small graphs may be solved straight from their bytes, which is the tuned Corneil-Graham search. */
    boolean solvesFromBytes() {
        return options.preset() == Preset.TUNED
                && options.engine() != Engine.CHRISTOFIDES
                && (!options.certificates() || (colorings && !options.edges()))
                && !options.explanations()
                && (critical == null || !options.edges());
    }

    boolean keepsHistogram() {
        return timing == Timing.HISTOGRAM || timing == Timing.SAMPLED_HISTOGRAM;
    }

    /** Whether quick graphs may be solved a group at a time, and delivered afterwards. */
    boolean groups() {
        return timing == Timing.GROUPED && !countOnly && range == null && shards == 1 && !options.certificates();
    }

    /** Whether work may be done for many records at once, which suits neither a shard nor a time for each graph. */
    boolean looksAhead() {
        return shards == 1
                && !options.certificates()
                && (timing == Timing.NONE || groups() || (tallies() && timing == Timing.SAMPLED_HISTOGRAM));
    }

    /** Whether whole slices of small graphs may be counted without a look at any one of them. */
    boolean tallies() {
        return countOnly && range == null && shards == 1;
    }
}
