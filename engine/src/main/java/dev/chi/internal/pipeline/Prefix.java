package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import java.util.zip.CRC32C;

/**
 * Numbers the records through all inputs, and checks those that an earlier run has done. The inputs take turns at it in
 * their order, for as long as it is {@link #needed}.
 */
final class Prefix {
    private final Mark start;
    private final boolean numbered;
    private final CRC32C digest = new CRC32C();
    private long position;
    private boolean parsed;
    private String lastSource = "";
    private long lastIndex;
    private volatile boolean passed;

    Prefix(Mark start, boolean numbered) {
        this.start = start;
        this.numbered = numbered;
        this.passed = start.position() == 0;
    }

    /** For inputs whose blocks need no positions. */
    static Prefix none() {
        return new Prefix(Mark.START, false);
    }

    /** Whether a record's fate depends on how many come before it. Once false, it stays so. */
    boolean needed() {
        return numbered || !passed;
    }

    /** Gives the block its position, and returns how many of its records are done. */
    int place(Block block) {
        block.placeInInput(position);
        int done = (int) Math.max(0, Math.min(block.count(), start.position() - position));
        position += block.count();
        return done;
    }

    /** Checks the first records of the block just placed, and returns the offset after them. */
    int pass(Block block, int records, Plan plan) {
        parsed |= block instanceof EntryBlock;
        int own = records - 1;
        while (own >= 0 && !plan.selects(block.firstPosition() + own)) {
            own--;
        }
        if (own >= 0) {
            lastSource = block.source();
            lastIndex = block.firstIndex() + own;
        }
        int to = block.length();
        if (records < block.count()) {
            to = 0;
            for (int record = 0; record < records; record++) {
                to = block.endOfRecord(to);
            }
        }
        block.digest(digest, 0, to);
        if (position >= start.position()) {
            if (digest.getValue() != start.digest()) {
                throw changed("the first " + start.position() + " records are not the same", lastIndex);
            }
            passed = true;
        }
        return to;
    }

    /** Called when all input has ended. */
    void checkPassed() {
        if (!passed) {
            throw changed("the input ends after " + position + " records, but " + start.position() + " were done", -1);
        }
    }

    private ChangedInput changed(String how, long index) {
        return new ChangedInput(how, parsed ? new ChangedInput.Parsed(digest.getValue(), lastSource, index) : null);
    }
}
