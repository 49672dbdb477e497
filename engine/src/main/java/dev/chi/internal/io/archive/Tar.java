package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.Lookahead;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A cursor over a tar archive, which only moves forward. Links and devices are no files. */
public final class Tar implements Archive {
    /** Far more than the long names and attributes of one file take. */
    private static final int MOST_HEADER_BYTES = 1 << 18;

    private static final int RECORD = 512;

    private final HeaderLimit limit;
    private final TarArchiveInputStream tar;
    private final LongSupplier packed;
    private final Closeable owner;
    private int passed;

    /** {@code packed} counts the bytes read from the archive as it is stored. */
    public Tar(InputStream plain, LongSupplier packed, Closeable owner) {
        this.limit = new HeaderLimit(plain);
        this.tar = new TarArchiveInputStream(limit, StandardCharsets.UTF_8.name());
        this.packed = packed;
        this.owner = owner;
    }

    private static @Nullable Tar open(Path file) throws IOException {
        InputStream stored = Files.newInputStream(file);
        try {
            Lookahead raw = new Lookahead(stored);
            InputStream unpacked = Decompression.open(raw);
            Lookahead plain = new Lookahead(unpacked);
            Tar tar = new Tar(new BufferedInputStream(plain), raw::count, () -> {
                unpacked.close();
                stored.close();
            });
            if (Signatures.isTar(plain)) {
                return tar;
            }
            tar.close();
            return null;
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    static @Nullable List<Member> list(Path file) throws IOException {
        try (Tar tar = open(file)) {
            if (tar == null) {
                return null;
            }
            List<Member> members = new ArrayList<>();
            Cursors cursors = new Cursors(file);
            for (Member member = tar.next(); member != null; member = tar.next()) {
                int index = members.size();
                members.add(new Member(member.name(), () -> cursors.open(index)));
                cursors.last = Signatures.isDocument(member.name()) ? cursors.last : index;
            }
            return members;
        }
    }

    @Override
    public @Nullable Member next() throws IOException {
        try {
            for (TarArchiveEntry entry = nextEntry(); entry != null; entry = nextEntry()) {
                boolean file = entry.isFile()
                        && !entry.isDirectory()
                        && !entry.isSymbolicLink()
                        && !entry.isLink()
                        && !entry.isFIFO()
                        && !entry.isCharacterDevice()
                        && !entry.isBlockDevice();
                String name = file ? Signatures.visibleName(entry.getName()) : null;
                if (entry.isSparse()) {
                    throw new IOException("it has a sparse file");
                }
                if (name != null) {
                    passed++;
                    return new Member(name, () -> new Member.Content(tar, packed, () -> {}));
                }
            }
            return null;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library recurses on each of a run of extended headers.
            throw Archive.damaged(
                    e instanceof Exception cause ? cause : new IOException("its headers nest too deeply"));
        }
    }

    private @Nullable TarArchiveEntry nextEntry() throws IOException {
        if (tar.getCurrentEntry() != null && !tar.getCurrentEntry().isDirectory()) {
            tar.transferTo(OutputStream.nullOutputStream());
        }
        limit.left = MOST_HEADER_BYTES;
        TarArchiveEntry entry = tar.getNextEntry();
        limit.left = Long.MAX_VALUE;
        return entry;
    }

    @Override
    public void close() throws IOException {
        owner.close();
    }

    /** Keeps the library from gathering a header of any length, and from taking a cut for the end. */
    private static final class HeaderLimit extends FilterInputStream {
        long left = Long.MAX_VALUE;
        private boolean endSeen;

        HeaderLimit(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            left -= Math.max(0, read);
            if (left < 0) {
                throw new IOException("a header is over the limit of " + Limits.size(MOST_HEADER_BYTES));
            }
            if (read < 0 && !endSeen) {
                throw new EOFException();
            }
            endSeen |= left < MOST_HEADER_BYTES
                    && length == RECORD
                    && read > 0
                    && Arrays.equals(into, offset, offset + read, new byte[read], 0, read);
            return read;
        }

        @Override
        public boolean markSupported() {
            return false;
        }
    }

    /** The idle cursors of one file, so that opening its members in turn reads it once for each thread, and not each member. */
    private static final class Cursors {
        private static final int MOST_IDLE = 8;

        private final Path file;
        private final List<Tar> idle = new ArrayList<>();
        private int last;
        private boolean finished;

        Cursors(Path file) {
            this.file = file;
        }

        Member.Content open(int index) throws IOException {
            Tar taken = take(index);
            Tar cursor = taken != null ? taken : Tar.open(file);
            if (cursor == null) {
                throw new IOException("the archive has changed");
            }
            try {
                while (cursor.passed <= index) {
                    if (cursor.next() == null) {
                        throw new IOException("the archive has changed");
                    }
                }
            } catch (IOException e) {
                cursor.close();
                throw e;
            }
            AtomicBoolean closed = new AtomicBoolean();
            return new Member.Content(cursor.tar, cursor.packed, () -> {
                if (!closed.getAndSet(true)) {
                    give(cursor);
                }
            });
        }

        private synchronized @Nullable Tar take(int index) {
            finished = index >= last || (finished && index > 0);
            Tar nearest = idle.stream()
                    .filter(cursor -> cursor.passed <= index)
                    .max(Comparator.comparingInt(cursor -> cursor.passed))
                    .orElse(null);
            idle.remove(nearest);
            return nearest;
        }

        private synchronized void give(Tar cursor) throws IOException {
            idle.add(cursor);
            while (idle.size() > (finished ? 0 : MOST_IDLE)) {
                idle.remove(0).close();
            }
        }
    }
}
