package dev.chi.internal.io;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.cells.Sample;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses by name the files that are no format of ours, but that could be misread as a table. */
final class ForeignFormats {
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
            new Signature(
                    "\\+[?-~]++(\n|$)",
                    "this is digraph6 in its old form, which holds directed graphs; Chi colors undirected ones"),
            new Signature(
                    "\\[exams:\\d",
                    "this is an ITC 2007 examination problem, with the students of an exam on each row" + EXPORT),
            new Signature(
                    "\\d++ [a-z]++(,[a-z]++){2,}+(\n|$)",
                    "this is plantri's ASCII code; plantri writes planar code without -a, and graph6 with -g"),
            new Signature(
                    "(\\S++ 0\n){0,30}+\\S++ \\d++\n\\S++ \\{",
                    "this is a multiline adjacency list of NetworkX; write it with write_adjlist"),
            new Signature(
                    "chi[,\t ]++graphs\\b",
                    "these are counts that Chi has saved, not a graph; chi merge adds up such files"),
            new Signature(
                    "source,index,n,m,|\\{\"source\":\"[^\"]*+\",\"index\":",
                    "these are results that Chi has saved, not a graph; chi verify checks them, and chi merge joins them"),
            new Signature("nodedef>", "this is GDF" + EXPORT),
            new Signature("leda\\.graph", "this is a LEDA graph" + EXPORT),
            new Signature("\\{\\\\rtf", "this is rich text (RTF); save it as plain text"));

    private ForeignFormats() {}

    static void refuseBinary(Sample sample) {
        byte[] bytes = sample.bytes();
        if (Text.startsWith(bytes, 0, bytes.length, "\u00D0\u00CF\21\u00E0")) {
            throw new BadInput(0, "this is an old or encrypted Excel workbook (.xls); save the sheet as .xlsx or CSV");
        }
        if (Text.startsWith(bytes, 0, bytes.length, "%PDF-")) {
            throw new BadInput(0, "this is a PDF document, not a graph");
        }
        if (Text.startsWith(bytes, 0, bytes.length, ">>planar_code")) {
            throw new BadInput(0, "this is planar code; leave out --input-format, or give planar-code");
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
        if (isLgl(sample)) {
            throw new BadInput(0, "this is LGL, with each vertex after a # and its neighbors below it" + EXPORT);
        }
        String head = head(sample);
        for (Signature signature : TEXT) {
            if (signature.start().matcher(head).lookingAt()) {
                throw new BadInput(0, signature.message());
            }
        }
    }

    /** Its vertices look like comments, but are named in the rows too. */
    private static boolean isLgl(Sample sample) {
        Set<String> heads = sample.lines().stream()
                .filter(line -> line.matches("# \\S++"))
                .map(line -> line.substring(2))
                .collect(Collectors.toSet());
        return sample.lines().get(0).matches("# \\S++")
                && sample.content().stream().allMatch(line -> line.matches("\\S++( [\\d.eE+-]++)?"))
                && (sample.extension().equals("lgl")
                        || (heads.size() > 1
                                && sample.content().stream().anyMatch(line -> heads.contains(line.split(" ", 2)[0]))));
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
