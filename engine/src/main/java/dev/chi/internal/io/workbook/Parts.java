package dev.chi.internal.io.workbook;

import dev.chi.internal.io.bytes.LineInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** What the library leaves out of a workbook's parts: how large they unpack, and which cells are merged. */
final class Parts {
    private static final Pattern MERGE =
            Pattern.compile("<(?:\\w++:)?mergeCell\\s++ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w++:)?Relationship\\s[^<>]*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s(Id|Target)=[\"']([^\"']*+)");

    /** A cell whose address is not up to three letters and a row. The library would pad its row to any column. */
    private static final Pattern FAR_CELL =
            Pattern.compile("<(?:\\w++:)?c\\s(?:[^<>]*?\\s)?r\\s*+=\\s*+[\"'](?!\\$?[A-Za-z]{1,3}\\$?\\d++[\"'])");

    /** Cells of one column that are merged from row {@code top} to row {@code bottom}. The column counts from 0. */
    record Merge(int column, int top, int bottom) {}

    private final Map<String, List<Merge>> merges = new HashMap<>();
    private final Map<String, String> targets = new HashMap<>();

    private boolean styles;

    /** Reads every part once, and so refuses what unpacks past the limit before the library holds any of it. */
    Parts(byte[] workbook, long limit) throws IOException {
        long left = limit;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    styles |= entry.getName().endsWith("styles.xml");
                    left -= scan(entry.getName(), in, left);
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("a part has the wrong checksum");
                    }
                }
            }
        }
    }

    /** Reads a part in pieces that each end before a tag, and returns its length. */
    private long scan(String name, InputStream in, long limit) throws IOException {
        long length = 0;
        String carried = "";
        for (byte[] bytes = in.readNBytes(LineInput.CHUNK); bytes.length > 0; bytes = in.readNBytes(LineInput.CHUNK)) {
            length += bytes.length;
            if (length > limit) {
                throw Workbook.tooLarge();
            }
            String text = carried + new String(bytes, StandardCharsets.ISO_8859_1);
            int open = text.lastIndexOf('<');
            boolean unfinished = open >= 0 && text.indexOf('>', open) < 0 && text.length() - open < LineInput.CHUNK;
            carried = unfinished ? text.substring(open) : "";
            if (FAR_CELL.matcher(text)
                    .region(0, text.length() - carried.length())
                    .find()) {
                throw new IOException("a cell has an impossible address");
            }
            if (name.endsWith("workbook.xml.rels")) {
                RELATIONSHIP.matcher(text).results().forEach(tag -> addTarget(tag.group()));
            } else if (text.contains("mergeCell")) {
                MERGE.matcher(text)
                        .results()
                        .forEach(merge -> merges.computeIfAbsent(lastPart(name), part -> new ArrayList<>())
                                .add(new Merge(
                                        merge.group(1).chars().reduce(0, (column, c) -> 26 * column + c - 'A' + 1) - 1,
                                        Integer.parseInt(merge.group(2)),
                                        Integer.parseInt(merge.group(3)))));
            }
        }
        return length;
    }

    private void addTarget(String tag) {
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE.matcher(tag).results().forEach(attribute -> attributes.put(attribute.group(1), attribute.group(2)));
        targets.put(attributes.getOrDefault("Id", ""), lastPart(attributes.getOrDefault("Target", "")));
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    boolean hasStyles() {
        return styles;
    }

    /** The merges that span rows in the sheet with this id, from the top. */
    List<Merge> merges(String sheetId) {
        return merges.getOrDefault(targets.getOrDefault(sheetId, ""), List.of()).stream()
                .filter(merge -> merge.bottom() > merge.top())
                .sorted(Comparator.comparingInt(Merge::top))
                .toList();
    }
}
