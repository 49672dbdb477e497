package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Neighbors without a row of their own, which are how a wrong separator, a title or another format shows in adjacency lists. */
final class RowlessNeighbors {
    private static final Pattern WEIGHTED = Pattern.compile("([^(=:/]*?) ?[(=:/] ?-?[\\d.]++\\)?");
    private static final Pattern GAP = Pattern.compile("[\\s,;|&~/:]++");
    private static final String AS_LISTS = "--input-format adjacency-list";

    private final LineInput input;
    private final VertexNames names;
    private final List<String> heads;
    private final List<String> rowless;
    private final long line;

    /** {@code order} has the vertices with a row first, and there are {@code rows} of them. */
    RowlessNeighbors(LineInput input, VertexNames names, int[] order, int rows, long line) {
        this.input = input;
        this.names = names;
        this.heads = Arrays.stream(order, 0, rows).mapToObj(names.labels()::get).toList();
        this.rowless = Arrays.stream(order, rows, order.length)
                .mapToObj(names.labels()::get)
                .toList();
        this.line = line;
    }

    /**
     * Refuses the lists, or warns, where they may mean something else.
     *
     * @param labelled whether no name before a colon is also a neighbor
     * @param firstRowApart whether the first row alone shares no name with the others
     */
    void check(boolean labelled, boolean firstRowApart) {
        List<String> words =
                rowless.stream().filter(name -> CellValue.wholeNumber(name) < 0).toList();
        boolean numbered = heads.stream().allMatch(name -> CellValue.wholeNumber(name) >= 0);
        words.forEach(name -> checkName(name, numbered));
        if (firstRowApart && !words.isEmpty() && names.find(words.get(0)) == 1) {
            throw new BadInput(
                    line,
                    "the row of " + BadInput.quote(heads.get(0)) + " shares no name with the others; --skip-lines "
                            + line + " passes over it as a title, and " + AS_LISTS + " reads it");
        }
        if (labelled && heads.size() > 2 && !rowless.isEmpty()) {
            String doubt =
                    "no name before a colon is also a neighbor; --input-format groups reads each as the label of a group of conflicting items, and "
                            + AS_LISTS + " as a vertex";
            if (!words.isEmpty() || !numbered) {
                throw new BadInput(line, doubt);
            }
            input.warnings.warn(Warnings.Kind.HEADER, line, doubt);
        }
    }

    private void checkName(String name, boolean numbered) {
        String[] parts = GAP.split(name);
        Matcher weighted = WEIGHTED.matcher(name);
        if (parts.length > 1 && Arrays.stream(parts).allMatch(part -> names.find(part) >= 0)) {
            throw refusal(name, "several neighbors; separate them all alike, with commas or blanks");
        }
        if (weighted.matches() && names.find(weighted.group(1)) >= 0) {
            throw refusal(name, "a neighbor with a weight; remove the weights");
        }
        if (NameShape.isSyntax(name) || CellValue.isPlaceholder(name) || (numbered && name.matches("[\\d-].*"))) {
            throw refusal(name, "a weight, a mark or punctuation; keep only the neighbors");
        }
    }

    private BadInput refusal(String name, String cause) {
        return new BadInput(
                line,
                BadInput.quote(name) + " has no row, and looks like " + cause + ", or give " + AS_LISTS
                        + " if it is a name");
    }
}
