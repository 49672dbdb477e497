package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Lookahead;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of a zip or tar archive, in the archive's own order. */
public interface Archive extends Closeable {
    /** The next file that is not hidden, or null at the end. In a stream of tar, that ends the one before. */
    @Nullable
    Member next() throws IOException;

    /** The files of an archive on disk, which can be opened in any order; or null if the file is no sound archive. */
    static @Nullable List<Member> list(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Signatures.isZip(new Lookahead(in)) ? Zip.list(file) : Tar.list(file);
        } catch (IOException | RuntimeException e) {
            // Reading it as a stream gives the members before the fault, and then the fault.
            return null;
        }
    }

    static IOException damaged(Exception cause) {
        String detail = cause.getMessage() == null
                ? "it ends early"
                : cause.getMessage().replaceAll("\\p{Cc}", "?");
        return new IOException("the archive is truncated or damaged (" + detail + ")", cause);
    }
}
