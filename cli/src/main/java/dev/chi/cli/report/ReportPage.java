package dev.chi.cli.report;

import static dev.chi.cli.text.Markup.escape;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page with its style, its script and the charting library inside it. Every string passed in is plain text, and none
 * is put in a script. From the top it has alerts, headline figures, heat maps, charts two abreast, and tables. Empty charts and
 * tables are left out.
 */
public final class ReportPage {
    /** How every report begins. */
    public static final String OPENING = "<!DOCTYPE html>\n<!-- chi report -->\n";

    private static final String POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

    private final String title;
    private final String command;
    private final StringBuilder alerts = new StringBuilder();
    private final StringBuilder figures = new StringBuilder();
    private final StringBuilder grids = new StringBuilder();
    private final List<String> charts = new ArrayList<>();
    private final StringBuilder tables = new StringBuilder();

    public ReportPage(String title, String command) {
        this.title = title;
        this.command = command;
    }

    public void alert(String text) {
        alerts.append("<p class=\"alert\">" + escape(text) + "</p>\n");
    }

    public void figure(String label, String value) {
        figures.append("<div>" + term(label, value) + "</div>\n");
    }

    /** The {@code numbers} are folded away under the chart. */
    public void chart(String heading, String note, Chart chart, @Nullable ReportTable numbers) {
        if (!chart.isEmpty()) {
            charts.add(heading(heading, note) + "<div class=\"chart\" role=\"img\" aria-label=\"" + escape(heading)
                    + "\" data-chart=\"" + escape(chart.json()) + "\"></div>\n"
                    + (numbers == null || numbers.isEmpty()
                            ? ""
                            : "<details><summary>Numbers</summary>" + numbers.html() + "</details>\n"));
        }
    }

    void grid(String heading, String note, HeatMap map) {
        grids.append(section(true, heading(heading, note) + map.html()));
    }

    public void table(String heading, String note, ReportTable table) {
        if (!table.isEmpty()) {
            tables.append(section(true, heading(heading, note) + table.html()));
        }
    }

    public void facts(String heading, Map<String, String> facts) {
        StringBuilder list = new StringBuilder("<dl class=\"facts\">\n");
        facts.forEach((label, value) -> list.append(term(label, value)).append('\n'));
        tables.append(section(true, heading(heading, "") + list + "</dl>\n"));
    }

    public String html() throws IOException {
        StringBuilder html = new StringBuilder(OPENING)
                .append("<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
                .append("<title>" + escape(title) + "</title>\n<style>\n" + resource("report.css") + "</style>\n")
                .append("</head>\n<body>\n<main>\n")
                .append("<header><h1>" + escape(title) + "</h1><code>" + escape(command) + "</code></header>\n")
                .append("<noscript class=\"alert\">The charts need JavaScript.</noscript>\n")
                .append(alerts)
                .append("<dl class=\"figures\">\n" + figures + "</dl>\n")
                .append(grids);
        for (int i = 0; i < charts.size(); i++) {
            html.append(section(i % 2 == 0 && i == charts.size() - 1, charts.get(i)));
        }
        return html.append(tables)
                .append("</main>\n<script>\n" + resource("echarts/echarts.common.min.js") + "\n</script>\n")
                .append("<script>\n" + resource("report.js") + "</script>\n</body>\n</html>\n")
                .toString();
    }

    private static String section(boolean wide, String content) {
        return (wide ? "<section class=\"wide\">\n" : "<section>\n") + content + "</section>\n";
    }

    private static String heading(String heading, String note) {
        return "<h2>" + escape(heading) + "</h2>\n" + (note.isEmpty() ? "" : "<p>" + escape(note) + "</p>\n");
    }

    private static String term(String label, String value) {
        return "<dt>" + escape(label) + "</dt><dd>" + escape(value) + "</dd>";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException("this build of chi lacks " + name + "; build it with Maven");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
