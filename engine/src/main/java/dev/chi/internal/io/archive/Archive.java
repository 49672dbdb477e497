package dev.chi.internal.io.archive;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The files of a zip or tar archive that are not hidden, numbered from 0 in the archive's own order. */
public interface Archive extends Closeable {
    /** The file with this number, or null past the last. A tar archive only moves forward, which ends the file before. */
    @Nullable
    Member member(int index) throws IOException;
}
