package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.StreamFault;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.LongSupplier;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** A tar archive as Commons Compress reads it, or several that were joined. Devices and pipes are no files. */
public final class Tar implements Archive {
    /** Far more than the long names and attributes of one file take. */
    private static final int MOST_HEADER_BYTES = 1 << 18;

    private final BoundedInputStream counted;
    private final Entries entries;
    private final LongSupplier packed;
    private final Closeable owner;
    private int passed;

    /** {@code packed} counts the bytes read from the archive as it is stored. */
    public Tar(InputStream plain, LongSupplier packed, Closeable owner) throws IOException {
        this.counted = BoundedInputStream.builder()
                .setInputStream(new BufferedInputStream(plain, LineInput.CHUNK))
                .setAfterRead(this::limitHeader)
                .get();
        this.entries = new Entries(counted);
        this.packed = packed;
        this.owner = owner;
    }

    /** The library would gather a header of any length. */
    private void limitHeader(int unused) throws StreamFault {
        if (counted.getCount() - entries.startOfHeader > MOST_HEADER_BYTES) {
            throw new StreamFault("a header of the archive is over the limit of " + Limits.size(MOST_HEADER_BYTES));
        }
    }

    @Override
    public @Nullable Member member(int index) throws IOException {
        try {
            for (TarArchiveEntry entry = entries.next(); entry != null; entry = entries.next()) {
                if (!entry.isCheckSumOK()) {
                    throw new IOException("a header has the wrong checksum");
                } else if (entry.isSparse()) {
                    throw new StreamFault("the archive has a sparse file; unpack it first");
                }
                boolean other =
                        entry.isDirectory() || entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice();
                String name = other ? null : Signatures.visibleName(entry.getName());
                if (name != null && passed++ == index) {
                    return entry.isSymbolicLink() || entry.isLink()
                            ? Member.link(name)
                            : new Member(name, () -> new Member.Content(entries, packed, () -> {}));
                }
            }
            return null;
        } catch (IOException | RuntimeException e) {
            throw StreamFault.of("archive", e);
        } catch (StackOverflowError e) {
            // The library recurses on each of a run of extended headers.
            throw new IOException("the headers of the archive nest too deeply", e);
        }
    }

    @Override
    public void close() throws IOException {
        owner.close();
    }

    /**
     * Reads on past the zeros that end an archive. The library would stop there, short of a joined archive and of the
     * checksum of a compressed one, and it would take a cut between two files for the end.
     */
    private static final class Entries extends TarArchiveInputStream {
        private final BoundedInputStream counted;
        private long startOfHeader = Long.MAX_VALUE;

        Entries(BoundedInputStream counted) {
            super(counted, "UTF-8");
            this.counted = counted;
        }

        @Nullable
        TarArchiveEntry next() throws IOException {
            if (getCurrentEntry() != null && !getCurrentEntry().isDirectory()) {
                transferTo(OutputStream.nullOutputStream());
            }
            startOfHeader = counted.getCount();
            TarArchiveEntry entry = getNextEntry();
            startOfHeader = Long.MAX_VALUE;
            return entry;
        }

        @Override
        protected byte @Nullable [] readRecord() throws IOException {
            byte[] record = super.readRecord();
            if (record == null) {
                throw new EOFException();
            }
            while (record != null && isEOFRecord(record)) {
                startOfHeader = counted.getCount();
                record = super.readRecord();
            }
            return record;
        }
    }
}
