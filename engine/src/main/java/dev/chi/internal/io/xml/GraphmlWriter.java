package dev.chi.internal.io.xml;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes GraphML whose node ids are the vertex names. The JDK's writer would lose tabs and line ends in a name. */
public final class GraphmlWriter {
    public static final String OPENING =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    public static final String CLOSING = "</graphml>\n";

    private GraphmlWriter() {}

    public static void write(OutputStream out, Graph graph, @Nullable List<String> labels) throws IOException {
        String[] ids = new String[graph.order()];
        for (int v = 0; v < ids.length; v++) {
            ids[v] = labels == null ? Integer.toString(v + 1) : escape(labels.get(v));
        }
        line(out, "  <graph edgedefault=\"undirected\">");
        for (String id : ids) {
            line(out, "    <node id=\"" + id + "\"/>");
        }
        for (int u = 0; u < ids.length; u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    line(out, "    <edge source=\"" + ids[u] + "\" target=\"" + ids[v] + "\"/>");
                }
            }
        }
        line(out, "  </graph>");
    }

    private static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
                default -> {
                    if (c < ' ' || c >= '\uFFFE') {
                        throw new IllegalArgumentException("XML cannot hold the name " + BadInput.quote(name));
                    }
                    escaped.append(c);
                }
            }
        }
        return escaped.toString();
    }

    private static void line(OutputStream out, String line) throws IOException {
        out.write(line.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }
}
