package dev.chi.internal.io.metis;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * One graph whose line i lists the neighbors of vertex i, below a {@link MetisHeader}. The format has no mark of its own,
 * so all that it promises is checked: the number of lines, the number of edges, and that each is listed from both ends.
 */
public final class MetisParser implements EntryParser {
    private final LineInput input;
    private final Words words;
    private long arcs;

    public MetisParser(LineInput input) {
        this.input = input;
        this.words = new Words(input);
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        if (!MetisHeader.seek(words)) {
            return null;
        }
        long line = input.line;
        MetisHeader header = MetisHeader.parse(words);
        if (header == null) {
            throw new BadInput("expected the header of METIS, \"N M [FMT [NCON]]\", found " + input.quoteLine());
        }
        input.limits.checkVertices(header.vertices());
        input.limits.checkEdges(header.edges());
        if (header.leading() > 0 || header.edgeWeights()) {
            input.warnings.weight(line);
        }
        GraphBuilder builder = Graph.builder((int) header.vertices());
        int listed = 0;
        for (; listed < header.vertices() && MetisHeader.nextVertex(words); listed++) {
            int vertex = listed;
            if (!header.readNeighbors(words, neighbor -> join(builder, vertex, neighbor))) {
                throw new BadInput(
                        "expected the neighbors of vertex " + (vertex + 1) + ", from 1 to " + header.vertices()
                                + " and with the weights that the METIS header announces, found " + input.quoteLine());
            }
        }
        if (MetisHeader.seek(words)) {
            throw new BadInput("the METIS header declares " + header.vertices() + " vertices, but more lines follow");
        }
        Graph graph = builder.build();
        boolean mutual = arcs == 2 * graph.size();
        if (listed < header.vertices() && !(mutual && header.edges() == graph.size())) {
            // An editor may have dropped the blank lines of the last vertices, which loses nothing.
            input.reportCount(
                    line, "the METIS header declares " + header.vertices() + " vertices", header.vertices(), listed);
        } else if (!mutual) {
            throw new BadInput(
                    line,
                    "METIS lists each edge once from each end, but " + graph.size() + " edges have " + arcs
                            + " entries");
        } else if (header.edges() != graph.size() && header.edges() != arcs) {
            input.reportCount(
                    line, "the METIS header declares " + header.edges() + " edges", header.edges(), graph.size());
        }
        return new Entry.Parsed(line, graph, null, input.recordText());
    }

    private void join(GraphBuilder builder, int vertex, int neighbor) {
        if (vertex == neighbor) {
            input.warnings.loop(input.line);
        } else {
            input.limits.checkEdges(++arcs / 2);
            builder.addEdge(vertex, neighbor);
        }
    }
}
