package dev.chi.cli.lists;

import dev.chi.format.ColorList;
import dev.chi.internal.io.cells.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the names in the options, the tables and a graph's {@code f} lines into {@link Terms}. Any thread may ask. */
public final class Rules {
    private final @Nullable Names given;
    private final List<ListTable> allowed;
    private final List<ListTable> forbidden;
    /** The graphs of a stream mostly have the same vertices, and so the same constraints. */
    private volatile @Nullable Terms last;

    Rules(@Nullable Names given, List<ListTable> allowed, List<ListTable> forbidden) {
        this.given = given;
        this.allowed = allowed;
        this.forbidden = forbidden;
    }

    /** Throws {@link BadList} for a name that is unknown. */
    public Terms termsFor(String source, Names vertices, List<ColorList> own) {
        if (!own.isEmpty()) {
            return resolve(source, vertices, own);
        }
        Terms terms = last;
        if (terms == null
                || terms.vertices().count() != vertices.count()
                || !Objects.equals(terms.vertices().given(), vertices.given())) {
            terms = resolve(source, vertices, own);
            last = terms;
        }
        return terms;
    }

    private Terms resolve(String source, Names vertices, List<ColorList> own) {
        Names colors = given != null ? given : namedByLists(vertices, own);
        if (colors == null) {
            return new Terms(vertices, null, Map.of(), Map.of());
        }
        Map<Integer, Set<Integer>> only = ownLists(source, own, colors);
        Map<Integer, Set<Integer>> never = new HashMap<>();
        for (ListTable table : allowed) {
            lists(table, vertices, colors).forEach((vertex, list) -> only.merge(vertex, list, Rules::common));
        }
        for (ListTable table : forbidden) {
            lists(table, vertices, colors).forEach((vertex, list) -> never.merge(vertex, list, Rules::either));
        }
        return new Terms(vertices, colors, only, never);
    }

    private @Nullable Names namedByLists(Names vertices, List<ColorList> own) {
        Map<String, String> byLooseForm = new LinkedHashMap<>();
        boolean listed = !own.isEmpty();
        own.stream()
                .flatMap(list -> list.colors().stream())
                .distinct()
                .forEach(color -> byLooseForm.put(color.toString(), color.toString()));
        for (ListTable table :
                Stream.concat(allowed.stream(), forbidden.stream()).toList()) {
            for (ListTable.Line line : table.lines(vertices, null)) {
                for (String name : names(line, null)) {
                    String form = Names.loose(name);
                    listed = true;
                    if (!name.endsWith("*")) {
                        byLooseForm.putIfAbsent(form, Names.isNumber(form) ? form : name);
                    }
                }
            }
        }
        List<String> names = new ArrayList<>(byLooseForm.values());
        if (names.stream().allMatch(Names::isNumber)) {
            names.sort(Comparator.comparingInt(Integer::parseInt));
        }
        return listed ? new Names(names.size(), names) : null;
    }

    /** An {@code f} line can only number a color, so where the colors have other names it counts through them. */
    private static Map<Integer, Set<Integer>> ownLists(String source, List<ColorList> own, Names colors) {
        Map<Integer, Set<Integer>> lists = new HashMap<>();
        Map<Integer, Integer> indexes = new HashMap<>();
        Names numbers = colors.given() != null && colors.given().stream().anyMatch(Names::isNumber)
                ? colors
                : new Names(colors.count(), null);
        for (ColorList line : own) {
            Set<Integer> list = listOf(lists, line.vertex());
            for (Integer color : line.colors()) {
                int index = indexes.computeIfAbsent(color, number -> numbers.find(number.toString()));
                if (index < 0) {
                    throw new BadList(source, line.line(), numbers.unknown(color.toString(), "color"));
                }
                list.add(index + 1);
            }
        }
        return lists;
    }

    /** Vertices whose rows say the same share one set, since a pattern may stand for very many colors. */
    private Map<Integer, Set<Integer>> lists(ListTable table, Names vertices, Names colors) {
        Map<Integer, List<ListTable.Line>> rows = new LinkedHashMap<>();
        for (ListTable.Line line : table.lines(vertices, given)) {
            rows.computeIfAbsent(line.vertex(), vertex -> new ArrayList<>()).add(line);
        }
        Map<List<List<String>>, Set<Integer>> shared = new HashMap<>();
        Map<Integer, Set<Integer>> lists = new HashMap<>();
        rows.forEach((vertex, lines) -> lists.put(
                vertex,
                shared.computeIfAbsent(
                        lines.stream().map(ListTable.Line::cells).toList(),
                        unused -> lines.stream()
                                .flatMap(line -> indexes(table, line, colors))
                                .map(index -> index + 1)
                                .collect(Collectors.toSet()))));
        return lists;
    }

    private Stream<Integer> indexes(ListTable table, ListTable.Line line, Names colors) {
        List<Integer> all = new ArrayList<>();
        for (String name : names(line, given)) {
            int index = colors.find(name);
            List<Integer> found = index >= 0
                    ? List.of(index)
                    : name.endsWith("*") ? colors.startingWith(name.substring(0, name.length() - 1)) : List.of();
            if (found.isEmpty()) {
                String cause = given != null
                        ? colors.unknown(name, "color")
                        : "no color in the lists matches \"" + name + "\"; name the colors with --colors";
                throw new BadList(table.source(), line.line(), cause);
            }
            all.addAll(found);
        }
        if (line.range() && given == null) {
            throw new BadList(table.source(), line.line(), "a run of colors needs their order; give --colors");
        } else if (line.range() && !all.isEmpty() && all.get(0) > all.get(all.size() - 1)) {
            throw new BadList(
                    table.source(), line.line(), "the first color of the run comes after its last in --colors");
        }
        return line.range() && !all.isEmpty()
                ? IntStream.rangeClosed(all.get(0), all.get(all.size() - 1)).boxed()
                : all.stream();
    }

    private static Set<Integer> common(Set<Integer> some, Set<Integer> others) {
        return some.size() > others.size()
                ? common(others, some)
                : some.stream().filter(others::contains).collect(Collectors.toSet());
    }

    private static Set<Integer> either(Set<Integer> some, Set<Integer> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }

    private static Set<Integer> listOf(Map<Integer, Set<Integer>> lists, int vertex) {
        return lists.computeIfAbsent(vertex, v -> new HashSet<>());
    }

    /** A cell may hold several colors. Blanks part them only if every word is a color, since names have blanks too. */
    private static List<String> names(ListTable.Line line, @Nullable Names colors) {
        List<String> names = new ArrayList<>();
        for (String cell : line.cells()) {
            boolean whole = colors != null && colors.given() != null && colors.find(cell) >= 0;
            for (String part : whole ? List.of(cell) : Cell.split(cell, List.of(",", ";", "|", "\r", "\n"))) {
                List<String> words = Cell.split(part, List.of(" "));
                boolean several = colors == null
                        ? words.stream().allMatch(Names::isNumber)
                        : colors.find(part) < 0
                                && words.stream().allMatch(word -> colors.find(word) >= 0 || word.endsWith("*"));
                names.addAll(several ? words : List.of(part));
            }
        }
        return names;
    }
}
