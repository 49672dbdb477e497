package dev.chi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The files that the releases wrote. Each one's script {@code record} tells how; none of them may be edited. */
public final class Released {
    /** Those of 0.1.0. */
    public static final Path FILES = Path.of("src/test/resources/released");

    static final Path SECOND = FILES.resolve("0.2.0");
    static final List<Path> ALL = List.of(FILES, SECOND);

    private Released() {}

    /** Copies one folder of 0.1.0, such as {@code inputs}, so that a run finds it under its recorded name. */
    public static void copy(String folder, Path into) throws IOException {
        copy(FILES, folder, into);
    }

    static void copy(Path release, String folder, Path into) throws IOException {
        Files.createDirectories(into);
        try (Stream<Path> files = Files.walk(release.resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, into.resolve(release.relativize(file)));
            }
        }
    }

    /** The lines of a listing, without its comments. */
    static List<String> lines(Path release, String listing) throws IOException {
        return Files.readAllLines(release.resolve(listing)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    /** The words of a line, in which + stands for a space. */
    static List<String> words(String line) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.replace('+', ' '))
                .toList();
    }
}
