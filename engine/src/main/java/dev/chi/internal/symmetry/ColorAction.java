package dev.chi.internal.symmetry;

import dev.chi.internal.search.Cost;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A group of automorphisms, and the ways in which it can permute colors. Each orbit of colors is the cosets of a subgroup. */
public final class ColorAction {
    /** The identity is first. */
    final List<int[]> group;

    /** At {@code [g][h]}: the element that is h and then g. */
    private final int[][] products;

    private final int orbits;

    public ColorAction(List<int[]> group) {
        this.group = group;
        // By Burnside's lemma.
        this.orbits = group.stream().mapToInt(ColorAction::fixedPoints).sum() / group.size();
        this.products = new int[group.size()][group.size()];
        Map<IntBuffer, Integer> indexes = new HashMap<>();
        group.forEach(element -> indexes.put(IntBuffer.wrap(element), indexes.size()));
        for (int g = 0; g < products.length; g++) {
            int[] second = group.get(g);
            Cost.SCAN.spend(3L * products.length * second.length);
            Arrays.setAll(
                    products[g],
                    h -> Objects.requireNonNull(indexes.get(IntBuffer.wrap(Symmetries.compose(group.get(h), second)))));
        }
    }

    public int orbitsOfVertices() {
        return orbits;
    }

    private static int fixedPoints(int[] element) {
        return (int)
                IntStream.range(0, element.length).filter(v -> element[v] == v).count();
    }

    /** At {@code [g][c]}: the image of color c under g. Most colors have orbits of the full size, and the others random ones. */
    int[][] sample(int colorCount, SplittableRandom random) {
        int order = products.length;
        int[][] images = new int[order][colorCount];
        int free = colorCount - order * (random.nextInt(4) == 0 ? random.nextInt(1 + colorCount / order) : 0);
        for (int color = 0; color < colorCount; ) {
            BitSet subgroup = subgroup(color + order <= free ? 0 : random.nextInt(order + 1));
            if (color + order / subgroup.cardinality() <= colorCount) {
                color = addCosets(subgroup, color, images);
            }
        }
        return images;
    }

    /** The powers of an element, or for the index after the last, the whole group. */
    private BitSet subgroup(int generator) {
        BitSet members = new BitSet();
        members.set(0, generator == products.length ? generator : 0);
        for (int power = 0; !members.get(power); power = products[power][generator]) {
            members.set(power);
        }
        return members;
    }

    /** Makes each coset a color, from {@code first} on, and returns the next color. */
    private int addCosets(BitSet subgroup, int first, int[][] images) {
        int[] colors = new int[products.length];
        Arrays.fill(colors, -1);
        int next = first;
        for (int g = 0; g < colors.length; g++) {
            if (colors[g] < 0) {
                for (int member : subgroup.stream().toArray()) {
                    colors[products[g][member]] = next;
                }
                next++;
            }
        }
        for (int g = 0; g < colors.length; g++) {
            for (int h = 0; h < colors.length; h++) {
                images[g][colors[h]] = colors[products[g][h]];
            }
        }
        return next;
    }
}
