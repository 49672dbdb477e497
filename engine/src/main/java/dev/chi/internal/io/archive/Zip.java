package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.StreamFault;
import dev.chi.internal.io.bytes.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ChecksumInputStream;
import org.jspecify.annotations.Nullable;

/** A zip archive as Commons Compress reads it. Several threads may read its files at once. */
public final class Zip implements Archive {
    private final ZipFile zip;
    private final List<Member> members = new ArrayList<>();

    Zip(SeekableByteChannel channel) throws IOException {
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setCharset("IBM437")
                    .get();
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw new IOException(
                    "the zip archive or workbook is truncated or damaged: its directory cannot be read", e);
        }
        if (zip.getFirstLocalFileHeaderOffset() > 0) {
            zip.close();
            throw new IOException("several zip archives were joined, and only the last could be read; name each");
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.isDirectory() ? null : Signatures.visibleName(path(entry));
            if (name != null) {
                members.add(entry.isUnixSymlink() ? Member.link(name) : new Member(name, () -> open(entry)));
            }
        }
    }

    public static Zip of(byte[] bytes) throws IOException {
        return new Zip(new SeekableInMemoryByteChannel(bytes));
    }

    /** A name without a mark is in code page 437, but macOS and Linux write UTF-8 without saying so. */
    private static String path(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME && Text.isUtf8(raw, 0, raw.length)
                ? Text.decode(raw, 0, raw.length)
                : entry.getName();
    }

    public boolean isWorkbook() {
        return has("[Content_Types].xml")
                && members.stream().anyMatch(member -> member.name().matches("xl/.*workbook\\.xml"));
    }

    /** Whether this is a file of an office program, which only happens to be a zip archive. */
    public boolean isDocument() {
        return has("[Content_Types].xml") || (has("mimetype") && has("content.xml"));
    }

    private boolean has(String path) {
        return zip.getEntry(path) != null;
    }

    private Member.Content open(ZipArchiveEntry entry) throws IOException {
        try {
            InputStream in = zip.getInputStream(entry);
            InputStream checked = ChecksumInputStream.builder()
                    .setInputStream(in)
                    .setChecksum(new CRC32())
                    .setExpectedChecksumValue(entry.getCrc())
                    .get();
            return new Member.Content(checked, ((InputStreamStatistics) in)::getCompressedCount, in);
        } catch (UnsupportedZipFeatureException e) {
            throw new IOException(
                    "this file of the archive is encrypted, or packed in a way that Chi does not read; unpack it first",
                    e);
        } catch (IOException | RuntimeException e) {
            throw StreamFault.of("archive", e);
        }
    }

    @Override
    public @Nullable Member member(int index) {
        return index < members.size() ? members.get(index) : null;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
