package dev.chi.internal.query;

import dev.chi.internal.condition.Range;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What is proven so far about one graph. A set of keys has a bit for each.
 *
 * @param ranges one for each of {@link Measures#QUANTITIES}
 * @param asked the keys that have been measured at least once
 * @param stuck those that a limit stopped
 */
record Knowledge(List<Range> ranges, int asked, int stuck) {
    /** Every graph has some optimal coloring. */
    static final Knowledge NOTHING = new Knowledge(Collections.nCopies(Measures.QUANTITIES.size(), Range.ANY), 0, 0)
            .with(Measures.COLORINGS, Range.atLeast(1));

    static int bit(Quantity key) {
        return 1 << Measures.QUANTITIES.indexOf(key);
    }

    Range of(Quantity key) {
        return ranges.get(Measures.QUANTITIES.indexOf(key));
    }

    Knowledge with(Quantity key, Range range) {
        List<Range> narrowed = new ArrayList<>(ranges);
        narrowed.set(Measures.QUANTITIES.indexOf(key), of(key).and(range));
        return new Knowledge(narrowed, asked, stuck);
    }

    Knowledge after(Quantity key, boolean answered) {
        return new Knowledge(ranges, asked | bit(key), answered ? stuck : stuck | bit(key));
    }

    List<String> describeStuck() {
        List<String> texts = new ArrayList<>();
        for (Quantity key : Measures.QUANTITIES) {
            Range range = of(key);
            if ((stuck & bit(key)) != 0 && !range.isExact()) {
                texts.add(
                        range.high() == null
                                ? key + " >= " + range.lower()
                                : range.low() + " <= " + key + " <= " + range.high());
            }
        }
        return texts;
    }

    /** Gives the keys of one cost another try. */
    Knowledge retrying(Quantity.Cost cost) {
        int still = stuck;
        for (Quantity key : Measures.QUANTITIES) {
            still &= key.cost() == cost ? ~bit(key) : -1;
        }
        return new Knowledge(ranges, asked, still);
    }
}
