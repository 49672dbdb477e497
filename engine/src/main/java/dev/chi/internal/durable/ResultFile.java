package dev.chi.internal.durable;

import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.internal.durable.WriteFailure;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An output file from which a run can be resumed, with the files that grow in step with it.
 *
 * <p>The saved {@link ResumeState} always describes a prefix of each file, because it is replaced atomically and only
 * after those prefixes are written. Whatever follows a prefix (half a record, results cut short by Ctrl-C, a summary) is
 * dropped and made again by the resumed run, so each record ends up there exactly once.
 */
public final class ResultFile implements Destination {
    private static final long SAVE_NANOS = 500_000_000;

    /** Output that comes more slowly than this is dear to redo and cheap to sync, so it is made to survive a power cut. */
    private static final long SYNC_BELOW_BYTES = 1 << 20;

    private final Path path;
    private final AppendedFile output;

    /** All files, by the names of their extents in the state. */
    private final Map<String, AppendedFile> files = new LinkedHashMap<>();

    private ResumeState saved;
    private ResumeState reached;
    private long savedAt = System.nanoTime() - SAVE_NANOS;

    private ResultFile(Path path, ResumeState state) throws IOException {
        this.path = path;
        this.saved = state;
        this.reached = state;
        output = new AppendedFile(path, state.output());
        files.put(ResumeState.OUTPUT, output);
    }

    /** Starts a run, with an {@link OrderLog} if it is to be {@code ordered}. A file of {@code certificates} is emptied. */
    public static ResultFile create(
            Path path, RunIdentity identity, boolean force, boolean ordered, @Nullable Path certificates)
            throws IOException {
        boolean resumable = Files.exists(ResumeState.pathFor(path));
        if (!force && Files.exists(path) && (resumable || Files.size(path) > 0)) {
            throw new Refusal(path + " already exists; add " + (resumable ? "--resume to go on with it, or " : "")
                    + "--force to replace it");
        }
        ResultFile file = new ResultFile(path, ResumeState.start(identity));
        try {
            file.deleteParts();
            if (ordered) {
                file.files.put(ResumeState.ORDER, new AppendedFile(OrderLog.pathFor(path), Extent.EMPTY));
            }
            if (certificates != null) {
                file.files.put(ResumeState.CERTIFICATES, new AppendedFile(certificates, Extent.EMPTY));
            }
            file.reached(Checkpoint.START);
            file.saved = file.reached;
            file.saved.save(path, false);
            file.dropTails();
            return file;
        } catch (IOException | Refusal e) {
            file.close();
            throw e;
        }
    }

    /** Changes nothing on disk until there is new output, since the input may yet turn out to differ. */
    public static ResultFile resume(
            Path path, RunIdentity identity, List<Source> sources, boolean ordered, @Nullable Path certificates)
            throws IOException {
        if (!Files.exists(path) || (Files.size(path) == 0 && !Files.exists(ResumeState.pathFor(path)))) {
            if (certificates != null && !Files.exists(ResumeState.pathFor(path))) {
                OutputPaths.checkEmpty(certificates);
            }
            return create(path, identity, true, ordered, certificates);
        }
        ResumeState state;
        try {
            state = ResumeState.load(path);
        } catch (ResumeState.Unreadable e) {
            throw cannotResume(path, String.valueOf(e.getMessage()));
        }
        String difference =
                state.identity().differenceFrom(state.version() == 1 ? identity.byContent(sources) : identity);
        if (difference != null) {
            throw cannotResume(path, difference);
        }
        ResultFile file = new ResultFile(path, state.goingOnAs(identity));
        try {
            if (!file.output.isIntact()) {
                throw cannotResume(path, "it was changed or cut since it was written");
            }
            file.resumeOrder(state.extents().get(ResumeState.ORDER));
            if (certificates != null) {
                file.resumeCertificates(certificates, state.extents().get(ResumeState.CERTIFICATES));
            }
            return file;
        } catch (IOException | Refusal e) {
            file.close();
            throw e;
        }
    }

    /** Without its log, the run still goes on. Only a merge is the worse for it, and says so. */
    private void resumeOrder(@Nullable Extent extent) throws IOException {
        if (extent != null) {
            AppendedFile order = new AppendedFile(OrderLog.pathFor(path), extent);
            if (order.isIntact()) {
                files.put(ResumeState.ORDER, order);
            } else {
                order.close();
            }
        }
    }

    private void resumeCertificates(Path certificates, @Nullable Extent extent) throws IOException {
        if (extent == null || !Files.exists(certificates)) {
            throw cannotResume(path, certificates + " is not the file that its certificates went to");
        }
        AppendedFile file = new AppendedFile(certificates, extent);
        files.put(ResumeState.CERTIFICATES, file);
        if (!file.isIntact()) {
            throw cannotResume(path, certificates + " was changed or cut since it was written");
        }
    }

    /** The stream into the file of certificates that the run was given. It needs no flushing and no closing. */
    public OutputStream certificates() {
        AppendedFile file = Objects.requireNonNull(files.get(ResumeState.CERTIFICATES));
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                file.write(new byte[] {(byte) value}, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                file.write(from == 0 ? bytes : Arrays.copyOfRange(bytes, from, from + length), length);
            }
        };
    }

    private static Refusal cannotResume(Path output, String reason) {
        return new Refusal(
                "cannot resume " + output + ": " + reason + "; use --force in place of --resume to start again");
    }

    /** Leaves out what the interrupted run wrote into an input directory. */
    public static List<Source> withoutOwnFiles(
            List<Source> sources, Path output, @Nullable Path hlog, @Nullable Path certificates) {
        if (!Files.exists(ResumeState.pathFor(output))) {
            return sources;
        }
        List<Path> own = Stream.concat(
                        Stream.of(
                                output,
                                ResumeState.pathFor(output),
                                ResumeState.draftFor(output),
                                OrderLog.pathFor(output)),
                        Stream.concat(
                                Stream.ofNullable(hlog).filter(LatencyLog::isLog), Stream.ofNullable(certificates)))
                .toList();
        return sources.stream()
                .filter(source -> source.path().isEmpty()
                        || own.stream()
                                .noneMatch(file ->
                                        OutputPaths.same(file, source.path().get())))
                .toList();
    }

    /** Where the batch must start. */
    public Checkpoint start() {
        return saved.checkpoint();
    }

    /** Where a generator's parts wait that are finished ahead of their turn. */
    public Path partsDirectory() {
        return path.resolveSibling(path.getFileName() + ".parts");
    }

    private void deleteParts() throws IOException {
        Path directory = partsDirectory();
        if (!Files.isDirectory(directory)) {
            return;
        }
        boolean others = false;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                if (String.valueOf(entry.getFileName()).matches("part-\\d+(\\.tmp)?")) {
                    Files.delete(entry);
                } else {
                    others = true;
                }
            }
            if (!others) {
                Files.delete(directory);
            }
        } catch (IOException e) {
            throw new WriteFailure(directory, e);
        }
    }

    /** Notes that all output written so far belongs to the records before the checkpoint. */
    public void reached(Checkpoint checkpoint) {
        reached = saved.at(checkpoint, extents());
    }

    private Map<String, Extent> extents() {
        Map<String, Extent> extents = new HashMap<>();
        for (Map.Entry<String, AppendedFile> file : files.entrySet()) {
            extents.put(file.getKey(), file.getValue().extent());
        }
        return extents;
    }

    /** Notes that the output is complete, with these records in it. */
    public void completed(Counts counts) {
        reached = reached.endedWith(new ResumeState.Ending(counts, extents()));
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        output.write(bytes, length);
    }

    @Override
    public boolean keepsOrder() {
        return files.containsKey(ResumeState.ORDER);
    }

    @Override
    public void writeOrder(byte[] units) throws IOException {
        AppendedFile order = files.get(ResumeState.ORDER);
        if (order != null) {
            order.write(units, units.length);
        }
    }

    @Override
    public void flush() throws IOException {
        if (System.nanoTime() - savedAt >= SAVE_NANOS) {
            save();
        } else {
            output.drain();
        }
    }

    @Override
    public void finish() throws IOException {
        dropTails();
        save();
        if (saved.ending() != null) {
            deleteParts();
        }
    }

    /** Saves the last checkpoint now. */
    @SuppressWarnings("ReferenceEquality")
    public void save() throws IOException {
        boolean sync = reached.output().bytes() - saved.output().bytes() < SYNC_BELOW_BYTES;
        for (AppendedFile file : files.values()) {
            file.drain();
            if (sync && reached != saved) {
                file.sync();
            }
        }
        if (reached != saved) {
            reached.save(path, sync);
            saved = reached;
            savedAt = System.nanoTime();
        }
    }

    private void dropTails() throws IOException {
        for (AppendedFile file : files.values()) {
            file.dropTail();
        }
    }

    @Override
    public void close() throws IOException {
        for (AppendedFile file : files.values()) {
            file.close();
        }
    }
}
