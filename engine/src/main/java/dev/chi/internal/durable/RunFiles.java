package dev.chi.internal.durable;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names of a run's files. Those that grow in step with the output have the names of their extents in the resume state.
 *
 * @param certificates the file of {@code --certificate}, if it is a regular one
 */
public record RunFiles(Path output, @Nullable Path certificates) {
    static final String OUTPUT = "output";
    static final String CERTIFICATES = "certificates";

    /** The {@link OrderLog}. */
    static final String ORDER = "order";

    /** The {@link OpenLog}. */
    static final String OPEN = "open";

    /** The pieces of the job's fold. */
    static final String FOLDED = "folded";

    /** The attachments, where they are pieces of one certificate. */
    static final String PROOFS = "proofs";

    private static final List<String> LOGS = List.of(ORDER, OPEN, FOLDED, PROOFS);

    /** Ends the name of a file that is about to replace another, after a retry. */
    private static final String SPLICED = ".retried";

    /** What may follow the output's name in that of a file beside it. */
    static final String ENDINGS = "(\\.(resume|order|open|folded|proofs|parts))?(\\.retried)?(\\.tmp)?";

    Path of(String name) {
        return switch (name) {
            case OUTPUT -> output;
            case CERTIFICATES -> Objects.requireNonNull(certificates);
            default -> beside(output, "." + name);
        };
    }

    /** The way from the output to the certificates, which stays when they move together; or the empty string. */
    String wayToCertificates() {
        return certificates == null
                ? ""
                : output.toAbsolutePath()
                        .normalize()
                        .resolveSibling("")
                        .relativize(certificates.toAbsolutePath().normalize())
                        .toString();
    }

    public Path state() {
        return beside(output, ".resume");
    }

    /** The files that a retry may replace, the state last. */
    List<Path> all() {
        return Stream.concat(LOGS.stream().map(this::of), Stream.of(output, certificates, state()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Where finished work waits for its turn. */
    Path parts() {
        return beside(output, ".parts");
    }

    /** A copy of the last output that was held back until the state named it. */
    Path held() {
        return parts().resolve("held");
    }

    /** The files of a retry, which is a run of its own. */
    RunFiles retry() {
        return new RunFiles(parts().resolve("retry"), certificates == null ? null : parts().resolve("retry.cert"));
    }

    static Path spliced(Path file) throws IOException {
        return beside(Files.exists(file) ? file.toRealPath() : file, SPLICED);
    }

    private static Path beside(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    /** Whether this is one of the run's files, or lies among its parts. */
    public boolean owns(Path file) {
        for (Path place = file.toAbsolutePath(); place != null; place = place.getParent()) {
            String name = String.valueOf(place.getFileName());
            String stem = String.valueOf(output.getFileName());
            if (name.startsWith(stem)
                    && name.substring(stem.length()).matches(ENDINGS)
                    && OutputPaths.same(place.resolveSibling(stem), output)) {
                return true;
            }
        }
        return OutputPaths.same(file, output) || (certificates != null && OutputPaths.same(file, certificates));
    }

    /** Removes the work that waited, and its directory unless something else is in it. */
    void deleteParts() throws IOException {
        Path directory = parts();
        if (!Files.isDirectory(directory)) {
            return;
        }
        retry().deleteParts();
        try (DirectoryStream<Path> entries =
                Files.newDirectoryStream(directory, "{part-,behind-,aside-,retry,held}*")) {
            for (Path entry : entries) {
                Files.delete(entry);
            }
            Files.delete(directory);
        } catch (DirectoryNotEmptyException others) {
            // They are the user's.
        } catch (IOException e) {
            throw new WriteFailure(directory, e);
        }
    }

    /** Removes all that is not results, but for the state. */
    void deleteWork() throws IOException {
        deleteParts();
        for (Path file : all()) {
            Files.deleteIfExists(spliced(file));
        }
        for (String log : LOGS) {
            Files.deleteIfExists(of(log));
        }
    }
}
