package dev.chi.cli.draw;

import dev.chi.cli.text.Markup;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Colored graphs as GraphML, with the keys that Gephi reads a node's label and color from. Node ids are the names. */
final class GraphmlText {
    private static final List<String> CHANNELS = List.of("r", "g", "b");

    private GraphmlText() {}

    /** One document, which holds them all. */
    static void write(List<ColoredGraph> graphs, Writer xml) throws IOException {
        xml.append("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                """);
        xml.append(key("graph", "status", "string") + key("graph", "lower", "int") + key("graph", "upper", "int"));
        String owner = graphs.get(0).edgesColored ? "edge" : "node";
        xml.append(key("node", "label", "string") + key(owner, "color_class", "int"));
        for (String channel : CHANNELS) {
            xml.append(key(owner, channel, "int"));
        }
        boolean explained = graphs.get(0).reason != null;
        xml.append(explained ? key("graph", "reason", "string") + key("node", "explanation", "boolean") : "");
        for (ColoredGraph colored : graphs) {
            xml.append("  <graph edgedefault=\"undirected\">\n    "
                    + data("status", colored.lower == colored.upper ? "optimal" : "bounded")
                    + data("lower", colored.lower) + data("upper", colored.upper)
                    + (colored.reason == null ? "" : data("reason", Markup.escape(colored.reason))) + "\n");
            for (int v = 0; v < colored.graph.order(); v++) {
                String name = Markup.escape(colored.name(v));
                xml.append("    <node id=\"" + name + "\">" + data("label", name) + color(colored.color(v))
                        + (explained ? data("explanation", colored.highlighted(v)) : "") + "</node>\n");
            }
            for (int u = 0; u < colored.graph.order(); u++) {
                for (int[] edge : Paths.edgesUpFrom(colored.graph, u)) {
                    xml.append("    <edge source=\"" + Markup.escape(colored.name(edge[0])) + "\" target=\""
                            + Markup.escape(colored.name(edge[1])) + "\">" + color(colored.color(edge[0], edge[1]))
                            + "</edge>\n");
                }
            }
            xml.append("  </graph>\n");
        }
        xml.append("</graphml>\n");
    }

    private static String color(int color) {
        if (color == Inks.NONE) {
            return "";
        }
        StringBuilder xml = new StringBuilder(data("color_class", color));
        for (int channel = 0; channel < CHANNELS.size(); channel++) {
            xml.append(data(CHANNELS.get(channel), Inks.channel(color, channel)));
        }
        return xml.toString();
    }

    private static String key(String owner, String name, String type) {
        return "  <key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name + "\" attr.type=\"" + type
                + "\"/>\n";
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }
}
