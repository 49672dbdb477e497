package dev.chi.cli.output;

import dev.chi.batch.Checkpoint;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.console.WriteFailure;
import dev.chi.format.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An output file from which a run can be resumed.
 *
 * <p>The saved {@link ResumeState} always describes a prefix of the file, because it is replaced atomically and only
 * after that prefix is written. Whatever follows the prefix (half a record, results cut short by Ctrl-C, a summary) is
 * dropped and made again by the resumed run, so each record ends up there exactly once.
 */
public final class ResultFile implements Destination {
    private static final long SAVE_NANOS = 500_000_000;

    /** Output that comes more slowly than this is dear to redo and cheap to sync, so it is made to survive a power cut. */
    private static final long SYNC_BELOW_BYTES = 1 << 20;

    private final Path path;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(Streams.BUFFER_BYTES);
    private final CRC32C crc = new CRC32C();
    private ResumeState saved;
    private ResumeState reached;
    private long savedAt = System.nanoTime() - SAVE_NANOS;
    private long bytesOnDisk;
    private boolean tailDropped;

    private ResultFile(Path path, ResumeState state) throws IOException {
        this.path = path;
        this.saved = state;
        this.reached = state;
        this.bytesOnDisk = state.outputBytes();
        try {
            channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
        if (lockedByAnother()) {
            channel.close();
            throw new Refusal("another run is writing " + path + "; wait for it, or write to another file");
        }
    }

    public static ResultFile create(Path path, RunIdentity identity, boolean force) throws IOException {
        boolean resumable = Files.exists(ResumeState.pathFor(path));
        if (!force && Files.exists(path) && (resumable || Files.size(path) > 0)) {
            throw new Refusal(path + " already exists; add " + (resumable ? "--resume to go on with it, or " : "")
                    + "--force to replace it");
        }
        ResultFile file = new ResultFile(path, new ResumeState(identity, Checkpoint.START, 0, 0));
        try {
            file.saved.save(path, false);
            file.dropTail();
            return file;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Changes nothing on disk until there is new output, since the input may yet turn out to differ. */
    public static ResultFile resume(Path path, RunIdentity identity) throws IOException {
        if (!Files.exists(path) || (Files.size(path) == 0 && !Files.exists(ResumeState.pathFor(path)))) {
            return create(path, identity, true);
        }
        ResumeState state = ResumeState.load(path);
        String difference = state.identity().differenceFrom(identity);
        if (difference != null) {
            throw ResumeState.cannotResume(path, difference);
        }
        ResultFile file = new ResultFile(path, state);
        if (!file.prefixIsIntact()) {
            file.close();
            throw ResumeState.cannotResume(path, "it was changed or cut since it was written");
        }
        return file;
    }

    /** Leaves out what the interrupted run wrote into an input directory. */
    public static List<Source> withoutOwnFiles(List<Source> sources, Path output, @Nullable Path hlog) {
        if (!Files.exists(ResumeState.pathFor(output))) {
            return sources;
        }
        List<Path> own = Stream.concat(
                        Stream.of(output, ResumeState.pathFor(output), ResumeState.draftFor(output)),
                        Stream.ofNullable(hlog).filter(LatencyLog::isLog))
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

    /** Notes that all output written so far belongs to the records before the checkpoint. */
    public void reached(Checkpoint checkpoint) {
        reached = new ResumeState(saved.identity(), checkpoint, bytesOnDisk + buffer.position(), crc.getValue());
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        crc.update(bytes, 0, length);
        if (length > buffer.remaining()) {
            drain();
        }
        if (length > buffer.remaining()) {
            append(ByteBuffer.wrap(bytes, 0, length));
        } else {
            buffer.put(bytes, 0, length);
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        if (System.nanoTime() - savedAt >= SAVE_NANOS) {
            save();
        }
    }

    @Override
    public void finish() throws IOException {
        dropTail();
        drain();
        save();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void save() throws IOException {
        if (reached.checkpoint().position() == saved.checkpoint().position()) {
            return;
        }
        boolean sync = reached.outputBytes() - saved.outputBytes() < SYNC_BELOW_BYTES;
        try {
            if (sync) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
        reached.save(path, sync);
        saved = reached;
        savedAt = System.nanoTime();
    }

    private void drain() throws IOException {
        if (buffer.position() > 0) {
            append(buffer.flip());
            buffer.clear();
        }
    }

    /** Writes whole records, or none of them. */
    private void append(ByteBuffer records) throws IOException {
        dropTail();
        try {
            long end = bytesOnDisk;
            while (records.hasRemaining()) {
                end += channel.write(records, end);
            }
            bytesOnDisk = end;
        } catch (IOException e) {
            try {
                channel.truncate(bytesOnDisk);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw new WriteFailure(path, e);
        }
    }

    private void dropTail() throws IOException {
        if (!tailDropped) {
            channel.truncate(bytesOnDisk);
            tailDropped = true;
        }
    }

    private boolean prefixIsIntact() throws IOException {
        for (long at = 0; at < bytesOnDisk; at += buffer.limit()) {
            if (channel.read(buffer.clear().limit((int) Math.min(buffer.capacity(), bytesOnDisk - at)), at) < 0) {
                return false;
            }
            crc.update(buffer.flip());
        }
        buffer.clear();
        return crc.getValue() == saved.outputCrc();
    }

    private boolean lockedByAnother() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks, and a run must still work there.
            return false;
        }
    }
}
