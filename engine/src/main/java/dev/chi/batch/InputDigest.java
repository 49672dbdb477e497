package dev.chi.batch;

import dev.chi.format.Entry;
import dev.chi.format.Lines;
import dev.chi.graph.Graph;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/** A checksum of a sequence of records, which does not depend on how they were cut into blocks. */
final class InputDigest {
    private final CRC32C crc = new CRC32C();

    void add(Parcel parcel, int from, int to) {
        if (parcel.block() instanceof Lines lines) {
            crc.update(lines.bytes(), from, to - from);
        } else if (parcel.block() instanceof Entry.Parsed parsed) {
            add(parsed.graph());
            if (parsed.labels() != null) {
                crc.update(String.join("\n", parsed.labels()).getBytes(StandardCharsets.UTF_8));
            }
        } else {
            crc.update('!');
        }
    }

    long value() {
        return crc.getValue();
    }

    private void add(Graph graph) {
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * (graph.maxDegree() + 1));
        crc.update('#');
        for (int v = 0; v < graph.order(); v++) {
            row.clear().putInt(graph.degree(v));
            for (int rank = 0; rank < graph.degree(v); rank++) {
                row.putInt(graph.neighbor(v, rank));
            }
            crc.update(row.flip());
        }
    }
}
