package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Makes archives and workbooks. Members are given as a name and then a string or bytes, in turn. */
final class Packing {
    private Packing() {}

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private static byte[] bytes(Writing writing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] content(Object member) {
        return member instanceof byte[] bytes ? bytes : member.toString().getBytes(UTF_8);
    }

    static byte[] zip(Object... members) {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (int i = 0; i < members.length; i += 2) {
                    zip.putNextEntry(new ZipEntry((String) members[i]));
                    zip.write(content(members[i + 1]));
                }
            }
        });
    }

    static byte[] tar(Object... members) {
        return bytes(out -> {
            try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
                tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
                for (int i = 0; i < members.length; i += 2) {
                    TarArchiveEntry entry = new TarArchiveEntry((String) members[i]);
                    entry.setSize(content(members[i + 1]).length);
                    tar.putArchiveEntry(entry);
                    tar.write(content(members[i + 1]));
                    tar.closeArchiveEntry();
                }
            }
        });
    }

    static byte[] gzip(byte[] plain) {
        return bytes(out -> {
            try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
                gzip.write(plain);
            }
        });
    }

    /** The XML of a sheet's rows, given as cells with commas between them. */
    static String rows(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (int row = 0; row < rows.length; row++) {
            xml.append("<row r=\"" + (row + 1) + "\">");
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                String start = "<c r=\"" + (char) ('A' + column) + (row + 1) + "\"";
                if (cells[column].matches("[\\d.E]+")) {
                    xml.append(start + " s=\"0\"><v>" + cells[column] + "</v></c>");
                } else if (!cells[column].isEmpty()) {
                    xml.append(start + " t=\"inlineStr\"><is><t>" + cells[column] + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    /** A workbook whose numbers have one format, given each sheet's name and then its XML. */
    static byte[] workbook(String numberFormat, String... sheets) {
        return zip(workbookParts(numberFormat, sheets).toArray());
    }

    static List<String> workbookParts(String numberFormat, String... sheets) {
        List<String> parts = new ArrayList<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i += 2) {
            list.append("<sheet name=\"" + sheets[i] + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
            links.append("<Relationship Id=\"r" + i + "\" Target=\"worksheets/s" + i + ".xml\"/>");
            parts.addAll(List.of("xl/worksheets/s" + i + ".xml", "<worksheet>" + sheets[i + 1] + "</worksheet>"));
        }
        String type = "<Override ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.addAll(List.of(
                "[Content_Types].xml",
                "<Types>" + type + "sheet.main+xml\" PartName=\"/xl/workbook.xml\"/>" + type
                        + "styles+xml\" PartName=\"/xl/styles.xml\"/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
                        + list + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + links + "</Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode='" + numberFormat
                        + "'/></numFmts><cellXfs><xf numFmtId=\"164\"/></cellXfs></styleSheet>"));
        return parts;
    }
}
