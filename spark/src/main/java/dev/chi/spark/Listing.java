package dev.chi.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The files that a job reads, and their division into tasks. */
final class Listing {
    private static final long LARGEST_SPLIT = 128L << 20;

    /** Small, because a few kilobytes of hard graphs can be hours of work. */
    private static final long SMALLEST_SPLIT = 1024;

    private static final int TASKS_PER_CORE = 4;
    private static final int SNIFFED_BYTES = 256;

    private final Configuration hadoop;
    private final Map<Path, Long> lengths = new LinkedHashMap<>();

    /** Lists files, directories and globs. A file that is named twice is read once. */
    Listing(List<String> names, Configuration hadoop) throws IOException {
        this.hadoop = hadoop;
        for (String name : names) {
            Path path = new Path(name);
            FileSystem files = path.getFileSystem(hadoop);
            FileStatus[] matches = files.globStatus(path);
            if (matches == null || matches.length == 0) {
                throw new FileNotFoundException(name + ": no such file");
            }
            for (FileStatus match : matches) {
                if (match.getPath().getName().equals(path.getName()) || isVisible(match.getPath())) {
                    add(match, files);
                }
            }
        }
    }

    private void add(FileStatus status, FileSystem files) throws IOException {
        if (status.isDirectory()) {
            FileStatus[] children = files.listStatus(status.getPath(), Listing::isVisible);
            Arrays.sort(children);
            for (FileStatus child : children) {
                add(child, files);
            }
        } else if (status.getLen() > 0) {
            lengths.put(status.getPath(), status.getLen());
        }
    }

    private static boolean isVisible(Path path) {
        return !path.getName().startsWith(".") && !path.getName().startsWith("_");
    }

    /** A split size that gives every core several tasks. */
    long splitSizeFor(int cores) {
        long total = lengths.values().stream().mapToLong(Long::longValue).sum();
        long share = total / ((long) TASKS_PER_CORE * cores) + 1;
        return Math.max(SMALLEST_SPLIT, Math.min(LARGEST_SPLIT, share));
    }

    /** The splits of each task, all in input order. Large files are cut up, and small ones share a task. */
    List<List<Split>> tasks(long splitSize) throws IOException {
        List<List<Split>> tasks = new ArrayList<>();
        long room = 0;
        for (Map.Entry<Path, Long> file : lengths.entrySet()) {
            URI uri = file.getKey().toUri();
            String source = "file".equals(uri.getScheme())
                    ? uri.getPath()
                    : file.getKey().toString();
            long length = file.getValue();
            long step = length > splitSize && isPlainText(file.getKey()) ? splitSize : length;
            for (long start = 0; start < length; start += step) {
                long end = Math.min(length, start + step);
                if (end - start > room) {
                    tasks.add(new ArrayList<>());
                    room = splitSize;
                }
                tasks.get(tasks.size() - 1).add(new FileRange(source, uri.toString(), start, end, length));
                room -= end - start;
            }
        }
        return tasks;
    }

    /** Compressed files and UTF-16 cannot be entered midway, and have control characters near their start. */
    private boolean isPlainText(Path path) throws IOException {
        try (InputStream in = path.getFileSystem(hadoop).open(path)) {
            for (byte b : in.readNBytes(SNIFFED_BYTES)) {
                if (b >= 0 && b < ' ' && b != '\n' && b != '\r' && b != '\t') {
                    return false;
                }
            }
            return true;
        }
    }
}
