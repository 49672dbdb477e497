package dev.chi.cli.draw;

import java.util.List;

/** SVG elements that lie within a box whose top left corner is the origin. */
record Figure(double width, double height, String svg) {
    /** To one decimal place. */
    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    String at(double x, double y) {
        return "<g transform=\"translate(" + number(x) + " " + number(y) + ")\">\n" + svg + "</g>\n";
    }

    /** Sets figures in rows, like words, making a block somewhat wider than high. */
    static Figure pack(List<Figure> figures, double gap) {
        double area = figures.stream()
                .mapToDouble(figure -> (figure.width + gap) * (figure.height + gap))
                .sum();
        return rows(figures, gap, 1.45 * Math.sqrt(area));
    }

    /** Sets figures in rows that are no wider than {@code width} or the widest figure. */
    static Figure rows(List<Figure> figures, double gap, double width) {
        double limit = figures.stream().mapToDouble(Figure::width).reduce(width, Math::max);
        StringBuilder svg = new StringBuilder();
        double x = 0;
        double y = 0;
        double right = 0;
        double bottom = 0;
        for (Figure figure : figures) {
            if (x + figure.width > limit) {
                x = 0;
                y = bottom + gap;
            }
            svg.append(figure.at(x, y));
            right = Math.max(right, x + figure.width);
            bottom = Math.max(bottom, y + figure.height);
            x += figure.width + gap;
        }
        return new Figure(right, bottom, svg.toString());
    }
}
