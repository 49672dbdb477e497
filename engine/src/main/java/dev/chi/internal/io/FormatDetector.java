package dev.chi.internal.io;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.dimacs.BinaryDimacsParser;
import dev.chi.internal.io.dimacs.DimacsParser;
import dev.chi.internal.io.dot.DotParser;
import dev.chi.internal.io.gml.GmlParser;
import dev.chi.internal.io.literal.LiteralParser;
import dev.chi.internal.io.matrixmarket.MatrixMarketParser;
import dev.chi.internal.io.metis.MetisParser;
import dev.chi.internal.io.metis.MetisRecogniser;
import dev.chi.internal.io.nauty.NautyParser;
import dev.chi.internal.io.nauty.NautySniffer;
import dev.chi.internal.io.nauty.PlanarCodeParser;
import dev.chi.internal.io.pajek.PajekParser;
import dev.chi.internal.io.table.TableParser;
import dev.chi.internal.io.xml.GraphmlParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the parser for a source from its first lines. The extension decides only what the content leaves open. */
final class FormatDetector {
    private FormatDetector() {}

    static Parser parserFor(LineInput input) {
        int toSkip = input.options.skipLines();
        while (toSkip > 0 && input.nextLine()) {
            toSkip--;
        }
        InputFormat format = input.options.format();
        if (format == InputFormat.PLANAR_CODE || (format == InputFormat.AUTO && PlanarCodeParser.recognises(input))) {
            return new PlanarCodeParser(input);
        }
        boolean nauty = format == InputFormat.GRAPH6
                || format == InputFormat.SPARSE6
                || (format == InputFormat.AUTO && NautySniffer.recognises(input));
        return nauty ? new NautyParser(input) : OtherFormats.parserFor(input, format);
    }

    /** A class of its own, so that a stream of graph6 loads none of it. */
    private static final class OtherFormats {
        private static final String GAP = "[\\s,;\"\\u00A0]++";
        private static final Pattern PROBLEM_LINE = Pattern.compile("(?i)\"?p" + GAP + "(edges?|col|graph" + GAP
                + "\\d++|clq|clique|band|tw|td|ds|sp|max|min|asn|w?cnf)" + GAP + "\\d.*");
        private static final Pattern EDGE_LINE = Pattern.compile("(?i)e" + GAP + "\\d++" + GAP + "\\d.*");
        private static final Pattern UCINET = Pattern.compile("dl[\\s,]++n[rc]?\\s*+=");
        private static final Pattern TILDES = Pattern.compile("[A-Za-z]++(~[A-Za-z]++){1,50}+");
        private static final Pattern PLAIN_ROW = Pattern.compile("\\d++[\\s:][\\d\\s.]*+|[^,;\t]++[,;\t].++");
        private static final Pattern COMMENT_LINE = Pattern.compile("(?is)c(\\s.*)?");
        private static final Map<InputFormat, Pattern> OPENINGS = Map.of(
                InputFormat.GML,
                Pattern.compile(
                        "((creator|version|comment)\\s[^\n]*+\n){0,3}graph\\s*+\\[\\s*+((?!range\\[)[a-z]\\w*+[\\s\\[]++[^\\s<-]|])"),
                InputFormat.PAJEK,
                Pattern.compile("([^\n]*+\n){0,12}\\*(vertices[\\s,;]++\\d|network\\b)"));

        private static final Set<String> NAUTY_EXTENSIONS = Set.of("g6", "s6", "d6", "graph6", "sparse6");
        private static final Set<String> DIMACS_EXTENSIONS = Set.of("col", "clq", "dimacs");
        private static final Set<String> SHEET_EXTENSIONS = Set.of("csv", "tsv");
        private static final int LONGEST_LIKELY_NAME = 200;

        static Parser parserFor(LineInput input, InputFormat requested) {
            Sample sample = new Sample(input);
            if ((requested == InputFormat.AUTO || requested == InputFormat.DIMACS)
                    && BinaryDimacsParser.recognises(sample)) {
                return new BinaryDimacsParser(input);
            }
            if (sample.extension().equals("mc")) {
                throw new BadInput(0, "this is multicode, which Chi does not read; download the graph as graph6");
            }
            ForeignFormats.refuseBinary(sample);
            InputFormat format = requested == InputFormat.AUTO ? detect(sample) : requested;
            return switch (format) {
                case GRAPH6, SPARSE6 -> new NautyParser(input);
                case PLANAR_CODE -> new PlanarCodeParser(input);
                case DIMACS -> new DimacsParser(input);
                case MATRIX_MARKET -> new MatrixMarketParser(input);
                case GRAPHML, GEXF -> new GraphmlParser(input);
                case METIS -> new MetisParser(input);
                case PAJEK -> new PajekParser(input);
                case DOT -> new DotParser(input);
                case GML -> new GmlParser(input);
                case LITERAL -> new LiteralParser(input, sample);
                case AUTO, EDGE_LIST, ADJACENCY_MATRIX, ADJACENCY_LIST, GROUPS -> tableParser(input, sample, format);
            };
        }

        /** The rows of a layout may also come as a Matrix Market matrix, or as lists in brackets. */
        private static Parser tableParser(LineInput input, Sample sample, InputFormat format) {
            ReadOptions options = input.options;
            if (hasBanner(sample) && (format == InputFormat.GROUPS || format == InputFormat.ADJACENCY_MATRIX)) {
                return new MatrixMarketParser(input);
            }
            if (options.separator() == null
                    && !Dialect.hasTupleNames(sample.content())
                    && LiteralParser.recognises(sample.content())) {
                return new LiteralParser(input, sample);
            }
            if (format == InputFormat.AUTO
                    && options.header() == null
                    && options.columns().isEmpty()
                    && MetisRecogniser.recognises(input, sample)) {
                input.warnings.readAs(options, "METIS: the neighbors of one vertex on each line");
                return new MetisParser(input);
            }
            return new TableParser(input, sample);
        }

        private static boolean hasBanner(Sample sample) {
            return sample.lines().stream().limit(10).anyMatch(MatrixMarketParser::isBanner);
        }

        /** AUTO stands for some kind of table. */
        private static InputFormat detect(Sample sample) {
            List<String> content = sample.content();
            if (hasBanner(sample)) {
                return InputFormat.MATRIX_MARKET;
            }
            if (DotParser.recognises(sample.replay())) {
                return InputFormat.DOT;
            }
            if (content.isEmpty()) {
                return InputFormat.AUTO;
            }
            String head = ForeignFormats.head(sample);
            for (Map.Entry<InputFormat, Pattern> opening : OPENINGS.entrySet()) {
                if (opening.getValue().matcher(head).lookingAt()) {
                    return opening.getKey();
                }
            }
            ForeignFormats.refuseText(sample);
            if (UCINET.matcher(head).lookingAt()) {
                throw new BadInput(0, "this is UCINET's DL, which Chi does not read; export the graph as an edge list");
            }
            String first = content.get(0).toLowerCase(Locale.ROOT);
            if (ForeignFormats.isXml(first)) {
                return InputFormat.GRAPHML;
            }
            if (count(content, PROBLEM_LINE) > 0 || 2 * count(content, EDGE_LINE) > content.size()) {
                return InputFormat.DIMACS;
            }
            if (LiteralParser.recognises(content)) {
                return InputFormat.AUTO;
            }
            String extension = sample.extension();
            if (count(content, COMMENT_LINE) == content.size()
                    && content.stream().anyMatch(line -> line.split("\\s+", 4).length != 2)
                    && !sample.isComplete()) {
                return InputFormat.DIMACS;
            }
            // One column of names has only the characters of graph6, too.
            boolean names = first.length() <= LONGEST_LIKELY_NAME
                    && (SHEET_EXTENSIONS.contains(extension)
                            || (!NAUTY_EXTENSIONS.contains(extension)
                                    && 2 * count(content, TILDES) > content.size() + 1));
            if (!names && NautySniffer.resembles(content)) {
                return InputFormat.GRAPH6;
            }
            if (extension.equals("mtx")) {
                return InputFormat.MATRIX_MARKET;
            }
            if (extension.equals("gml") || extension.equals("gv") || extension.equals("dot")) {
                return extension.equals("gml") ? InputFormat.GML : InputFormat.DOT;
            }
            InputFormat named = NAUTY_EXTENSIONS.contains(extension)
                    ? InputFormat.GRAPH6
                    : DIMACS_EXTENSIONS.contains(extension)
                            ? InputFormat.DIMACS
                            : extension.equals("graphml") ? InputFormat.GRAPHML : InputFormat.AUTO;
            // Two words of junk would pass for an edge, so only a plain table overrules these extensions.
            List<String> rows = content.subList(1, content.size());
            return named == InputFormat.AUTO || (!rows.isEmpty() && count(rows, PLAIN_ROW) == rows.size())
                    ? InputFormat.AUTO
                    : named;
        }

        private static long count(List<String> lines, Pattern pattern) {
            return lines.stream()
                    .filter(line -> pattern.matcher(line).matches())
                    .count();
        }
    }
}
