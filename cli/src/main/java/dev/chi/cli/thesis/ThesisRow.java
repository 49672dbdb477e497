package dev.chi.cli.thesis;

import dev.chi.cli.generate.Family;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the thesis's tables IV.1 to IV.5, as it was printed in 1972.
 *
 * @param parameter the density in table IV.1, s in table IV.5, and otherwise empty
 * @param corneilGraham null where the thesis has a dash; likewise {@code christofides}
 */
record ThesisRow(
        String table,
        int n,
        String parameter,
        @Nullable Cost corneilGraham,
        @Nullable Cost christofides) {
    private static final int RANDOM_GRAPHS = 5;

    /** The mean cost of one graph: processor time, and storage in 32-bit words by formula IV.1 or IV.2. */
    record Cost(double seconds, double words) {}

    static List<ThesisRow> all() throws IOException {
        var data = Objects.requireNonNull(ThesisRow.class.getResourceAsStream("thesis-1972.csv"));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(data, StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> line.startsWith("IV."))
                    .map(line -> line.split(",", -1))
                    .map(cells -> new ThesisRow(
                            cells[0],
                            Integer.parseInt(cells[1]),
                            cells[2],
                            cost(cells[3], cells[5]),
                            cost(cells[4], cells[6])))
                    .toList();
        }
    }

    private static @Nullable Cost cost(String centiseconds, String words) {
        return words.isEmpty() ? null : new Cost(Double.parseDouble(centiseconds) / 100, Double.parseDouble(words));
    }

    /** Rows of one series differ only in n, and make one figure of the thesis. */
    String series() {
        return table + " " + parameter;
    }

    /** The graphs as IV.2 describes them. They depend only on the row and the seed. */
    List<Graph> graphs(long seed) {
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(seed).nextLong() + 1000L * series().hashCode() + n);
        return switch (table) {
            case "IV.1" ->
                Stream.generate(() ->
                                Families.random(n, Family.edges(n, Double.parseDouble(parameter)), random.nextLong()))
                        .limit(RANDOM_GRAPHS)
                        .toList();
            case "IV.2" -> List.of(Families.renumbered(Families.moonMoser(n), random.nextLong()));
            case "IV.3", "IV.4" -> List.of(Families.renumbered(Families.cycle(n), random.nextLong()));
            default -> List.of(Families.starredPolygon(n, Integer.parseInt(parameter)));
        };
    }
}
