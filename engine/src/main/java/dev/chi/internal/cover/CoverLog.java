package dev.chi.internal.cover;

import dev.chi.internal.proof.text.ProofText;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of a cover search, each of which drops sets that no cover can use. Threads that search in any order
 * write sections of their own, which are chained in the order of a walk depth first.
 */
final class CoverLog {
    private final ProofText out;
    private @Nullable CoverLog next;
    private volatile boolean ended;

    CoverLog(ProofText out) {
        this.out = out;
    }

    /** A new section, which comes right after this one. This one must not have ended. */
    CoverLog section() {
        CoverLog section = new CoverLog(out.fork());
        section.next = next;
        next = section;
        return section;
    }

    /** Nothing more is written to this section. */
    void end() {
        ended = true;
    }

    /** Takes in the sections that follow, as far as they have ended. One thread at a time may call it. */
    void collect() {
        for (; next != null && next.ended; next = next.next) {
            out.append(next.out);
        }
    }

    /** Sets go by the bound of {@link CoverPrices}. */
    void prices(int unit, int[] open, IntUnaryOperator price) {
        out.line("prices").number(unit);
        for (int vertex : open) {
            if (price.applyAsInt(vertex) > 0) {
                out.number(vertex + 1L).number(price.applyAsInt(vertex));
            }
        }
        out.number(0);
    }

    /** The child that covers these vertices with one set comes next. After it, that set goes. */
    void take(int[] vertices) {
        out.line("take").vertices(vertices, v -> v);
    }

    /** The child in which one set holds all these vertices comes next. After it, the sets that do go. */
    void together(int[] vertices) {
        out.line("together").vertices(vertices, v -> v);
    }

    /** Some open vertex has no set left. */
    void done() {
        out.word("done");
    }
}
