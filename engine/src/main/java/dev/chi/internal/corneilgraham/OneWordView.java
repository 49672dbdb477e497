package dev.chi.internal.corneilgraham;

/**
 * Numbers up to 64 vertices of a larger graph as the bits of one word. Those of the first word keep their bits, and
 * the others move into its gaps, so narrowing a set costs a step only for each of its vertices that moved.
 */
final class OneWordView {
    private final int[] vertices = new int[64];
    private final byte[] bitOf;
    private final long[] selected;

    OneWordView(int words) {
        bitOf = new byte[words * 64];
        selected = new long[words];
    }

    /** Chooses the vertices, and returns their bits. */
    long select(long[] set) {
        System.arraycopy(set, 0, selected, 0, selected.length);
        for (int bit = 0; bit < 64; bit++) {
            vertices[bit] = bit;
        }
        long used = set[0];
        for (int w = 1; w < selected.length; w++) {
            for (long left = set[w]; left != 0; left &= left - 1) {
                int vertex = (w << 6) + Long.numberOfTrailingZeros(left);
                int bit = Long.numberOfTrailingZeros(~used);
                used |= 1L << bit;
                vertices[bit] = vertex;
                bitOf[vertex] = (byte) bit;
            }
        }
        return used;
    }

    /** The bits of the chosen vertices that are in the set at {@code sets[at]}. */
    long narrow(long[] sets, int at) {
        long bits = sets[at] & selected[0];
        for (int w = 1; w < selected.length; w++) {
            for (long left = sets[at + w] & selected[w]; left != 0; left &= left - 1) {
                bits |= 1L << bitOf[(w << 6) + Long.numberOfTrailingZeros(left)];
            }
        }
        return bits;
    }

    /** The vertex that each bit stands for. Read only. */
    int[] vertices() {
        return vertices;
    }
}
