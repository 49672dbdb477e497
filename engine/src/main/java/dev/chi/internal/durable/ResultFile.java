package dev.chi.internal.durable;

import dev.chi.format.Source;
import dev.chi.internal.durable.ResumeState.Point;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Keeper;
import dev.chi.internal.pipeline.LeftOpen;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Refusal;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the state from which the run in an output file can be resumed.
 *
 * <p>The saved {@link ResumeState} always describes a prefix of each file, because it is replaced atomically and only
 * after those prefixes are written. Whatever follows a prefix (half a record, results cut short by Ctrl-C, a summary) is
 * dropped and made again by the resumed run, so each record ends up there exactly once.
 *
 * <p>A record that came from a search could be worse the second time, under lower limits. So it is held back until the state
 * names it, and a copy covers the moment between the two.
 */
final class ResultFile implements Keeper {
    private static final long SAVE_NANOS = 500_000_000;

    final GrowingFiles files;
    RunIdentity identity;

    /** The name of the file that the records' attachments go to. */
    final String attachments;

    private final Syncer syncer;
    private long header;
    private Point latest;
    private @Nullable ResumeState saved;
    private ResumeState.@Nullable Completion ending;
    private long savedAt = System.nanoTime() - SAVE_NANOS;

    /** The last mark, while nothing has been written since and it is not yet the latest point. */
    private @Nullable Mark pending;

    private @Nullable Fold fold;

    /** The number of records with which an earlier run was complete, or -1. */
    private long endedWith = -1;

    /** Whether every record gets an entry in the open log, as a retry's do. */
    boolean logsAll;

    // The lengths after the last records, and after the generator's last part.
    private long outputBefore;
    private long attachedBefore;
    private long partsEnd;

    private ResultFile(
            GrowingFiles files, RunIdentity identity, boolean joins, long header, Point latest, Point synced) {
        this.files = files;
        this.identity = identity;
        this.attachments = joins ? RunFiles.PROOFS : RunFiles.CERTIFICATES;
        this.header = header;
        this.latest = latest;
        this.syncer = new Syncer(synced);
        outputBefore = files.output.length();
        attachedBefore = files.length(attachments);
        partsEnd = outputBefore;
    }

    /** Starts a run in files that are locked, with an {@link OrderLog} if it is to be {@code ordered}. */
    static ResultFile create(GrowingFiles files, RunIdentity identity, boolean ordered, boolean joins)
            throws IOException {
        if (files.names.certificates() != null) {
            files.get(RunFiles.CERTIFICATES);
        }
        Files.deleteIfExists(files.names.state());
        files.names.deleteWork();
        if (ordered) {
            files.get(RunFiles.ORDER);
        }
        Point start = new Point(Mark.START, files.extents());
        ResultFile file = new ResultFile(files, identity, joins, 0, start, start);
        files.dropTails();
        file.save();
        return file;
    }

    /** Changes nothing on disk until there is new output, since the input may yet turn out to differ. */
    static ResultFile resume(GrowingFiles files, RunIdentity identity, List<Source> sources, boolean joins)
            throws IOException {
        ResumeState state = ResumeState.load(files.names.state(), reason -> cannotResume(files, reason));
        RunIdentity now = state.version() == 1 ? identity.byContent(sources) : identity;
        String difference = state.version() < 3
                ? state.identity().inAnyVersion().differenceFrom(now.inAnyVersion())
                : state.identity().differenceFrom(now);
        if (difference != null) {
            throw cannotResume(files, difference);
        }
        if (!hasItsCertificates(state, files.names)) {
            throw cannotResume(files, "its certificates did not go to the file that is named now");
        }
        Point point = state.latest();
        files.output.restore(files.names.held(), point.output().bytes());
        String damaged = files.goOnFrom(point, false);
        if (damaged != null) {
            point = files.lostItsTail(damaged, state.synced()) ? state.synced() : point;
            files.dropLogs();
            damaged = files.goOnFrom(point, true);
        }
        if (damaged != null) {
            String which = damaged.equals(RunFiles.OUTPUT)
                    ? "it"
                    : files.names.of(damaged).toString();
            throw cannotResume(
                    files, which + " was changed or cut since it was written, or is not the file that it was");
        }
        ResultFile file = new ResultFile(files, identity, joins, state.header(), point, state.synced());
        file.saved = state;
        file.endedWith = state.ending() == null ? -1 : state.ending().tally().total();
        return file;
    }

    /** The file is known by its contents. While none are saved any file would match, so one of another name must be empty. */
    private static boolean hasItsCertificates(ResumeState state, RunFiles names) {
        Extent saved = state.latest().extents().get(RunFiles.CERTIFICATES);
        Path named = names.certificates();
        if (saved == null || named == null) {
            return saved == null && named == null;
        }
        return saved.bytes() > 0
                || state.certificates().isEmpty()
                || state.certificates().equals(names.wayToCertificates())
                || named.toFile().length() == 0;
    }

    private static Refusal cannotResume(GrowingFiles files, String reason) {
        return new Refusal("cannot resume " + files.names.output() + ": " + reason
                + "; use --force in place of --resume to start again");
    }

    /** Where the run must start. */
    Mark start() {
        return latest.mark();
    }

    /** Whether a run's end follows bad records in a pipe that are new, and so may be half a line from a killed producer. */
    boolean doubts(Mark end) {
        return end.position() > position() && end.tally().total() != endedWith;
    }

    long header() {
        return header;
    }

    /** Begins the output with its header, unless an earlier run has, and keeps the job's first pieces. */
    void begin(byte[] text, byte[] pieces) throws IOException {
        if (files.output.length() == 0) {
            files.output.write(text);
            header = text.length;
            outputBefore = header;
            partsEnd = header;
            pending = latest.mark();
        }
        if (pieces.length > 0) {
            files.get(RunFiles.FOLDED).write(pieces);
            pending = latest.mark();
            save();
        }
    }

    @Override
    public void reached(Mark mark, @Nullable Fold sum) throws IOException {
        if (identity.hasGenerator() && files.has(RunFiles.ORDER) && mark.position() > position()) {
            OrderLog unit = new OrderLog();
            unit.add(files.output.length() - partsEnd);
            files.get(RunFiles.ORDER).write(unit.take());
            partsEnd = files.output.length();
        }
        pending = mark;
        fold = sum;
        if (files.output.held() > AppendedFile.MAX_HELD / 2) {
            save();
        }
    }

    /** Nobody reads a retry's own output, {@code convert} has no limits, and only two jobs heed them on their fast paths. */
    @Override
    public void beforeRecords(boolean alone) {
        boolean limited =
                switch (identity.job()) {
                    case "retry", "convert" -> false;
                    case "color", "polynomial" -> true;
                    default -> alone;
                };
        if (limited) {
            files.output.holdBack();
        }
    }

    /** Puts all that was written on disk, and a state that names the last mark before any of it that was held back. */
    @SuppressWarnings("ReferenceEquality")
    void release() throws IOException {
        hold();
        files.flush();
        if (files.output.held() > 0 && saved != null && saved.latest() != latest) {
            Files.createDirectories(directory());
            files.output.saveHeld(files.names.held());
            saveState(saved.synced());
        }
        files.output.release();
    }

    private void saveState(Point synced) throws IOException {
        saved = new ResumeState(identity, files.names, header, latest, synced, ending);
        saved.save(files.names.state());
    }

    private long position() {
        return (pending != null ? pending : latest.mark()).position();
    }

    /** Makes the pending mark the latest point. That drains the fold, so it is done no sooner than it must be. */
    @Override
    public void hold() throws IOException {
        if (pending != null) {
            if (fold != null) {
                fold.drainTo(new DataOutputStream(files.get(RunFiles.FOLDED)));
            }
            latest = new Point(pending, files.extents());
            pending = null;
        }
    }

    @Override
    public void wrote(long unit, Tally tally, @Nullable LeftOpen open) throws IOException {
        long output = files.output.length();
        long attached = files.length(attachments);
        if (open != null || logsAll) {
            new OpenLog(unit, outputBefore, output, attachedBefore, attached, tally, open)
                    .writeTo(new DataOutputStream(files.get(RunFiles.OPEN)));
        }
        outputBefore = output;
        attachedBefore = attached;
    }

    @Override
    public Path directory() {
        return files.names.parts();
    }

    @Override
    public void syncSoon(Path file) {
        syncer.include(file);
    }

    @Override
    public void discard(Path file) {
        syncer.discard(file);
    }

    /** Called several times a second. */
    void flush() throws IOException {
        if (System.nanoTime() - savedAt >= SAVE_NANOS) {
            save();
        } else {
            files.flush();
        }
    }

    /** Notes that the output is complete, with these records in it, and with a footer after {@code body} bytes. */
    void completed(Tally tally, long body) {
        ending = new ResumeState.Completion(tally, files.extents(), body);
    }

    /** Saves the last mark now. A resumed run's state stays as it was for as long as nothing has changed. */
    @SuppressWarnings("ReferenceEquality")
    void save() throws IOException {
        release();
        Point synced = syncer.advance(latest, files.all());
        if (saved == null
                || saved.latest() != latest
                || saved.synced() != synced
                || (logsAll && !saved.identity().equals(identity))
                || (ending != null && saved.ending() != ending)) {
            saveState(synced);
        }
        syncer.deleteNeedless();
        savedAt = System.nanoTime();
    }
}
