package dev.chi.internal.pipeline;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.NautyRecord;
import java.util.function.BiConsumer;

/** The fast path of a job that needs each graph decoded, but is sure to be quick with small ones, and needs no solver's budget. */
public final class Decoding<R extends Reply> implements FastPath {
    private final Job<R> job;
    private final NautyRecord header = new NautyRecord();
    private final int maxOrder;
    private final BiConsumer<R, Graph> answer;

    public Decoding(Job<R> job, int maxOrder, BiConsumer<R, Graph> answer) {
        this.job = job;
        this.maxOrder = maxOrder;
        this.answer = answer;
    }

    @Override
    public boolean advance(Slice slice, byte[] bytes) {
        int stop = Math.min(slice.end, slice.at + Slice.BYTES / 4);
        while (slice.hasRecordBefore(stop)) {
            int at = slice.at;
            int next = header.open(bytes, at);
            if (next < 0
                    || header.order() > maxOrder
                    || !(slice.block.entry(slice.record, at, next) instanceof Entry.Parsed parsed)) {
                return false;
            }
            R reply = job.newReply();
            reply.locate(slice.block, slice.input, slice.record, at, next);
            try {
                answer.accept(reply, parsed.graph());
            } catch (RuntimeException | OutOfMemoryError failure) {
                // The full path meets it again, and makes a record of it.
                return false;
            }
            if (!reply.complete()) {
                return false;
            }
            slice.deliver(reply, next, slice.lap());
        }
        return true;
    }
}
