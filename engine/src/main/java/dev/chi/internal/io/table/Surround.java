package dev.chi.internal.io.table;

import java.util.List;

/** The punctuation that stands before and after every name of a column, and so may belong to the rows instead. */
record Surround(String before, String after) {
    /** Signs and primes are left out, since they tell the sides of a bipartite graph apart. */
    private static final String MARKS =
            " <>()[]{}|*\\/~^&@$%!?=:;,\"`\u2022\u00AB\u00BB\u201C\u201D\u2018\u2019\u27E8\u27E9";

    static Surround of(List<String> names) {
        String first = names.get(0);
        int start = 0;
        while (start < first.length() - 1 && MARKS.indexOf(first.charAt(start)) >= 0) {
            start++;
        }
        int shared = first.length() - start - 1;
        for (String name : names) {
            start = name.length() > start && name.regionMatches(0, first, 0, start) ? start : 0;
            int length = 0;
            while (length < Math.min(shared, name.length() - start - 1)
                    && name.charAt(name.length() - 1 - length) == first.charAt(first.length() - 1 - length)) {
                length++;
            }
            shared = length;
        }
        // What follows a mark goes with it, as in "a b and so on".
        int end = first.length() - shared;
        while (end < first.length() && MARKS.indexOf(first.charAt(end)) < 0) {
            end++;
        }
        return new Surround(first.substring(0, start), first.substring(end));
    }

    String strip(String name) {
        return name.substring(before.length(), name.length() - after.length());
    }
}
