package dev.chi.cli.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches the names in saved records with those of the inputs, which may have moved since. No input stands for two saved names,
 * since those may be two files, and the records of the absent one would be judged by the other's graphs.
 */
final class InputNames {
    private final Set<String> names;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> bySavedName = new HashMap<>();

    /** The inputs that no record has named yet, under each end of their paths. */
    private final Map<List<String>, Set<String>> unusedByEnd = new HashMap<>();

    InputNames(Collection<String> inputs) {
        names = new HashSet<>(inputs);
        for (String name : names) {
            ends(name)
                    .forEach(end -> unusedByEnd
                            .computeIfAbsent(end, key -> new HashSet<>())
                            .add(name));
        }
    }

    /** By name; else the unused input whose path ends most like it; else, for the first record, the only input. */
    @Nullable
    String match(String savedName) {
        return bySavedName.computeIfAbsent(savedName, this::matchAnew);
    }

    private @Nullable String matchAnew(String savedName) {
        String name = names.contains(savedName) ? savedName : closest(savedName);
        if (name == null || !taken.add(name)) {
            return null;
        }
        ends(name).forEach(end -> unusedByEnd.getOrDefault(end, new HashSet<>()).remove(name));
        return name;
    }

    private @Nullable String closest(String savedName) {
        for (List<String> end : ends(savedName)) {
            Set<String> unused = unusedByEnd.getOrDefault(end, Set.of());
            if (!unused.isEmpty()) {
                return unused.size() == 1 ? unused.iterator().next() : null;
            }
        }
        return names.size() == 1 && bySavedName.isEmpty() ? names.iterator().next() : null;
    }

    /** The whole path first, and the file's own name last. */
    private static List<List<String>> ends(String path) {
        List<String> parts = List.of(path.split("[/\\\\]", -1));
        List<List<String>> ends = new ArrayList<>();
        for (int from = 0; from < parts.size(); from++) {
            ends.add(parts.subList(from, parts.size()));
        }
        return ends;
    }
}
