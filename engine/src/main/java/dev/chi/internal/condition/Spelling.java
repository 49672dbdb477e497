package dev.chi.internal.condition;

import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Says that a word is no key, and suggests the nearest of the names or, if none is near, lists the keys. */
    public static String unknownKey(String word, List<String> names, List<String> keys) {
        String typed = word.toLowerCase(Locale.ROOT);
        String remedy = "the keys are " + String.join(", ", keys);
        int least = Math.min(typed.length(), 2 + typed.length() / 3);
        for (String name : names) {
            int distance = typed.length() > 2 && name.startsWith(typed) ? 0 : distance(typed, name);
            if (distance < least) {
                least = distance;
                remedy = "did you mean " + name + "?";
            }
        }
        return "unknown key '" + word + "'; " + remedy;
    }

    /** Levenshtein's edit distance. */
    public static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                                1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
            }
        }
        return cost[a.length()][b.length()];
    }
}
