package dev.chi.internal.pipeline;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Stored;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The best that is known of a chromatic number, from which a later solve can start. */
public record Bounds(LowerBound lower, Coloring coloring) {
    /** A proof belongs to the solve that found it. */
    static Bounds of(SharedBounds bounds) {
        return new Bounds(bounds.lowerBound().withoutProof(), bounds.coloring());
    }

    /** What may yet be closed. It only ever shrinks. */
    public int gap() {
        return coloring.count() - lower.value();
    }

    void writeTo(DataOutput out) throws IOException {
        Stored.write(out, Objects.requireNonNullElse(lower.clique(), new int[0]));
        out.writeInt(lower.value());
        out.writeUTF(lower.source());
        Stored.write(out, coloring);
    }

    static Bounds readFrom(DataInput in) throws IOException {
        int[] clique = Stored.readNumbers(in);
        LowerBound lower = LowerBound.of(in.readInt(), in.readUTF());
        return new Bounds(clique.length > 0 ? LowerBound.ofClique(clique) : lower, Stored.readColoring(in));
    }

    static String describe(String source, long index, @Nullable Bounds bounds) {
        return source + " #" + index
                + (bounds == null ? "" : " at " + bounds.lower.value() + ".." + bounds.coloring.count());
    }
}
