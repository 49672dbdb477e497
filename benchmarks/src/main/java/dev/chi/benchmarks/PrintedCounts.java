package dev.chi.benchmarks;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many graphs have each chromatic number. */
record PrintedCounts(SortedMap<Integer, Long> graphsByChi) {
    private static final Pattern ROW = Pattern.compile("^ *(\\d+)[ ,]+(\\d+) *$", Pattern.MULTILINE);

    /** Reads the rows of {@code chi count --format csv} or of {@code countg -1}. */
    static PrintedCounts parse(String output) {
        SortedMap<Integer, Long> graphsByChi = new TreeMap<>();
        for (Matcher row = ROW.matcher(output); row.find(); ) {
            graphsByChi.put(Integer.parseInt(row.group(1)), Long.parseLong(row.group(2)));
        }
        return new PrintedCounts(graphsByChi);
    }

    /** Fails unless both outputs hold the same counts, and some. */
    static void requireSame(String workload, String expected, String actual) {
        if (parse(expected).graphsByChi.isEmpty() || !parse(expected).equals(parse(actual))) {
            throw new IllegalStateException(workload + ": the counts differ: " + parse(expected).graphsByChi + " and "
                    + parse(actual).graphsByChi);
        }
    }
}
