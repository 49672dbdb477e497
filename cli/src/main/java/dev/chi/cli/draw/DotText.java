package dev.chi.cli.draw;

import dev.chi.cli.text.Markup;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Colored graphs in Graphviz's language. Vertices are numbered from 1, since an id cannot hold every name. */
final class DotText {
    private static final String HIGHLIGHT = "explanation=true, penwidth=2, color=\"" + Inks.HALO_RIM + "\"";

    private DotText() {}

    /** One top-level statement for each. */
    static void write(List<ColoredGraph> graphs, Writer dot) throws IOException {
        for (ColoredGraph colored : graphs) {
            dot.append("graph {\n  graph [label="
                    + quoted(colored.title + ": " + colored.verdict()
                            + (colored.reason == null ? "" : "\n" + colored.reason.replaceAll("(.{50,}?) ", "$1\n")))
                    + ", labelloc=t, fontname=Helvetica, overlap=false, outputorder=edgesfirst];\n"
                    + "  node [style=filled, fontname=Helvetica, width=0.4, height=0.4, margin=0.03];\n"
                    + "  edge [color=\"#777777\"];\n");
            for (int v = 0; v < colored.graph.order(); v++) {
                dot.append("  " + (v + 1) + " [" + vertexAttributes(colored, v)
                        + (colored.highlighted(v) ? ", " + HIGHLIGHT + ", peripheries=2" : "") + "];\n");
            }
            for (int u = 0; u < colored.graph.order(); u++) {
                for (int[] edge : Paths.edgesUpFrom(colored.graph, u)) {
                    dot.append("  " + (edge[0] + 1) + " -- " + (edge[1] + 1) + edgeAttributes(colored, edge) + ";\n");
                }
            }
            dot.append("}\n");
        }
    }

    private static String vertexAttributes(ColoredGraph colored, int vertex) {
        int color = colored.color(vertex);
        if (color == Inks.NONE) {
            return "label=" + quoted(colored.name(vertex)) + ", fillcolor=white";
        }
        String label = colored.name(vertex) + (colored.upper > Inks.DISTINCT ? "\ncolor " + color : "");
        return "label=" + quoted(label) + ", color_class=" + color + ", shape=" + shape(color) + ", fillcolor="
                + quoted(Inks.fill(color)) + ", fontcolor=" + quoted(Inks.ink(color));
    }

    private static String edgeAttributes(ColoredGraph colored, int[] edge) {
        int color = colored.color(edge[0], edge[1]);
        boolean highlighted = colored.highlighted(edge[0]) && colored.highlighted(edge[1]);
        return color == Inks.NONE
                ? (highlighted ? " [" + HIGHLIGHT + "]" : "")
                : " [" + (highlighted ? "explanation=true, " : "") + "color_class=" + color + ", penwidth=3, color="
                        + quoted(Inks.fill(color)) + (Inks.repeatsFills(colored.upper) ? ", label=" + color : "") + "]";
    }

    private static String shape(int color) {
        return switch (Inks.shape(color)) {
            case CIRCLE -> "ellipse";
            case SQUARE -> "box";
            case DIAMOND -> "diamond";
            case HEXAGON -> "hexagon";
            case TRIANGLE -> "triangle";
        };
    }

    /** In a label, Graphviz expands both backslash escapes and HTML entities. */
    private static String quoted(String text) {
        return '"'
                + Markup.visible(text)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace("\n", "\\n")
                + '"';
    }
}
