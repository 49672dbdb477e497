package dev.chi.internal.job;

import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.split.PartResult;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of a split graph's parts, and with those of the first part, all that a merge needs to make the cut again. */
public final class SplitFold implements Fold {
    private static final int SUBJECT = 'S';
    private static final int ATTEMPT = 'A';

    final List<Attempt> attempts = new ArrayList<>();

    @Nullable
    Subject subject;

    /** What decides a cut. The graph has its source and its labels. */
    record Subject(OpenGraph graph, int parts, long seed) {
        void writeTo(DataOutputStream out) throws IOException {
            out.writeByte(SUBJECT);
            graph.writeTo(out);
            out.writeInt(parts);
            out.writeLong(seed);
        }
    }

    /** One run of a part, whose proof is kept apart. */
    record Attempt(PartResult result, long nanos) {
        void writeTo(DataOutputStream out) throws IOException {
            out.writeByte(ATTEMPT);
            out.writeUTF(result.cut());
            out.writeInt(result.part());
            out.writeInt(result.lower());
            Coloring coloring = result.coloring();
            int[] colors = coloring == null ? new int[0] : coloring.toArray();
            out.writeUTF(coloring == null ? "" : coloring.source());
            out.writeInt(colors.length);
            for (int color : colors) {
                out.writeInt(color);
            }
            out.writeLong(result.nodes());
            out.writeLong(result.tasks());
            out.writeInt(result.maxDepth());
            out.writeLong(nanos);
        }

        static Attempt readFrom(DataInputStream in) throws IOException {
            String cut = in.readUTF();
            int part = in.readInt();
            int lower = in.readInt();
            String method = in.readUTF();
            int[] colors = new int[in.readInt()];
            for (int v = 0; v < colors.length; v++) {
                colors[v] = in.readInt();
            }
            Coloring coloring = colors.length == 0 ? null : new Coloring(colors, method);
            PartResult result =
                    new PartResult(cut, part, lower, coloring, in.readLong(), in.readLong(), in.readInt(), null);
            return new Attempt(result, in.readLong());
        }
    }

    @Override
    public void add(DataInputStream pieces) throws IOException {
        for (int kind; (kind = pieces.read()) >= 0; ) {
            switch (kind) {
                case SUBJECT -> subject = new Subject(OpenGraph.readFrom(pieces), pieces.readInt(), pieces.readLong());
                case ATTEMPT -> attempts.add(Attempt.readFrom(pieces));
                default -> throw new IOException("the results of the parts are damaged");
            }
        }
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
