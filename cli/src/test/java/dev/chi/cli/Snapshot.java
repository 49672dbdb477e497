package dev.chi.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files below a directory at one moment, which is what a kill at that moment would leave. */
public record Snapshot(Path directory, Map<Path, byte[]> files) {
    /** The files may be changing. They are read again until none has changed meanwhile. */
    public static Snapshot of(Path directory) throws IOException {
        while (true) {
            try {
                Map<Path, String> before = stamps(directory);
                Map<Path, byte[]> files = new TreeMap<>();
                for (Path file : before.keySet()) {
                    files.put(file, Files.readAllBytes(file));
                }
                if (before.equals(stamps(directory))) {
                    return new Snapshot(directory, files);
                }
            } catch (NoSuchFileException changed) {
                Thread.onSpinWait();
            }
        }
    }

    /** For each file, a text that changes when the file does. */
    static Map<Path, String> stamps(Path directory) throws IOException {
        while (true) {
            try (Stream<Path> all = Files.walk(directory)) {
                Map<Path, String> stamps = new TreeMap<>();
                for (Path path : all.toList()) {
                    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                    if (file.isRegularFile()) {
                        stamps.put(path, file.fileKey() + " " + file.size() + " " + file.lastModifiedTime());
                    }
                }
                return stamps;
            } catch (NoSuchFileException | UncheckedIOException changed) {
                Thread.onSpinWait();
            }
        }
    }

    /** Makes the directory hold these files and no others. */
    public void restore() throws IOException {
        List<Path> present;
        try (Stream<Path> all = Files.walk(directory)) {
            present = all.skip(1).sorted(Comparator.reverseOrder()).toList();
        }
        for (Path path : present) {
            Files.delete(path);
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.write(file.getKey(), file.getValue());
        }
    }

    public List<String> names() {
        return files.keySet().stream()
                .map(file -> directory.relativize(file).toString())
                .toList();
    }
}
