package dev.chi.format;

import dev.chi.internal.io.archive.Signatures;
import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.FileStamp;
import dev.chi.internal.io.bytes.Lookahead;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where graphs come from: a file, a pipe or a stream. Nothing is opened until a {@link GraphReader} reads it. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;
    private final @Nullable String fault;

    /** For a file that was found in a directory or an archive. */
    private final @Nullable Opener opener;

    interface Opener {
        InputStream open() throws IOException;
    }

    private Source(
            String name,
            @Nullable Path path,
            @Nullable InputStream stream,
            @Nullable String fault,
            @Nullable Opener opener) {
        this.opener = opener;
        this.name = name;
        this.path = path;
        this.stream = stream;
        this.fault = fault;
    }

    /** A file or a named pipe. */
    public static Source of(Path path) {
        return new Source(path.toString(), path, null, null, null);
    }

    /** A stream, which can be read once and which the caller closes. The name's extension is a hint at the format. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, null, stream, null, null);
    }

    /** Standard input, named {@code -}. */
    public static Source standardInput() {
        return of("-", System.in);
    }

    static Source unreadable(String name, String cause) {
        return new Source(name, null, null, cause, null);
    }

    /** A source that lies in a file, and has its own way to be opened. */
    static Source within(Path file, String name, Opener opener) {
        return new Source(name, file, null, null, opener);
    }

    /**
     * The sources that command-line arguments name: files, directories (recursively, sorted by name), zip and tar
     * archives (in their own order) and {@code -}. Hidden files are left out, and a document such as a README beside others yields no record.
     * No arguments mean standard input. An unreadable source yields one {@link Entry.Malformed}
     * when it is read.
     */
    public static List<Source> expand(List<String> arguments) {
        if (arguments.isEmpty()) {
            return List.of(standardInput());
        }
        List<Source> sources = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("-")) {
                sources.add(standardInput());
            } else if (argument.isEmpty()) {
                sources.add(unreadable("\"\"", "the file name is empty"));
            } else {
                addPath(argument, sources);
            }
        }
        return List.copyOf(sources);
    }

    private static void addPath(String argument, List<Source> sources) {
        try {
            Path path = Path.of(argument);
            if (Files.isDirectory(path)) {
                new DirectoryWalk(sources).visit(path);
            } else if (Signatures.isNamedArchive(argument)) {
                new DirectoryWalk(sources).visitArchive(path);
            } else {
                sources.add(of(path));
            }
        } catch (InvalidPathException e) {
            sources.add(unreadable(argument, "not a valid file name (" + e.getReason() + ")"));
        }
    }

    /** The name used in results and messages. */
    public String name() {
        return name;
    }

    /** The file, or the archive that holds it, unless this is a stream. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Whether this was found in a directory or an archive, and not named itself. */
    public boolean cameWithOthers() {
        return opener != null;
    }

    /**
     * The bytes as they are stored. Closing them leaves open a stream that the caller supplied. Reading them fails once a
     * file has changed.
     *
     * @throws IOException whose message is the cause, without the name
     */
    public InputStream open() throws IOException {
        if (opener != null) {
            return opener.open();
        }
        // The shell may have opened a file as standard input.
        Path file = System.in.equals(stream) ? Path.of("/dev/stdin") : path;
        FileStamp stamp = file == null ? null : FileStamp.of(file);
        return stamp == null ? openUnwatched() : new FileStamp.Watched(openUnwatched(), stamp);
    }

    private InputStream openUnwatched() throws IOException {
        if (stream != null) {
            return new FilterInputStream(stream) {
                @Override
                public void close() {}
            };
        }
        if (path == null) {
            throw new IOException(fault);
        }
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            return Files.newInputStream(path);
        }
        try {
            // A channel's stream would try to seek in a pipe, and loads many more classes.
            return new FileInputStream(path.toFile());
        } catch (FileNotFoundException e) {
            if (Files.isRegularFile(path) && Files.isReadable(path)) {
                // The name has bytes that the locale cannot spell, which only a Path keeps.
                return Files.newInputStream(path);
            }
            throw new IOException(whyUnreadable(path), e);
        }
    }

    /**
     * As {@link #open}, but decompressed if the bytes are gzip, bzip2, xz or zstd.
     *
     * @throws IOException whose message is the cause, without the name
     */
    public InputStream openDecompressed() throws IOException {
        InputStream stored = open();
        try {
            return new FilterInputStream(Decompression.open(new Lookahead(stored))) {
                @Override
                public void close() throws IOException {
                    try (stored) {
                        super.close();
                    }
                }
            };
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    private static String whyUnreadable(Path path) {
        if (Files.notExists(path)) {
            return "no such file";
        }
        if (Files.isDirectory(path)) {
            return "is a directory";
        }
        return Files.isReadable(path) ? "cannot be opened" : "permission denied";
    }

    @Override
    public String toString() {
        return name;
    }
}
