package dev.chi.cli.text;

import java.util.List;

/** Lines cells up in columns of text. */
public final class Columns {
    private Columns() {}

    public static String left(String cell, int width) {
        return cell + " ".repeat(Math.max(0, width - cell.length()));
    }

    /** Even a cell that is too wide keeps a space before it. */
    public static String right(Object cell, int width) {
        String text = cell.toString();
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }

    /** A whole table, whose first {@code textColumns} columns are set to the left and the others to the right. */
    public static String table(List<List<String>> rows, int textColumns) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                table.append(column == 0 ? "" : "  ").append(column < textColumns ? cell + padding : padding + cell);
            }
            table.append('\n');
        }
        return table.toString();
    }
}
