package dev.chi.cli.report;

import dev.chi.cli.text.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Rows of plain text under typed headings. */
public final class ReportTable {
    /** How a column is set. */
    public enum Kind {
        TEXT,
        /** Never broken, not even at a hyphen. */
        NAME,
        NUMBER,
        /** Shown in part, and selected whole by a click. */
        CODE
    }

    private final List<Kind> kinds = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a column for each heading. */
    public ReportTable columns(Kind kind, String... names) {
        for (String name : names) {
            kinds.add(kind);
            headings.add(name);
        }
        return this;
    }

    /** Adds a row, with a cell for each column. */
    public void add(List<String> cells) {
        rows.add(List.copyOf(cells));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n").append(row("th", headings));
        rows.forEach(cells -> html.append(row("td", cells)));
        return html.append("</table></div>\n").toString();
    }

    private String row(String tag, List<String> cells) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int column = 0; column < kinds.size(); column++) {
            Kind kind = kinds.get(column);
            String text = Markup.escape(cells.get(column));
            html.append("<" + tag + " class=\"" + kind.name().toLowerCase(Locale.ROOT) + "\">")
                    .append(kind == Kind.CODE && tag.equals("td") ? "<code>" + text + "</code>" : text)
                    .append("</" + tag + ">");
        }
        return html.append("</tr>\n").toString();
    }
}
