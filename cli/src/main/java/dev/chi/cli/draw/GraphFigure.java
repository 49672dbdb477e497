package dev.chi.cli.draw;

import static dev.chi.cli.draw.Figure.number;

import dev.chi.cli.text.Markup;
import dev.chi.graph.Graph;
import dev.chi.internal.reduce.Components;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Draws the vertices and edges of one graph, its components side by side.
 *
 * <p>Short names go inside the markers. If any is long, or there are too many colors to tell by their look, the
 * markers hold the color numbers and the names go underneath.
 */
final class GraphFigure {
    private static final double NAME_SIZE = 12;
    private static final double LINE_HEIGHT = 14;
    private static final double WIDEST_INSIDE = 30;
    private static final double GAP = 4;

    private final ColoredGraph colored;
    private final Layout layout;
    private final SplittableRandom random;
    private final boolean namesInside;

    GraphFigure(ColoredGraph colored, Layout layout, long seed) {
        this.colored = colored;
        this.layout = layout;
        this.random = new SplittableRandom(seed);
        this.namesInside = (colored.edgesColored || colored.upper <= Inks.DISTINCT)
                && IntStream.range(0, colored.graph.order())
                        .allMatch(v -> Lettering.width(colored.name(v), NAME_SIZE) <= WIDEST_INSIDE);
    }

    Figure draw() {
        Graph graph = colored.graph;
        List<int[]> parts = layout.splits() || graph.order() == 0
                ? Components.of(graph)
                : List.of(IntStream.range(0, graph.order()).toArray());
        List<Figure> figures = new ArrayList<>(parts.stream().map(this::draw).toList());
        figures.sort(Comparator.comparingDouble(Figure::height).reversed());
        return Figure.pack(figures, 20);
    }

    private Figure draw(int[] vertices) {
        Graph graph = colored.graph.induced(vertices);
        double[] widths = Arrays.stream(vertices).mapToDouble(this::width).toArray();
        int lines = Arrays.stream(vertices).map(v -> below(v).size()).max().orElse(0);
        double height = 2 * Marker.REACH + lines * LINE_HEIGHT + GAP;
        Points points = layout.place(graph, v -> colored.color(vertices[v]), random);
        Spacing.apply(graph, points, widths, height, layout.splits());

        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        StringBuilder svg = new StringBuilder(EdgeLines.of(
                graph,
                (u, v) -> colored.color(vertices[u], vertices[v]),
                v -> colored.highlighted(vertices[v]),
                points,
                layout.splits(),
                xs,
                ys));
        for (int v = 0; v < vertices.length; v++) {
            svg.append(vertex(vertices[v], points.x[v], points.y[v]));
            xs.accept(points.x[v] - widths[v] / 2);
            xs.accept(points.x[v] + widths[v] / 2);
            ys.accept(points.y[v] - Marker.REACH);
            ys.accept(points.y[v] - Marker.REACH + height);
        }
        Figure loose = new Figure(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin(), svg.toString());
        return new Figure(loose.width(), loose.height(), loose.at(-xs.getMin(), -ys.getMin()));
    }

    private List<String> below(int vertex) {
        return namesInside ? List.of() : Lettering.wrap(colored.name(vertex));
    }

    private double width(int vertex) {
        return GAP
                + below(vertex).stream()
                        .mapToDouble(line -> Lettering.width(line, NAME_SIZE))
                        .reduce(2 * Marker.REACH, Math::max);
    }

    private String vertex(int vertex, double x, double y) {
        int color = colored.color(vertex);
        StringBuilder svg = new StringBuilder("<g class=\"vertex\" transform=\"translate(" + number(x) + " " + number(y)
                + ")\"><title>" + Markup.escape(colored.name(vertex))
                + (color == Inks.NONE ? "" : ": color " + color) + "</title>");
        svg.append(colored.highlighted(vertex) ? Marker.halo() : "");
        svg.append(Marker.of(
                color, namesInside ? colored.name(vertex) : color == Inks.NONE ? "" : Integer.toString(color)));
        double lineY = Marker.REACH + LINE_HEIGHT / 2 - 1;
        for (String line : below(vertex)) {
            svg.append(Lettering.text(
                    0,
                    lineY,
                    "text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"4\" stroke-linejoin=\"round\""
                            + " paint-order=\"stroke\"",
                    line));
            lineY += LINE_HEIGHT;
        }
        return svg.append("</g>\n").toString();
    }
}
