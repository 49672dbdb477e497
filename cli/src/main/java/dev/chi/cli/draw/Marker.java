package dev.chi.cli.draw;

import static dev.chi.cli.draw.Figure.number;

import java.util.StringJoiner;

/** The SVG shape of a color, centered on the origin. */
final class Marker {
    /** No marker reaches farther from its center. */
    static final double REACH = 19;

    private Marker() {}

    static String of(int color) {
        String shape =
                switch (Inks.shape(color)) {
                    case CIRCLE -> "<circle r=\"14\"";
                    case SQUARE -> polygon(4, 18, 0.5);
                    case DIAMOND -> polygon(4, 18, 0);
                    case HEXAGON -> polygon(6, 16, 0.5);
                    case TRIANGLE -> polygon(3, REACH, 0);
                };
        return shape + " fill=\"" + Inks.fill(color) + "\" stroke=\"#222\"/>";
    }

    /** Goes behind the marker of a highlighted vertex. */
    static String halo() {
        return "<circle class=\"explanation\" r=\"" + number(REACH + 0.5) + "\" fill=\"" + Inks.HALO + "\" stroke=\""
                + Inks.HALO_RIM + "\" stroke-width=\"2\"/>";
    }

    /** With a short text inside. */
    static String of(int color, String text) {
        int size = Lettering.width(text, 12) > 18 ? 10 : 12;
        return of(color)
                + Lettering.text(
                        0,
                        0,
                        "text-anchor=\"middle\" font-size=\"" + size + "\" fill=\"" + Inks.ink(color) + "\"",
                        text);
    }

    private static String polygon(int corners, double radius, double phase) {
        StringJoiner points = new StringJoiner(" ", "<polygon points=\"", "\"");
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + phase) / corners;
            points.add(number(radius * Math.sin(angle)) + "," + number(-radius * Math.cos(angle)));
        }
        return points.toString();
    }
}
