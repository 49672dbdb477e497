package dev.chi.internal.christofides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OffHeapTest {
    private static final long LIMIT = 100 << 20;

    private final AtomicLong free = new AtomicLong(LIMIT);
    private final Budget budget = new Budget(Budget.UNLIMITED, free, () -> false);

    @Test
    void slotsOfAnyWidthSurviveEverySegmentBoundaryUpToTheLimit() {
        for (int words : new int[] {3, 300, 3_000_000}) {
            try (SlotStore store = new SlotStore(words, budget)) {
                long[] slot = new long[words];
                assertThatExceptionOfType(Halt.class).isThrownBy(() -> {
                    for (long i = 0; i <= LIMIT; i++) {
                        slot[0] = i;
                        slot[words - 1] = ~i;
                        store.append(slot);
                    }
                });
                assertThat(store.size() * words * Long.BYTES).isBetween(LIMIT * 3 / 4, LIMIT);
                assertThat(LongStream.range(0, store.size())
                                .allMatch(i -> store.get(i, 0) == i && store.get(i, words - 1) == ~i))
                        .isTrue();
            }
            assertThat(free).hasValue(LIMIT);
        }
    }

    @Test
    void eachKeyIsStoredOnce() {
        try (StateSet set = new StateSet(2, 3, budget)) {
            long added = LongStream.range(0, 200_000)
                    .filter(i -> set.add(new long[] {i / 2 % 50, i / 2 % 50_000 / 50, i / 2}))
                    .count();
            SlotStore states = set.states();
            assertThat(added).isEqualTo(50_000).isEqualTo(states.size());
            assertThat(LongStream.range(0, added)
                            .map(slot -> states.get(slot, 2) % 50_000)
                            .distinct()
                            .count())
                    .isEqualTo(added);
        }
        assertThat(free).hasValue(LIMIT);
    }
}
