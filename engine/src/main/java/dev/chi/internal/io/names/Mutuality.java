package dev.chi.internal.io.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests whether lists of neighbors name every edge from both ends, which rows of another meaning do not do by chance. */
public final class Mutuality {
    private Mutuality() {}

    /**
     * How many entries are answered from their other end, or -1 if one is not.
     *
     * @param closed whether every vertex has its list here, and not only those of a file's first rows
     */
    public static int answered(Map<String, Set<String>> lists, boolean closed) {
        int answered = 0;
        for (Map.Entry<String, Set<String>> row : lists.entrySet()) {
            for (String neighbor : row.getValue()) {
                Set<String> back = lists.get(neighbor);
                if (back == null ? closed : !back.contains(row.getKey())) {
                    return -1;
                }
                answered += back == null || neighbor.equals(row.getKey()) ? 0 : 1;
            }
        }
        return answered;
    }

    /** The number of the first vertex, 0 or 1, with which list i is the neighbors of vertex i; or -1. */
    public static int baseByPosition(List<List<String>> rows) {
        for (int base = 0; base <= 1; base++) {
            Map<String, Set<String>> lists = new HashMap<>();
            for (int i = 0; i < rows.size(); i++) {
                lists.put(Integer.toString(base + i), new HashSet<>(rows.get(i)));
            }
            if (answered(lists, true) == rows.stream().mapToInt(List::size).sum()) {
                return base;
            }
        }
        return -1;
    }
}
