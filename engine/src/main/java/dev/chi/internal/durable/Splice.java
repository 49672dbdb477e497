package dev.chi.internal.durable;

import dev.chi.internal.durable.ResumeState.Point;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.Tally;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Puts the results of a retry in the places of the records that were open.
 *
 * <p>Each file is written anew beside the old one. Saving the state that describes the new files commits them, and they then
 * replace the old ones, the state last. So after a kill there is either the old run and its finished retry, or a commit whose
 * renaming can be {@linkplain #complete completed}.
 */
final class Splice {
    private final ResultFile run;
    private final ResultFile retry;
    private final Map<String, AppendedFile> drafts = new HashMap<>();

    /** How much longer each changed unit of the order log has become. */
    private final SortedMap<Long, Long> growth = new TreeMap<>();

    /** One file on its way into its draft. */
    private final class Copy {
        private final String name;
        private final InputStream old;
        private final AppendedFile draft;
        private long at;

        Copy(String name) throws IOException {
            this.name = name;
            old = run.files.get(name).reader(0);
            draft = draft(name);
        }

        void keepUpTo(long offset) throws IOException {
            copy(old, offset - at, draft);
            at = offset;
        }

        /** Goes on to the end of a record, with the retry's bytes from {@code from} to {@code to} in its place. */
        void replaceUpTo(long offset, long from, long to) throws IOException {
            copy(old, offset - at, OutputStream.nullOutputStream());
            at = offset;
            copy(retry.files.get(name).reader(from), to - from, draft);
        }
    }

    Splice(ResultFile run, ResultFile retry) {
        this.run = run;
        this.retry = retry;
    }

    static void copy(InputStream in, long length, OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.min(length, Output.BUFFER_BYTES)];
        for (long left = length; left > 0; left -= buffer.length) {
            int wanted = (int) Math.min(left, buffer.length);
            if (in.readNBytes(buffer, 0, wanted) < wanted) {
                throw new EOFException("a file was cut while it was read");
            }
            out.write(buffer, 0, wanted);
        }
    }

    private AppendedFile draft(String name) throws IOException {
        Path old = run.files.names.of(name);
        AppendedFile draft = new AppendedFile(RunFiles.spliced(old));
        drafts.put(name, draft);
        try {
            Files.setPosixFilePermissions(draft.path(), Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException none) {
            // The file is new, or its system has no such permissions.
        }
        draft.dropTail();
        return draft;
    }

    /** Takes the mark after the run's last record. Both runs' files must be flushed, and have no tails. */
    void commit(Mark end) throws IOException {
        try {
            Tally tally = spliceRecords(end.tally());
            if (run.files.has(RunFiles.ORDER)) {
                spliceOrder(run.identity.hasGenerator() ? end.position() : tally.total());
            }
            if (retry.files.has(RunFiles.FOLDED)) {
                retry.files.read(RunFiles.FOLDED).transferTo(run.files.get(RunFiles.FOLDED));
            }
            Map<String, Extent> extents = run.files.extents();
            drafts.forEach((name, draft) -> extents.put(name, draft.extent()));
            if (tally.open() == 0) {
                extents.remove(RunFiles.OPEN);
            }
            for (AppendedFile file : Stream.concat(run.files.all().stream(), drafts.values().stream())
                    .toList()) {
                file.flush();
                file.sync();
            }
            Point point = new Point(new Mark(end.position(), end.digest(), tally), extents);
            new ResumeState(run.identity, run.files.names, run.header(), point, point, null)
                    .save(RunFiles.spliced(run.files.names.state()));
        } finally {
            for (AppendedFile draft : drafts.values()) {
                draft.close();
            }
        }
    }

    private Tally spliceRecords(Tally before) throws IOException {
        Tally tally = new Tally().add(before);
        Copy output = new Copy(RunFiles.OUTPUT);
        Copy attached = run.files.names.certificates() == null ? null : new Copy(run.attachments);
        DataOutputStream stillOpen = new DataOutputStream(draft(RunFiles.OPEN));
        Iterator<OpenLog> results = OpenLog.read(retry.files).iterator();
        for (Iterator<OpenLog> olds = OpenLog.read(run.files).iterator(); olds.hasNext(); ) {
            OpenLog old = olds.next();
            OpenLog result = results.hasNext() ? results.next() : null;
            OpenLog kept = result != null && result.improves(old) ? result : old;
            output.keepUpTo(old.from());
            long from = output.draft.length();
            long attachedFrom = 0;
            if (attached != null) {
                attached.keepUpTo(old.attachedFrom());
                attachedFrom = attached.draft.length();
            }
            // A new record without a certificate rests on the old one, which proves more.
            OpenLog proof = kept.to() > kept.from() && kept.attachedTo() == kept.attachedFrom() ? old : kept;
            if (kept.equals(result)) {
                output.replaceUpTo(old.to(), kept.from(), kept.to());
                if (attached != null && proof.equals(result)) {
                    attached.replaceUpTo(old.attachedTo(), kept.attachedFrom(), kept.attachedTo());
                }
                growth.merge(old.unit(), kept.to() - kept.from() - (old.to() - old.from()), Long::sum);
                tally.add(kept.tally()).subtract(old.tally());
            }
            if (kept.graph() != null) {
                long to = from + kept.to() - kept.from();
                long attachedTo = attachedFrom + proof.attachedTo() - proof.attachedFrom();
                new OpenLog(old.unit(), from, to, attachedFrom, attachedTo, kept.tally(), kept.graph())
                        .writeTo(stillOpen);
            }
        }
        output.keepUpTo(run.files.output.length());
        if (attached != null) {
            attached.keepUpTo(run.files.length(run.attachments));
        }
        return tally;
    }

    private void spliceOrder(long units) throws IOException {
        OrderLog.Cursor old = new OrderLog.Cursor(run.files.read(RunFiles.ORDER));
        AppendedFile draft = draft(RunFiles.ORDER);
        OrderLog order = new OrderLog();
        long next = 0;
        for (boolean more = old.advance(); more || !growth.isEmpty(); ) {
            long unit =
                    Math.min(more ? old.unit() : Long.MAX_VALUE, growth.isEmpty() ? Long.MAX_VALUE : growth.firstKey());
            long length = Objects.requireNonNullElse(growth.remove(unit), 0L);
            if (more && old.unit() == unit) {
                length += old.length();
                more = old.advance();
            }
            order.skip(unit - next);
            order.add(length);
            draft.write(order.take());
            next = unit + 1;
        }
        order.skip(units - next);
        draft.write(order.take());
    }

    /** Whether a commit waits to be completed. */
    static boolean isCommitted(RunFiles names) throws IOException {
        return Files.exists(RunFiles.spliced(names.state()));
    }

    /**
     * Lets the files of a commit replace the old ones, as far as they have not. Another command may not name all of them, so it
     * changes nothing, and is refused by the old state.
     */
    static void complete(RunFiles names, RunIdentity identity) throws IOException {
        if (!ResumeState.load(RunFiles.spliced(names.state())).identity().equals(identity)) {
            return;
        }
        names.deleteParts();
        for (Path file : names.all()) {
            Path draft = RunFiles.spliced(file);
            if (Files.exists(draft)) {
                Files.move(draft, Files.exists(file) ? file.toRealPath() : file, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
