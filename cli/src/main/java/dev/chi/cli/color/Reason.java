package dev.chi.cli.color;

import dev.chi.Clash;
import dev.chi.cli.lists.Names;
import dev.chi.cli.text.Quantities;
import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Puts a clash into words. */
final class Reason {
    private static final int MAX_NAMES = 60;
    private static final int MAX_DETAILED = 30;

    private final Colored record;
    private final Clash clash;
    private final List<Integer> vertices;
    private final Graph part;

    Reason(Colored record, Clash clash) {
        this.record = record;
        this.clash = clash;
        this.vertices = clash.vertices();
        this.part = record.subject()
                .induced(vertices.stream().mapToInt(Integer::intValue).toArray());
    }

    String sentence() {
        int count = vertices.size();
        if (count == 1) {
            return names(vertices) + " has no color left to take";
        }
        int colors = record.colors().count();
        if (isClique()) {
            List<Integer> open = IntStream.of(record.usable(clash))
                    .mapToObj(color -> color - 1)
                    .toList();
            String conflict = "these " + count + " vertices " + (count == 2 ? "" : "all ") + "conflict with each other";
            return conflict
                    + (clash.constrained().isEmpty()
                            ? ", so they need " + count + " colors, not " + colors
                            : ", and between them may take only " + list(open, record.colors()))
                    + ": " + names(vertices);
        }
        return "these " + Quantities.grouped(count) + " vertices cannot be colored "
                + (clash.constrained().isEmpty() ? "with " + Quantities.counted(colors, "color") : "within their lists")
                + ": " + names(vertices);
    }

    /** A line for each vertex that has a list, or conflicts that the sentence does not give. */
    List<String> details() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < vertices.size() && vertices.size() > 1 && lines.size() < MAX_NAMES; i++) {
            int vertex = vertices.get(i);
            StringJoiner facts = new StringJoiner("; it ");
            if (clash.constrained().contains(vertex)) {
                facts.add(listOf(vertex));
            }
            if (!isClique() && vertices.size() <= MAX_DETAILED) {
                facts.add("conflicts with "
                        + names(IntStream.of(part.neighbors(i))
                                .mapToObj(vertices::get)
                                .toList()));
            }
            if (facts.length() > 0) {
                lines.add(record.vertices().of(vertex) + " " + facts);
            }
        }
        return lines;
    }

    /** The colors that a vertex may take, or those that it may not, whichever are fewer. */
    private String listOf(int vertex) {
        int count = record.colors().count();
        int[] open = record.terms().usable(count, List.of(vertex), Set.of(vertex));
        boolean few = 2 * open.length <= count;
        IntStream named = few
                ? IntStream.of(open)
                : IntStream.rangeClosed(1, count)
                        .filter(color -> !record.terms().permits(vertex, color));
        return (few ? "may take only " : "may not take ")
                + list(named.mapToObj(color -> color - 1).toList(), record.colors());
    }

    private boolean isClique() {
        return part.size() == (long) part.order() * (part.order() - 1) / 2;
    }

    private String names(List<Integer> some) {
        return list(some, record.vertices());
    }

    private static String list(List<Integer> some, Names names) {
        StringJoiner list = new StringJoiner(", ").setEmptyValue("no color");
        some.stream().limit(MAX_NAMES).forEach(index -> list.add(names.of(index)));
        return list + (some.size() > MAX_NAMES ? " and " + Quantities.grouped(some.size() - MAX_NAMES) + " more" : "");
    }
}
