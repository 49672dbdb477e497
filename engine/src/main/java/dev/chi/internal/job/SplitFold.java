package dev.chi.internal.job;

import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Stored;
import dev.chi.internal.split.PartResult;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A split graph with its cut, which every run stores before its first part, and the results of the parts. */
public final class SplitFold implements Fold {
    private static final int SUBJECT = 'S';
    private static final int ATTEMPT = 'A';

    final List<Attempt> attempts = new ArrayList<>();

    @Nullable
    Subject subject;

    /** The graph, with its source and its labels, and the stored form of its cut. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Subject(OpenGraph graph, byte[] cut) {
        void writeTo(DataOutputStream out) throws IOException {
            out.writeByte(SUBJECT);
            graph.writeTo(out);
            Stored.write(out, cut);
        }
    }

    /** One run of a part, whose proof is kept apart. */
    record Attempt(PartResult result, long nanos) {
        void writeTo(DataOutputStream out) throws IOException {
            out.writeByte(ATTEMPT);
            out.writeInt(result.part());
            out.writeInt(result.lower());
            Coloring coloring = result.coloring();
            out.writeBoolean(coloring != null);
            if (coloring != null) {
                Stored.write(out, coloring);
            }
            out.writeLong(result.nodes());
            out.writeLong(result.tasks());
            out.writeInt(result.maxDepth());
            out.writeLong(nanos);
        }

        static Attempt readFrom(DataInputStream in) throws IOException {
            int part = in.readInt();
            int lower = in.readInt();
            Coloring coloring = in.readBoolean() ? Stored.readColoring(in) : null;
            PartResult result = new PartResult(part, lower, coloring, in.readLong(), in.readLong(), in.readInt(), null);
            return new Attempt(result, in.readLong());
        }
    }

    @Override
    public void add(DataInputStream pieces) throws IOException {
        for (int kind; (kind = pieces.read()) >= 0; ) {
            switch (kind) {
                case SUBJECT -> take(new Subject(OpenGraph.readFrom(pieces), Stored.readBytes(pieces)));
                case ATTEMPT -> attempts.add(Attempt.readFrom(pieces));
                default -> throw new IOException("the results of the parts are damaged");
            }
        }
    }

    private void take(Subject next) {
        if (subject != null && !Arrays.equals(subject.cut, next.cut)) {
            throw new Refusal(
                    "the shards have different cuts of the tree; begin all of them with the same release of Chi");
        }
        subject = next;
    }

    @Override
    public void drainTo(DataOutputStream pieces) throws IOException {
        if (subject != null) {
            subject.writeTo(pieces);
        }
        for (Attempt attempt : attempts) {
            attempt.writeTo(pieces);
        }
        subject = null;
        attempts.clear();
    }
}
