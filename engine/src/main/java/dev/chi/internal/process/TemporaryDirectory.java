package dev.chi.internal.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A private directory for files that another program needs by name. It goes when it is closed or the JVM ends: a watcher
 * like that of a {@link ChildProcess} is ready before the directory is made.
 */
public final class TemporaryDirectory implements AutoCloseable {
    /** A program that is still being killed may make a file in the way of the first try. */
    private static final String WATCHER = """
            set -m
            (echo; read -r; [[ ! -d $1 ]] || rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }) <&0 &
            set +m
            wait
            """;

    private final Path path = parent().resolve("chi-" + UUID.randomUUID()).toAbsolutePath();
    private @Nullable Process watcher;

    public TemporaryDirectory() throws IOException {
        if (!ChildProcess.WATCHED) {
            Files.createDirectory(path).toFile().deleteOnExit();
            return;
        }
        watcher = ChildProcess.start(
                ChildProcess.bash(WATCHER, "chi", List.of(path.toString())).redirectError(Redirect.DISCARD));
        try {
            watcher.getInputStream().read();
            Files.createDirectory(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            close();
            throw new IOException("cannot make a directory in " + parent(), e);
        }
    }

    /** Where all temporary files go. Java itself ignores TMPDIR, which here replaces its default. */
    public static Path parent() {
        String property = System.getProperty("java.io.tmpdir");
        File variable = new File(Objects.requireNonNullElse(System.getenv("TMPDIR"), ""));
        return property.equals("/tmp") && variable.isDirectory() ? variable.toPath() : Path.of(property);
    }

    /** Names a file in it. */
    public Path file(String name) {
        Path file = path.resolve(name);
        if (watcher == null) {
            file.toFile().deleteOnExit();
        }
        return file;
    }

    @Override
    public void close() {
        for (File file : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        path.toFile().delete();
        try {
            if (watcher != null) {
                watcher.getOutputStream().close();
            }
        } catch (IOException ignored) {
            // The watcher has gone already.
        }
    }
}
