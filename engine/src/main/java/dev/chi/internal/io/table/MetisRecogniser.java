package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.metis.MetisHeader;
import dev.chi.internal.io.metis.MetisParser;
import dev.chi.internal.io.names.Mutuality;
import dev.chi.internal.io.words.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Recognises METIS: a header, and lines that fit it and name each other in turn. */
final class MetisRecogniser {
    private MetisRecogniser() {}

    static Optional<Candidate> recognise(Table table) {
        LineInput replay = table.sample().replay();
        Words words = new Words(replay);
        MetisHeader header = MetisHeader.seek(words) ? MetisHeader.parse(words) : null;
        if (header == null
                || header.vertices() > Integer.MAX_VALUE
                || table.options().header() != null) {
            return Optional.empty();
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
        fits &= !MetisHeader.seek(words);
        int answered = fits ? Mutuality.answered(lists, false) : -1;
        boolean exact = arcs > 0 && answered == arcs && (arcs == 2 * header.edges() || arcs == header.edges());
        List<Integer> widths = table.rows().stream()
                .skip(1)
                .map(row -> row.filled().size())
                .distinct()
                .toList();
        boolean pairs = widths.equals(List.of(2)) && header.leading() == 0 && !header.edgeWeights();
        boolean ragged = widths.size() > 1 && Collections.max(widths) > 2;
        boolean named = table.sample().extension().matches("metis|graph|chaco|mgraph");
        Candidate.Evidence evidence;
        if (named && (exact || ragged || table.sample().extension().equals("metis"))) {
            evidence = Candidate.Evidence.EXTENSION;
        } else if (exact
                || (answered >= 0
                        && !table.sample().isComplete()
                        && (ragged || answered >= ListRecogniser.CONVINCING))) {
            // The lines of cycles are pairs, and so an edge list too.
            evidence = pairs ? Candidate.Evidence.PAIRS : Candidate.Evidence.SIZE;
        } else if (answered > 0 && ragged) {
            evidence = Candidate.Evidence.PAIRS;
        } else {
            return Optional.empty();
        }
        return Optional.of(new Candidate(
                evidence, "the neighbors of one vertex after another (--input-format metis)", () -> {
                    table.input().warnings.readAs(table.options(), "METIS: the neighbors of one vertex on each line");
                    return new MetisParser(table.input());
                }));
    }
}
