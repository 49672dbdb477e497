package dev.chi.internal.io.workbook;

import dev.chi.internal.io.bytes.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML parts of a workbook. Namespaces are ignored, so strict workbooks read alike. */
final class Parts {
    /** Takes each element of a part as it opens. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final Map<String, byte[]> parts = new HashMap<>();
    private long left;

    /** {@code limit} bounds the bytes that the parts unpack to, and again those of the text that is made of them. */
    Parts(byte[] workbook, long limit) throws IOException {
        left = Math.min(limit, Integer.MAX_VALUE - 9);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().matches("(?is).*\\.(xml|rels)")) {
                    parts.put(key(entry.getName()), unpack(zip, entry));
                }
            }
        }
        left = limit;
    }

    private byte[] unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) left + 1);
            spend(bytes.length);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("a part has the wrong checksum");
            }
            return bytes;
        }
    }

    /** Links name a part from the folder of the workbook, or from the top. */
    private static String key(String path) {
        return path.toLowerCase(Locale.ROOT).replaceFirst("^(/?xl/|\\./)", "");
    }

    void spend(long bytes) {
        left -= bytes;
        if (left < 0) {
            throw BadInput.fatal(0, "the workbook unpacks past the limit; save the sheet as CSV");
        }
    }

    /** Walks a part. False if there is none of this name. */
    boolean walk(String name, Visitor visitor) throws XMLStreamException {
        byte[] bytes = parts.get(key(name));
        if (bytes == null) {
            return false;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Given bytes, the parser would print its complaints about them.
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        int mark = bytes.length > 2 && bytes[0] == (byte) 0xEF ? 3 : 0;
        Reader text = new InputStreamReader(
                new ByteArrayInputStream(bytes, mark, bytes.length),
                wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        for (XMLStreamReader xml = factory.createXMLStreamReader(text); xml.hasNext(); ) {
            if (xml.next() == XMLStreamReader.DTD) {
                throw new XMLStreamException("a part has a document type");
            }
            if (xml.isStartElement()) {
                visitor.visit(xml.getLocalName(), xml);
            }
        }
        return true;
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of a string, which may come in runs and with a guide to its pronunciation. */
    static String string(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
            phonetic |= xml.isStartElement() && xml.getLocalName().equals("rPh");
            if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.toString().replace("_x000D_", "");
    }
}
