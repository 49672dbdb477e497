package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Lookahead;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A zip archive. Commons Compress reads its directory, and the JDK each file, since it verifies their checksums. */
public final class Zip implements Archive {
    private final List<Member> members = new ArrayList<>();
    private final Set<String> paths = new HashSet<>();
    private int next;

    private interface Stored {
        InputStream open() throws IOException;
    }

    private Zip(SeekableByteChannel channel, Stored stored) throws IOException {
        try (channel;
                ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(channel)
                        .setIgnoreLocalFileHeader(true)
                        .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                paths.add(entry.getName());
                String name =
                        entry.isDirectory() || entry.isUnixSymlink() ? null : Signatures.visibleName(entry.getName());
                if (name != null) {
                    members.add(new Member(name, () -> open(stored, entry)));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    "the zip archive or workbook is truncated or damaged: its directory cannot be read", e);
        }
    }

    public static Zip of(byte[] bytes) throws IOException {
        return new Zip(new SeekableInMemoryByteChannel(bytes), () -> new ByteArrayInputStream(bytes));
    }

    static @Nullable List<Member> list(Path file) throws IOException {
        Zip zip = new Zip(Files.newByteChannel(file), () -> Files.newInputStream(file));
        return zip.isWorkbook() || zip.isOtherDocument() ? null : zip.members;
    }

    public boolean isWorkbook() {
        return paths.contains("[Content_Types].xml")
                && paths.stream().anyMatch(path -> path.startsWith("xl/") && path.endsWith("workbook.xml"));
    }

    /** Whether this is a file of an office program, which only happens to be a zip archive. */
    public boolean isOtherDocument() {
        return paths.contains("[Content_Types].xml") || (paths.contains("mimetype") && paths.contains("content.xml"));
    }

    private static Member.Content open(Stored stored, ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new IOException("this file of the archive is encrypted; unpack it first");
        }
        InputStream file = stored.open();
        try {
            file.skipNBytes(entry.getLocalHeaderOffset());
            Lookahead counted = new Lookahead(new BufferedInputStream(file));
            ZipInputStream zip = new ZipInputStream(counted, StandardCharsets.ISO_8859_1);
            if (zip.getNextEntry() == null) {
                throw new IOException("a file is not where the directory says");
            }
            return new Member.Content(zip, counted::count, () -> {
                zip.close();
                file.close();
            });
        } catch (IOException | RuntimeException e) {
            file.close();
            throw entry.getMethod() == ZipArchiveEntry.STORED || entry.getMethod() == ZipArchiveEntry.DEFLATED
                    ? Archive.damaged(e)
                    : new IOException(
                            "this file of the archive is packed with another method than deflate; unpack it first", e);
        }
    }

    @Override
    public @Nullable Member next() {
        return next < members.size() ? members.get(next++) : null;
    }

    @Override
    public void close() {}
}
