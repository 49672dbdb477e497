package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What stands around the data: titles, a stated size and a header above it, and closing remarks below. A row is left out
 * only if it is unlike the data, and one that may be either is a {@link Doubt}.
 */
final class Frame {
    private static final Pattern CLOSING = Pattern.compile(
            "(?is)((generated|printed|exported|updated|created|checked|approved|prepared|signed)(:| by| on| at| from)"
                    + "|(source|note|total)s?:|totals? |end of |page \\d|[\\[(]?\\d++ (rows?|records?)\\b).*|end|eof"
                    + "|(count|rows|records|entries|(number|no\\.) of \\D*):? \\d++|all( \\d++){2,}+|0 0|-1 -1");
    private static final Pattern FOOTNOTE = Pattern.compile("(?s)(\\S++ ){3}.*|.*(=|: |:$).*");

    /** The data are the rows from this one up to {@link #end}. */
    int first;

    int end;
    List<String> header = List.of();
    StatedSize size = StatedSize.NONE;
    final List<Row> skipped = new ArrayList<>();

    private final Grid grid;
    private final Map<Integer, TopRow> tops;

    /** The names among the columns that the options choose. */
    private final List<String> chosen;

    /** Whether the layout has rows of any length, so that a short one says nothing. */
    private final boolean ragged;

    Frame(Grid grid, Map<Integer, TopRow> tops, ReadOptions options, InputFormat format) {
        this.grid = grid;
        this.tops = tops;
        this.chosen = options.columns().stream()
                .filter(name -> !name.matches("[\\d+/-]++"))
                .toList();
        this.end = grid.rows();
        this.ragged = (format == InputFormat.GROUPS || format == InputFormat.ADJACENCY_LIST) && !isLabelled(end - 1);
        while (first < end && grid.line(first) <= options.skipLines()) {
            first++;
        }
        grid.comments().stream().filter(line -> !line.matches("[#%/].*")).forEach(this::noteSize);
        while (end - first > 1 && isClosing(end - 1)) {
            skipped.add(grid.row(--end));
        }
        if (!Boolean.FALSE.equals(options.header())) {
            skipTitles();
            findHeader(options.header() != null);
        }
    }

    private TopRow top(int row) {
        return tops.computeIfAbsent(row, index -> new TopRow(grid, index, end));
    }

    private void noteSize(String title) {
        size = size.and(StatedSize.of(first < end ? grid.line(first) : 0, title));
    }

    private void skipTitles() {
        int evident = evidentHeader();
        for (int most = first + Dialect.MOST_TITLES; first < Math.min(most, end - 1) && first != evident; first++) {
            Row row = grid.row(first);
            String text = String.join(" ", row.filled());
            boolean count = row.filled().size() == 1 && CellValue.wholeNumber(text) >= 0 && size.edges() < 0;
            if (count && !ragged && grid.width(Math.min(first + 2, end - 1)) > 1 && !opensList()) {
                size = size.followedBy(row);
            } else if (StatedSize.isAllOf(text)) {
                noteSize(text);
            } else if (first < evident || isTitle(top(first))) {
                noteSize(text);
                skipped.add(row);
            } else {
                return;
            }
        }
    }

    /** Whether "1:" is a vertex without neighbors, and not the "4:" that House of Graphs puts above its rows. */
    private boolean opensList() {
        return isLabelled(first)
                && !(grid.has(first + 1, Trait.APART)
                        && grid.text(grid.at(first + 1, 0)).equals("1"));
    }

    /** The last of the top rows that is surely a header, if no word of those above it is used below them; or -1. */
    private int evidentHeader() {
        int found = -1;
        for (int row = first; row < Math.min(end, first + Dialect.MOST_TITLES); row++) {
            TopRow top = top(row);
            found = top.evidentHeader || top.hasAny(chosen) ? row : found;
            if (found == row ? top.spansTable() : top.filled > 1 && !top.stranger) {
                break;
            }
        }
        return found;
    }

    private boolean isTitle(TopRow top) {
        if (isLabelled(first) || isLabelled(end - 1)) {
            return !isLabelled(first) && !grid.has(first, Trait.PADDED);
        }
        boolean apart = grid.has(first + 1, Trait.APART) && !grid.has(end - 1, Trait.APART);
        boolean misfit = top.filled == 1 ? !ragged && !top.hasLoneRowsBelow() : !ragged && top.isWiderThanTable();
        return top.stranger && (misfit || (!top.fitsTable() && (apart || top.isAboveNumbers())));
    }

    private void findHeader(boolean said) {
        if (first == end) {
            return;
        }
        TopRow top = top(first);
        if (!size.isStated() && !ragged && grid.at(first, 0) != Grid.EMPTY && StatedSize.heads(grid, first, said)) {
            size = StatedSize.ofNumbers(grid.row(first++));
        } else if (said || top.isHeader() || top.hasAny(chosen)) {
            header = grid.row(first++).cells();
        } else if (top.mayBeHeader()) {
            throw headerDoubt(grid.row(first), "a header");
        }
    }

    static Doubt headerDoubt(Row row, String what) {
        return new Doubt(
                row.line(),
                row.quoted() + " may be " + what + ", or data",
                new Answer("the first row is " + what, options -> options.withHeader(true)),
                new Answer("the first row is data", options -> options.withHeader(false)));
    }

    /** Whether the last row only closes the table, and names nothing that is used above it. */
    private boolean isClosing(int row) {
        List<String> cells = grid.row(row).filled();
        boolean property = isLabelled(row)
                && !grid.isQuoted(grid.at(row, 0))
                && grid.isNumber(grid.at(row - 1, 0))
                && cells.get(0).contains(" ");
        if (isVerbatim(row) || (!CLOSING.matcher(String.join(" ", cells)).matches() && !property && !isFootnote(row))) {
            return false;
        }
        return cells.get(0).matches("[1-9]\\d*+") || grid.uses(grid.id(cells.get(0)), first, row) == 0;
    }

    /** Whether a row starts with a name in quotes, under the header that Chi writes. */
    boolean isVerbatim(int row) {
        return grid.isQuoted(grid.at(row, 0)) && grid.row(0).cells().equals(List.of("source", "target"));
    }

    /** Whether the row is one of some sentences or legends after a gap. */
    private boolean isFootnote(int last) {
        for (int row = last; row > Math.max(first, last - Dialect.MOST_TITLES); row--) {
            List<String> cells = grid.row(row).filled();
            if (cells.size() > 1 || !FOOTNOTE.matcher(cells.get(0)).matches()) {
                return false;
            } else if (grid.has(row, Trait.APART)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLabelled(int row) {
        return row >= 0 && grid.has(row, Trait.LABELLED);
    }
}
