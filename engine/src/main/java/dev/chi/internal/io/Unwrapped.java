package dev.chi.internal.io;

import dev.chi.format.ReadOptions;
import dev.chi.internal.io.archive.Archive;
import dev.chi.internal.io.archive.Signatures;
import dev.chi.internal.io.archive.Tar;
import dev.chi.internal.io.archive.Zip;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Lookahead;
import dev.chi.internal.io.bytes.Utf8Stream;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.workbook.Workbook;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a stream holds once its compression, its encoding and a workbook around it are taken off: either lines, or the
 * files of an archive.
 *
 * @param untouched whether the lines are the stored bytes themselves
 * @param growth roughly the length of the text over that of the stored bytes
 */
record Unwrapped(@Nullable LineInput lines, @Nullable Archive archive, boolean untouched, int growth) {
    /** A text's usual length over its compressed size. */
    static final int PACKING = 4;

    /**
     * @param packed counts the bytes read from the archive that the stream is a member of, if it is one
     * @param opened receives what must be closed
     */
    @SuppressWarnings("ReferenceEquality")
    static Unwrapped of(
            String name,
            Lookahead raw,
            @Nullable LongSupplier packed,
            ReadOptions options,
            Limits limits,
            Deque<Closeable> opened)
            throws IOException {
        InputStream unpacked = Decompression.open(raw);
        opened.push(unpacked);
        boolean compressed = unpacked != raw;
        Lookahead plain = compressed ? new Lookahead(unpacked) : raw;
        LongSupplier stored = packed != null || !compressed ? packed : raw;
        if (Signatures.isZip(plain)) {
            return Containers.zip(name, plain, stored == null ? raw : stored, options, limits, opened);
        }
        if (Signatures.isTar(plain)) {
            return Containers.tar(plain, stored == null ? raw : stored);
        }
        InputStream text = Utf8Stream.open(plain, options.encoding());
        return new Unwrapped(
                new LineInput(name, text, stored, options, limits), null, text == raw, compressed ? PACKING : 1);
    }

    /** A class of its own, so that plain text loads none of it. */
    private static final class Containers {
        static Unwrapped tar(InputStream plain, LongSupplier stored) throws IOException {
            return new Unwrapped(null, new Tar(plain, stored, () -> {}), false, PACKING);
        }

        /** A zip archive has its directory at its end, so a stream of one is held in memory. */
        static Unwrapped zip(
                String name,
                InputStream plain,
                LongSupplier stored,
                ReadOptions options,
                Limits limits,
                Deque<Closeable> opened)
                throws IOException {
            long before = stored.getAsLong();
            byte[] bytes = plain.readNBytes(limits.lineBytes() + 1);
            long limit = limits.unpacked(Math.min(bytes.length, stored.getAsLong() - before + LineInput.CHUNK));
            if (bytes.length > Math.min(limit, limits.lineBytes())) {
                throw BadInput.fatal(
                        0,
                        "the workbook or zip archive is over the limit of " + limits.lineSize()
                                + ", or unpacks past the limit; save the sheet as CSV, or name a file that ends in .zip");
            }
            Zip zip = Zip.of(bytes);
            opened.push(zip);
            if (zip.isWorkbook()) {
                return workbook(name, bytes, limit, options, limits);
            }
            if (zip.isDocument()) {
                throw BadInput.fatal(
                        0,
                        "this is an office document (.ods, .xlsb, .docx) that Chi does not read; save the sheet as .xlsx or CSV");
            }
            return new Unwrapped(null, zip, false, PACKING);
        }

        private static Unwrapped workbook(String name, byte[] bytes, long limit, ReadOptions options, Limits limits)
                throws IOException {
            Workbook.SheetText sheet = Workbook.read(bytes, options.sheet(), limit);
            if (!sheet.note().isEmpty()) {
                Warnings.note(options, name, sheet.note());
            }
            ReadOptions asText = sheet.cells() ? options.withSeparator(',') : options;
            return new Unwrapped(
                    new LineInput(
                            name,
                            new ByteArrayInputStream(sheet.text().getBytes(StandardCharsets.UTF_8)),
                            null,
                            asText,
                            limits),
                    null,
                    false,
                    2 * PACKING);
        }
    }
}
