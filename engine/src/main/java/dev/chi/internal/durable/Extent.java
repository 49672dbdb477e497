package dev.chi.internal.durable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The first bytes of a file, known by their number and their CRC-32C. */
public record Extent(long bytes, long crc) {
    static final Extent EMPTY = new Extent(0, 0);

    /** Whether the file still starts with these bytes. */
    public boolean starts(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (FileChannel file = FileChannel.open(path)) {
            return starts(file, new CRC32C());
        }
    }

    /** As {@link #starts(Path)}, and adds the bytes to a fresh checksum. */
    boolean starts(FileChannel file, CRC32C checksum) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Output.BUFFER_BYTES);
        for (long at = 0; at < bytes; at += buffer.limit()) {
            if (file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), bytes - at)), at) < 0) {
                return false;
            }
            checksum.update(buffer.flip());
        }
        return checksum.getValue() == crc;
    }
}
