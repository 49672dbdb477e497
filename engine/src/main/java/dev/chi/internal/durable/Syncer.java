package dev.chi.internal.durable;

import dev.chi.internal.durable.ResumeState.Point;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run's files survive a power cut without holding the run up: little output is synced at once, and more in the
 * background, every few seconds. Only the thread of the run calls it, but for {@link #include}.
 */
final class Syncer {
    private static final long AT_ONCE_BYTES = 1 << 20;
    private static final long INTERVAL_NANOS = 3_000_000_000L;

    private final Set<Path> others = ConcurrentHashMap.newKeySet();
    private final List<Path> needless = new ArrayList<>();
    private Point synced;
    private long begun = System.nanoTime();
    private @Nullable FutureTask<Point> running;

    /** How many of the needless files are so at the synced point, and at the one that is being synced. */
    private int needlessWhenSynced;

    private int needlessWhenDone;

    Syncer(Point synced) {
        this.synced = synced;
    }

    /** Has a file of waiting work synced next time. */
    void include(Path file) {
        others.add(file);
    }

    /** The file can go once the next point that is passed to {@link #advance} is synced and saved. */
    void discard(Path file) {
        needless.add(file);
    }

    /** Takes a point up to which the files are flushed, and returns the last that is synced. */
    @SuppressWarnings("ReferenceEquality")
    Point advance(Point latest, List<AppendedFile> files) throws IOException {
        if (running != null && running.isDone()) {
            adopt(running);
        }
        if (running == null
                && latest != synced
                && latest.output().bytes() - synced.output().bytes() < AT_ONCE_BYTES) {
            for (AppendedFile file : files) {
                file.sync();
            }
            synced = latest;
        }
        needlessWhenSynced = latest == synced ? needless.size() : needlessWhenSynced;
        if (running == null && System.nanoTime() - begun > INTERVAL_NANOS && (latest != synced || !others.isEmpty())) {
            begun = System.nanoTime();
            needlessWhenDone = needless.size();
            running = new FutureTask<>(() -> sync(latest, files));
            Thread thread = new Thread(running, "chi-sync");
            thread.setDaemon(true);
            thread.start();
        }
        return synced;
    }

    private Point sync(Point point, List<AppendedFile> files) throws IOException {
        for (AppendedFile file : files) {
            file.sync();
        }
        for (Path other : List.copyOf(others)) {
            others.remove(other);
            try (FileChannel file = FileChannel.open(other, StandardOpenOption.WRITE)) {
                file.force(false);
            } catch (NoSuchFileException written) {
                // It is no longer needed.
            }
        }
        return point;
    }

    private void adopt(FutureTask<Point> done) throws IOException {
        running = null;
        try {
            synced = done.get();
            needlessWhenSynced = Math.max(needlessWhenSynced, needlessWhenDone);
        } catch (ExecutionException | InterruptedException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    /** Called once the state names the synced point. */
    void deleteNeedless() throws IOException {
        List<Path> files = needless.subList(0, needlessWhenSynced);
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        needlessWhenDone = Math.max(0, needlessWhenDone - files.size());
        needlessWhenSynced = 0;
        files.clear();
    }
}
