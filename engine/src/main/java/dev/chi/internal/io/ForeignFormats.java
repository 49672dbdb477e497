package dev.chi.internal.io;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.cells.Sample;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Refuses by name the files that are no format of ours, but that could be misread as a table. */
final class ForeignFormats {
    private static final String SAVE_AS_CSV = "save the sheet as CSV, or unpack the archive";
    private static final String EXPORT = ", which Chi does not read; export the graph as GraphML or an edge list";

    private record Signature(Pattern start, String message) {
        Signature(String start, String message) {
            this(Pattern.compile(start, Pattern.DOTALL), message);
        }
    }

    private static final List<Signature> TEXT = List.of(
            new Signature(
                    "(<\\?xml[^>]*+>\\s*+)?(<!--.{0,500}?-->\\s*+)?<(!doctype\\s+html|html|head|body)\\b",
                    "this is an HTML page, not a graph; download the raw file"),
            new Signature(
                    "version https://git-lfs", "this is a Git LFS pointer, not the graph; fetch it with git lfs pull"),
            new Signature("t # \\d++\nv \\d", "this is a gSpan database" + EXPORT),
            new Signature("leda\\.graph", "this is a LEDA graph" + EXPORT),
            new Signature("\\{\\\\rtf", "this is rich text (RTF); save it as plain text"));

    private ForeignFormats() {}

    static void refuseBinary(Sample sample) {
        byte[] bytes = sample.bytes();
        if (Text.startsWith(bytes, 0, bytes.length, "PK\3\4")) {
            throw new BadInput(0, "this is a zip archive or a workbook (.xlsx, .ods); " + SAVE_AS_CSV);
        }
        if (Text.startsWith(bytes, 0, bytes.length, "\u00D0\u00CF\21\u00E0")) {
            throw new BadInput(0, "this is an Excel workbook (.xls); save the sheet as CSV");
        }
        if (Text.startsWith(bytes, 0, bytes.length, "%PDF-")) {
            throw new BadInput(0, "this is a PDF document, not a graph");
        }
        if (Text.startsWith(bytes, 0, bytes.length, ">>planar_code")) {
            throw new BadInput(0, "this is planar code; plantri writes graph6 with -g");
        }
        if (bytes.length > 262 && Text.startsWith(bytes, 257, bytes.length, "ustar")) {
            throw new BadInput(0, "this is a tar archive; unpack it and name the directory");
        }
        for (byte b : bytes) {
            if (b == 0) {
                throw new BadInput(0, "this is binary data, not a graph; for UTF-16 text, give --encoding");
            }
        }
    }

    static void refuseText(Sample sample) {
        int hash = sample.lines().indexOf("#");
        if (hash > 0 && sample.lines().subList(0, hash).stream().allMatch(line -> line.matches("\\d++( \\D.*)?"))) {
            throw new BadInput(0, "this is the Trivial Graph Format" + EXPORT);
        }
        String head = head(sample);
        for (Signature signature : TEXT) {
            if (signature.start().matcher(head).lookingAt()) {
                throw new BadInput(0, signature.message());
            }
        }
    }

    /** The first lines that are no comments, in lower case. */
    static String head(Sample sample) {
        List<String> lines = sample.content();
        String text = String.join("\n", lines.subList(0, Math.min(lines.size(), 40)));
        return text.substring(0, Math.min(text.length(), 4000)).toLowerCase(Locale.ROOT);
    }

    /** Whether a first line in lower case opens an XML document, and not a row such as {@code <a> <b>}. */
    static boolean isXml(String line) {
        return line.startsWith("<?xml")
                || line.startsWith("<!")
                || line.matches("(?s)<(\\w++:)?(graphml|gexf)\\b.*|<[\\w:]++\\s++[\\w:]++=.*");
    }
}
