package dev.chi.internal.io.dimacs;

import dev.chi.format.Entry;
import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.RecordText;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.words.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The DIMACS challenge's {@code .b} files: a line with the length of a text preamble, that preamble, and then row i of
 * the adjacency matrix's lower triangle in i / 8 + 1 bytes, highest bit first.
 */
public final class BinaryDimacsParser implements EntryParser {
    private static final Pattern LENGTH = Pattern.compile(" *+(\\d{1,5})\n(?=[cp]\\s)");
    private static final Pattern PROBLEM = Pattern.compile("(?m)^p\\s++[a-z]++\\s++\\d++\\s++\\d++");

    private final LineInput input;
    private boolean done;

    public BinaryDimacsParser(LineInput input) {
        this.input = input;
    }

    public static boolean recognises(Sample sample) {
        String text = new String(sample.bytes(), StandardCharsets.ISO_8859_1);
        Matcher length = LENGTH.matcher(text);
        if (!length.lookingAt()) {
            return false;
        }
        int end = Math.min(text.length(), length.end() + Integer.parseInt(length.group(1)));
        return PROBLEM.matcher(text).region(length.end(), end).find()
                && !text.substring(0, end).contains("\ne ");
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        Words words = new Words(input);
        int length = words.nextLine() ? (int) words.number() : 0;
        int from = take(length);
        LineInput preamble = input.replay(Arrays.copyOfRange(input.bytes, from, from + length));
        DimacsParser.Problem problem = new DimacsParser(preamble).readProblem();
        if (problem == null) {
            throw new BadInput("the preamble has no line \"p edge VERTICES EDGES\"");
        }
        GraphBuilder builder = Graph.builder(problem.order());
        long edges = 0;
        for (int v = 0; v < problem.order(); v++) {
            int row = take(v / 8 + 1);
            for (int u = 0; u <= v; u++) {
                if ((input.bytes[row + u / 8] & (0x80 >> (u % 8))) == 0) {
                    continue;
                }
                if (u == v) {
                    input.warnings.loop(0);
                } else {
                    input.limits.checkEdges(++edges);
                    builder.addEdge(u, v);
                }
            }
            input.markProgress();
        }
        if (input.position < input.limit || input.fill()) {
            throw new BadInput(0, "the binary matrix goes on past its " + problem.order() + " vertices");
        }
        Graph graph = builder.build();
        String text = input.options.keepText() ? RecordText.of(graph, null, OutputFormat.DIMACS) : null;
        return new Entry.Parsed(problem.line(), graph, null, text);
    }

    /** Consumes bytes, and returns where they start in the input's buffer. */
    private int take(int count) {
        while (input.limit - input.position < count) {
            if (!input.fill()) {
                throw new BadInput(0, "truncated: the binary matrix ends before its last row");
            }
        }
        input.position += count;
        return input.position - count;
    }
}
