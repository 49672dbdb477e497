package dev.chi.internal.durable;

import dev.chi.format.Source;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks, before any work, that the files a command will write can be written and destroy nothing that it needs. */
public final class OutputPaths {
    private OutputPaths() {}

    /** Null outputs are those not asked for. */
    public static void check(List<Source> sources, @Nullable Path... outputs) throws IOException {
        List<Path> seen = new ArrayList<>();
        for (Path output : outputs) {
            if (output == null || isDevice(output)) {
                continue;
            }
            if (Files.isDirectory(output)) {
                throw new Refusal(output + " is a directory; name a file to write");
            }
            Path directory = output.toAbsolutePath().getParent();
            if (directory != null && !Files.isDirectory(directory)) {
                throw new WriteFailure(output, new NoSuchFileException(output.toString()));
            }
            for (Source source : sources) {
                if (same(output, source.path().orElse(Path.of("/dev/stdin")))) {
                    throw new Refusal(output + " is also an input; write to another file");
                }
            }
            for (Path other : seen) {
                if (same(output, other)) {
                    throw new Refusal(output + " is named for two outputs; give each its own file");
                }
            }
            seen.add(output);
        }
    }

    /** Refuses a file that has something in it. */
    public static void checkEmpty(Path path) throws IOException {
        if (!isDevice(path) && Files.exists(path) && Files.size(path) > 0) {
            throw new Refusal(path + " already exists; add --force to replace it");
        }
    }

    /** Whether the path is a device or a pipe, which is written as a stream. */
    public static boolean isDevice(Path path) {
        return path.startsWith("/dev/stdout")
                || path.startsWith("/dev/stderr")
                || path.startsWith("/dev/fd")
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    /** Sees through links, and also compares files that do not exist yet. */
    public static boolean same(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        }
    }
}
