package dev.chi.internal.lists;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * The colors that one vertex may take. It lists either those or the others, so that its size follows what the user gave,
 * and never the number of colors. Immutable.
 */
public final class Choices {
    /** All colors. */
    public static final Choices ANY = new Choices(false, new int[0]);

    private final boolean only;
    /** In ascending order. */
    private final int[] listed;

    private Choices(boolean only, int[] listed) {
        this.only = only;
        this.listed = listed;
    }

    public static Choices only(int[] colors) {
        return new Choices(true, Arrays.stream(colors).sorted().distinct().toArray());
    }

    public Choices without(Collection<Integer> colors) {
        IntStream old = Arrays.stream(listed);
        IntStream changed = only
                ? old.filter(color -> !colors.contains(color))
                : IntStream.concat(old, colors.stream().mapToInt(color -> color).filter(this::allows));
        return new Choices(only, changed.sorted().toArray());
    }

    /** How many there are among so many colors. */
    int count(int colors) {
        return only ? listed.length : colors - listed.length;
    }

    boolean allows(int color) {
        return (Arrays.binarySearch(listed, color) >= 0) == only;
    }

    /** The first from {@code color} on. If there is none, the result is at least the number of colors. */
    int next(int color) {
        int at = Arrays.binarySearch(listed, color);
        if (only) {
            at = at < 0 ? ~at : at;
            return at < listed.length ? listed[at] : Integer.MAX_VALUE;
        }
        while (at >= 0 && at < listed.length && listed[at++] == color) {
            color++;
        }
        return color;
    }
}
