package dev.chi.internal.pipeline;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one record: its place, its time and its ending. A job's subclass adds the answer. One thread at a time has a
 * reply, and a fast path reuses it from one graph to the next.
 */
public class Reply {
    private @Nullable Block block;
    private int input;
    private int record;
    private int from;
    private int to;
    private long nanos;
    private Ending ending = Ending.DECIDED;
    private @Nullable String error;
    private boolean interrupted;

    /** Makes it the reply for the record that lies in a block from {@code from} to just before {@code to}. */
    @SuppressWarnings("ReferenceEquality") // Storing the same block again would dirty a card for every graph.
    public final void locate(Block block, int input, int record, int from, int to) {
        if (this.block != block) {
            this.block = block;
        }
        this.input = input;
        this.record = record;
        this.from = from;
        this.to = to;
    }

    /** Takes the place and the time of another. */
    protected final void locateAs(Reply other) {
        locate(other.block(), other.input, other.record, other.from, other.to);
        nanos = other.nanos;
    }

    public final Block block() {
        return Objects.requireNonNull(block);
    }

    /** The record's offset in its block. */
    protected final int offset() {
        return from;
    }

    /** The number of the file or of the generator's part, from 0. With {@link #index} it orders the records of all shards. */
    public final int input() {
        return input;
    }

    public final String source() {
        return block().source();
    }

    /** The number of the record in its source, from 1. */
    public final long index() {
        return block().firstIndex() + record;
    }

    /** The number of records before this one in all files, where the run has shards or the job needs it. */
    public final long position() {
        return block().firstPosition() + record;
    }

    /** The file and the line, for a message. */
    public final String place() {
        long line = block().line(record);
        return line > 0 ? source() + ":" + line : source();
    }

    /** The graph, if it could be read. A graph6 or sparse6 record is decoded anew by each call. */
    public final Optional<Graph> graph() {
        return block().entry(record, from, to) instanceof Entry.Parsed parsed
                ? Optional.of(parsed.graph())
                : Optional.empty();
    }

    /** Writes the record as it stood in the input, which must be read with its text kept. */
    public final void writeText(OutputStream out) throws IOException {
        block().writeText(out, from, to);
    }

    public final long nanos() {
        return nanos;
    }

    public final void setNanos(long time) {
        nanos = time;
    }

    public final Ending ending() {
        return ending;
    }

    public final void end(Ending how) {
        ending = how;
    }

    /** With {@code fault}, the error is Chi's and not the input's. */
    public final void fail(String message, boolean fault) {
        error = message;
        ending = fault ? Ending.FAULT : Ending.ERROR;
    }

    public final @Nullable String error() {
        return error;
    }

    public final boolean failed() {
        return error != null;
    }

    public final boolean answered() {
        return ending == Ending.DECIDED || ending == Ending.IMPOSSIBLE;
    }

    /** Whether it is answered, and nothing is missing from its certificate. */
    public final boolean complete() {
        return answered() && !uncertified();
    }

    /** Whether it was left unanswered because the run was cancelled. */
    public final boolean interrupted() {
        return interrupted;
    }

    final void interrupt() {
        interrupted = ending == Ending.BOUNDED;
    }

    /** The lower bound that this solve's certificate proves for the whole graph, or -1. */
    protected int proven() {
        return -1;
    }

    /** The bound of its certificate, or -1. After a retry that is the old record's certificate, if it proves more. */
    public final int certified() {
        int own = proven();
        return own >= 0 && block instanceof OpenGraph open ? Math.max(own, open.certified()) : own;
    }

    public final boolean keepsOldCertificate() {
        return certified() > proven();
    }

    /** Whether a limit has kept its certificate from proving all that it claims. */
    public boolean uncertified() {
        return false;
    }

    public @Nullable Attachment attachment() {
        return null;
    }

    /** How this record ended, and whether its certificate falls short. */
    public final Tally tally() {
        Tally tally = new Tally();
        count(tally);
        tally.add(Ending.UNCERTIFIED, answered() && uncertified() ? 1 : 0);
        return tally;
    }

    /** Counts this record once. */
    public void count(Tally tally) {
        tally.add(ending, 1);
    }

    /** Writes this record's pieces for the job's {@link Fold}. */
    public void fold(DataOutputStream pieces) throws IOException {}
}
