package dev.chi.cli.lists;

import dev.chi.internal.condition.Spelling;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Guard;
import dev.chi.internal.io.names.VertexNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of the vertices or of the colors, which are the numbers from 1 if the user gave none. Indexes are from 0. */
public final class Names {
    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
    private static final int AMBIGUOUS = -1;

    private final int count;
    private final @Nullable List<String> names;
    private @Nullable Lookup lookup;

    private record Lookup(Map<String, Integer> exact, Map<String, Integer> loose) {}

    public Names(int count, @Nullable List<String> names) {
        this.count = count;
        this.names = names;
    }

    public int count() {
        return count;
    }

    /** Null if they are just counted. */
    @Nullable
    public List<String> given() {
        return names;
    }

    public String of(int index) {
        return names == null ? Integer.toString(index + 1) : names.get(index);
    }

    public boolean allNumbers() {
        return names == null || names.stream().allMatch(Names::isNumber);
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The index of the name, or of the only one that differs from it in just case, spacing or zeros; otherwise -1. */
    public int find(String name) {
        if (names == null) {
            String number = loose(name);
            return isNumber(number) && Integer.parseInt(number) <= count ? Integer.parseInt(number) - 1 : -1;
        }
        Lookup tables = lookup(names);
        Integer index = tables.exact().get(name);
        return index != null ? index : tables.loose().getOrDefault(loose(name), -1);
    }

    private synchronized Lookup lookup(List<String> all) {
        if (lookup == null) {
            lookup = new Lookup(new HashMap<>(), new HashMap<>());
            for (int i = 0; i < count; i++) {
                lookup.exact().put(all.get(i), i);
                lookup.loose().merge(loose(all.get(i)), i, (a, b) -> AMBIGUOUS);
            }
        }
        return lookup;
    }

    List<Integer> startingWith(String start) {
        List<Integer> found = new ArrayList<>();
        String form = loose(start);
        for (int i = 0; i < count; i++) {
            if (loose(of(i)).startsWith(form)) {
                found.add(i);
            }
        }
        return found;
    }

    static String loose(String name) {
        return VertexNames.loose(Grid.trim(Guard.remove(name)));
    }

    /** Whether an unknown name is likely to be a slip for one of these. */
    boolean hasOneLike(String name) {
        return (names == null || count == 0)
                ? isNumber(loose(name))
                : Spelling.distance(loose(name), loose(nearest(names, name))) <= Math.max(1, name.length() / 4);
    }

    /** Says that there is no such vertex or color, and what there is. */
    String unknown(String name, String kind) {
        String start = "there is no " + kind + " \"" + name + "\"; ";
        if (count == 0) {
            return start + "there are none at all";
        }
        return names == null
                ? start + "they are numbered from 1 to " + count
                : start + "the nearest is \"" + nearest(names, name) + "\"";
    }

    private static String nearest(List<String> names, String name) {
        String typed = loose(name);
        return names.stream()
                .min(Comparator.comparingInt(other -> {
                    String form = loose(other);
                    return form.startsWith(typed) ? 1 : Spelling.distance(typed, form);
                }))
                .orElseThrow();
    }
}
