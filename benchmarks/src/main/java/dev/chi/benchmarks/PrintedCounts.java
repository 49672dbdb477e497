package dev.chi.benchmarks;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many graphs have each combination of values, which are joined by commas. */
record PrintedCounts(SortedMap<String, Long> graphsByRow) {
    private static final Pattern ROW = Pattern.compile("^ *(\\d[\\d ,]*?)[ ,]+(\\d+) *$", Pattern.MULTILINE);

    /** Reads the rows of {@code chi count --format csv} or of {@code countg -1}. */
    static PrintedCounts parse(String output) {
        SortedMap<String, Long> graphsByRow = new TreeMap<>();
        for (Matcher row = ROW.matcher(output); row.find(); ) {
            graphsByRow.put(row.group(1).replaceAll(" +", ","), Long.parseLong(row.group(2)));
        }
        return new PrintedCounts(graphsByRow);
    }

    /** Fails unless both outputs hold the same counts, and some. */
    static void requireSame(String workload, String expected, String actual) {
        if (parse(expected).graphsByRow.isEmpty() || !parse(expected).equals(parse(actual))) {
            throw new IllegalStateException(workload + ": the counts differ: " + parse(expected).graphsByRow + " and "
                    + parse(actual).graphsByRow);
        }
    }
}
