package dev.chi.internal.durable;

import dev.chi.internal.durable.ResumeState.Point;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An output file and the files that grow in step with it, by the names of their extents. For one thread. */
final class GrowingFiles implements Closeable {
    final RunFiles names;
    final AppendedFile output;
    private final Map<String, AppendedFile> files = new LinkedHashMap<>();

    /** Takes the run's lock, and changes nothing. */
    GrowingFiles(RunFiles names) throws IOException {
        this.names = names;
        output = get(RunFiles.OUTPUT);
    }

    /** A file that the run does not have yet begins empty. */
    AppendedFile get(String name) throws IOException {
        AppendedFile file = files.get(name);
        if (file == null) {
            file = new AppendedFile(names.of(name));
            files.put(name, file);
        }
        return file;
    }

    boolean has(String name) {
        return files.containsKey(name);
    }

    long length(String name) {
        AppendedFile file = files.get(name);
        return file == null ? 0 : file.length();
    }

    /** What a file that is flushed holds of the run, which is nothing if there is no such file. */
    DataInputStream read(String name) {
        AppendedFile file = files.get(name);
        return new DataInputStream(
                file == null ? InputStream.nullInputStream() : new BufferedInputStream(file.reader(0)));
    }

    List<AppendedFile> all() {
        return List.copyOf(files.values());
    }

    Map<String, Extent> extents() {
        Map<String, Extent> extents = new HashMap<>();
        for (Map.Entry<String, AppendedFile> file : files.entrySet()) {
            extents.put(file.getKey(), file.getValue().extent());
        }
        return extents;
    }

    /**
     * Goes on from a point, and returns the name of a file that does not start as it should, if there is one. A {@code lenient} run
     * does without a damaged log of its order or of its open graphs. Only a merge or a retry is the worse for it, and says so.
     */
    @Nullable
    String goOnFrom(Point point, boolean lenient) throws IOException {
        for (Map.Entry<String, Extent> extent : point.extents().entrySet()) {
            String name = extent.getKey();
            if (!Files.exists(names.of(name)) || !get(name).startsWith(extent.getValue())) {
                if (!lenient || !(name.equals(RunFiles.ORDER) || name.equals(RunFiles.OPEN))) {
                    return name;
                }
                drop(name);
            }
        }
        return null;
    }

    /** Whether a damaged file looks, after an earlier point, as a power cut leaves it. */
    boolean lostItsTail(String name, Point earlier) throws IOException {
        return !Files.exists(names.of(name)) || get(name).lostItsTail(earlier.bytes(name));
    }

    /** Forgets all files but the output. */
    void dropLogs() throws IOException {
        for (String name : List.copyOf(files.keySet())) {
            if (!name.equals(RunFiles.OUTPUT)) {
                drop(name);
            }
        }
    }

    private void drop(String name) throws IOException {
        AppendedFile file = files.remove(name);
        if (file != null) {
            file.close();
        }
    }

    void flush() throws IOException {
        for (AppendedFile file : files.values()) {
            file.flush();
        }
    }

    void dropTails() throws IOException {
        for (AppendedFile file : files.values()) {
            file.dropTail();
        }
    }

    @Override
    public void close() throws IOException {
        try (output) {
            dropLogs();
        }
    }
}
