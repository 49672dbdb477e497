package dev.chi.cli.draw;

import static dev.chi.cli.draw.Figure.number;

import dev.chi.cli.text.Markup;
import java.util.ArrayList;
import java.util.List;

/** One graph with a caption and a legend, or several graphs side by side, as SVG. */
final class SvgPicture {
    /** A layout takes time and memory for every pair of vertices. */
    static final int MAX_ORDER = 2_000;

    /** Browsers struggle with more lines. */
    static final int MAX_SIZE = 250_000;

    private static final double MARGIN = 24;
    private static final String GRAY = "fill=\"#555\"";

    private SvgPicture() {}

    /** The seed decides among layouts; the same seed and coloring give the same picture. */
    static String of(List<ColoredGraph> graphs, Layout layout, long seed) {
        List<Figure> panels = new ArrayList<>();
        for (ColoredGraph colored : graphs) {
            Figure drawing = new GraphFigure(colored, layout, seed).draw();
            List<Figure> parts = new ArrayList<>(List.of(caption(colored), drawing));
            if (colored.reason != null) {
                parts.add(reason(colored.reason, drawing.width()));
            }
            if (graphs.size() == 1) {
                parts.add(legend(colored, drawing.width()));
            }
            panels.add(stack(parts));
        }
        Figure all = Figure.pack(panels, 2 * MARGIN);
        String width = number(Math.ceil(all.width() + 2 * MARGIN));
        String height = number(Math.ceil(all.height() + 2 * MARGIN));
        ColoredGraph first = graphs.get(0);
        String title = graphs.size() == 1 ? first.title + ": " + first.verdict() : graphs.size() + " colored graphs";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" style=\"max-width:100%;height:auto\""
                + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n"
                + "<title>" + Markup.escape(title) + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + all.at(MARGIN, MARGIN)
                + "</svg>\n";
    }

    private static Figure stack(List<Figure> parts) {
        StringBuilder svg = new StringBuilder();
        double y = 0;
        for (Figure part : parts) {
            svg.append(part.at(0, y));
            y += part.height() + 12;
        }
        return new Figure(parts.stream().mapToDouble(Figure::width).max().orElse(0), y - 12, svg.toString());
    }

    private static Figure caption(ColoredGraph colored) {
        String about = colored.title + ", n = " + colored.graph.order() + ", m = " + colored.graph.size();
        return new Figure(
                Math.max(Lettering.width(colored.verdict(), 18), Lettering.width(about, 12)),
                38,
                Lettering.text(0, 8, "font-size=\"18\" font-weight=\"bold\"", colored.verdict())
                        + Lettering.text(0, 30, GRAY, about) + "\n");
    }

    /** The sentence beside a halo, in lines that are about as wide as the drawing. */
    private static Figure reason(String reason, double width) {
        double indent = 34;
        double limit = Math.min(Math.max(width, 260), 700) - indent;
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : reason.split(" ", -1)) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (Lettering.width(longer, 12) <= limit) {
                lines.set(lines.size() - 1, longer);
            } else {
                lines.add(word);
            }
        }
        StringBuilder svg = new StringBuilder("<g transform=\"translate(15 15) scale(.6)\">" + Marker.halo() + "</g>");
        for (int i = 0; i < lines.size(); i++) {
            svg.append(Lettering.text(indent, 15 + 16.0 * i, "class=\"reason\"", lines.get(i)));
        }
        return new Figure(indent + limit, 14 + 16.0 * lines.size(), svg + "\n");
    }

    /** Each color's look and number, and how many vertices or edges have it. */
    private static Figure legend(ColoredGraph colored, double width) {
        int[] sizes = colored.classSizes();
        List<Figure> keys = new ArrayList<>();
        for (int color = 1; color <= colored.upper; color++) {
            keys.add(colored.edgesColored ? edgeKey(color, sizes[color]) : vertexKey(color, sizes[color]));
        }
        return Figure.rows(keys, 2, Math.max(width, 350));
    }

    private static Figure vertexKey(int color, int size) {
        String marker =
                "<g transform=\"translate(15 15) scale(.8)\">" + Marker.of(color, Integer.toString(color)) + "</g>";
        String text = size + (size == 1 ? " vertex" : " vertices");
        return new Figure(112, 30, marker + Lettering.text(34, 15, GRAY, text) + "\n");
    }

    private static Figure edgeKey(int color, int size) {
        String line = "<line y1=\"10\" x2=\"40\" y2=\"10\" " + Inks.stroke(color) + "/>";
        String text = color + ": " + size + (size == 1 ? " edge" : " edges");
        return new Figure(140, 20, line + Lettering.text(46, 10, GRAY, text) + "\n");
    }
}
