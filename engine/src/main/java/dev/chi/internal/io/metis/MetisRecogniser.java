package dev.chi.internal.io.metis;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.names.Mutuality;
import dev.chi.internal.io.words.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recognises METIS, which has no mark of its own: a header, and lines that fit it and name each other in turn. */
public final class MetisRecogniser {
    /** So many entries that are answered from their other end are no chance. */
    private static final int CONVINCING = 6;

    private MetisRecogniser() {}

    public static boolean recognises(LineInput input, Sample sample) {
        Words words = new Words(sample.replay());
        MetisHeader header = MetisHeader.seek(words) ? MetisHeader.parse(words) : null;
        if (header == null || header.vertices() > Integer.MAX_VALUE) {
            return false;
        }
        Map<String, Set<String>> lists = new HashMap<>();
        long arcs = 0;
        boolean fits = true;
        while (fits && lists.size() < header.vertices() && MetisHeader.nextVertex(words)) {
            Set<String> neighbors = new HashSet<>();
            fits = header.readNeighbors(words, neighbor -> neighbors.add(Integer.toString(neighbor)));
            lists.put(Integer.toString(lists.size()), neighbors);
            arcs += neighbors.size();
        }
        int answered = fits && !MetisHeader.seek(words) ? Mutuality.answered(lists, false) : -1;
        boolean exact = arcs > 0 && answered == arcs && (arcs == 2 * header.edges() || arcs == header.edges());
        List<Integer> widths = sample.content().stream()
                .skip(1)
                .map(line -> line.split("[\\s,;]++", -1).length)
                .distinct()
                .toList();
        boolean ragged = widths.size() > 1 && widths.stream().anyMatch(width -> width > 2);
        if (sample.extension().equals("metis")
                || ((exact || ragged) && sample.extension().matches("m?graph|chaco"))) {
            return true;
        }
        boolean evident =
                exact || (ragged && answered > 0) || (!sample.isComplete() && answered >= (ragged ? 0 : CONVINCING));
        if (evident && widths.equals(List.of(2)) && header.leading() == 0 && !header.edgeWeights()) {
            // The lines of cycles are pairs, and so an edge list too.
            Doubt doubt = new Doubt(
                    1,
                    "the rows can be read in two ways",
                    new Answer(
                            "the neighbors of one vertex after another",
                            options -> options.withFormat(InputFormat.METIS)),
                    new Answer("edges", options -> options.withFormat(InputFormat.EDGE_LIST)));
            throw doubt.refusal(input, doubt.answers(), "");
        }
        return evident;
    }
}
