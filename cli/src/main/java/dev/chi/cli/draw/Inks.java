package dev.chi.cli.draw;

import java.util.List;

/**
 * How a color number looks. The eight fills are Okabe and Ito's, which stay apart under the common kinds of color
 * blindness. More hues would not, so further colors repeat the fills in other shapes or dash patterns.
 */
final class Inks {
    enum Shape {
        CIRCLE,
        SQUARE,
        DIAMOND,
        HEXAGON,
        TRIANGLE
    }

    private static final List<String> FILLS =
            List.of("#E69F00", "#56B4E9", "#009E73", "#F0E442", "#0072B2", "#D55E00", "#CC79A7", "#000000");

    /** Up to this many colors, no two look alike. */
    static final int DISTINCT = FILLS.size() * Shape.values().length;

    /** Behind what explains the lower bound. It is paler than any fill, and has a dark rim. */
    static final String HALO = "#FFC9C2";

    static final String HALO_RIM = "#B3261E";

    /** The color number of what is not colored. */
    static final int NONE = 0;

    private static final List<String> DASHES = List.of("none", "10 5", "3 4", "12 4 3 4", "24 5");

    private Inks() {}

    static String fill(int color) {
        return color == NONE ? "#FFFFFF" : FILLS.get((color - 1) % FILLS.size());
    }

    static Shape shape(int color) {
        return color == NONE ? Shape.CIRCLE : Shape.values()[(color - 1) % DISTINCT / FILLS.size()];
    }

    /** The SVG attributes of an edge with this color. */
    @SuppressWarnings("EnumOrdinal")
    static String stroke(int color) {
        return "stroke=\"" + fill(color) + "\" stroke-width=\"3.5\" stroke-dasharray=\""
                + DASHES.get(shape(color).ordinal()) + "\"";
    }

    /** Whether so many colors need more than the fills. */
    static boolean repeatsFills(int colors) {
        return colors > FILLS.size();
    }

    /** Red, green or blue, numbered from 0, of the fill. */
    static int channel(int color, int channel) {
        return Integer.parseInt(fill(color), 1 + 2 * channel, 3 + 2 * channel, 16);
    }

    /** For text on the fill. */
    static String ink(int color) {
        return 3 * channel(color, 0) + 6 * channel(color, 1) + channel(color, 2) < 1000 ? "#FFFFFF" : "#000000";
    }
}
