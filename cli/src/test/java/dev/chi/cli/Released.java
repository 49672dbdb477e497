package dev.chi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that release 0.1.0 wrote. Its script {@code record} tells how; none of them may be edited. */
public final class Released {
    public static final Path FILES = Path.of("src/test/resources/released");

    private Released() {}

    /** Copies one folder, such as {@code inputs} or {@code shards}, so that a run finds it under its recorded name. */
    public static void copy(String folder, Path into) throws IOException {
        Path copy = Files.createDirectories(into.resolve(folder));
        try (Stream<Path> files = Files.list(FILES.resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
    }

    /** The lines of a listing, without its comments. */
    static List<String> lines(String listing) throws IOException {
        return Files.readAllLines(FILES.resolve(listing)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }
}
