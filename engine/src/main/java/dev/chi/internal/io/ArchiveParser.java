package dev.chi.internal.io;

import dev.chi.format.ReadOptions;
import dev.chi.internal.io.archive.Archive;
import dev.chi.internal.io.archive.Member;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.Parser;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The records of all files in an archive that is read as one source, as it is from a pipe or inside another archive. */
final class ArchiveParser implements Parser, Closeable {
    private static final int DEEPEST = 3;

    private final String name;
    private final Archive archive;
    private final ReadOptions options;
    private final Limits limits;
    private final int depth;
    private int next;
    private @Nullable SourceReader current;

    /** {@code depth} is the number of archives around this one. */
    ArchiveParser(String name, Archive archive, ReadOptions options, Limits limits, int depth) {
        if (depth >= DEEPEST) {
            throw BadInput.fatal(0, "the nesting of archives is over the limit of " + DEEPEST);
        }
        this.name = name;
        this.archive = archive;
        this.options = options;
        this.limits = limits;
        this.depth = depth;
    }

    @Override
    public @Nullable Block nextBlock() {
        while (true) {
            Block block = current == null ? null : current.next();
            if (block != null) {
                return block;
            }
            close();
            Member member;
            try {
                member = archive.member(next++);
            } catch (IOException e) {
                throw BadInput.fatal(0, String.valueOf(e.getMessage()));
            }
            if (member == null) {
                return null;
            }
            current = new SourceReader(name + "/" + member.name(), member, options, limits, depth + 1);
        }
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
