package dev.chi.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void whatItRemembersNeverShows() {
        Random random = new Random(1);
        Page page = new Page();
        StringBuilder expected = new StringBuilder();
        for (long power = 1; power < Long.MAX_VALUE / 10; power *= 10) {
            for (long value = Math.max(0, power - 25); value < power + 25; value++) {
                long nanos = value / 3 * 3;
                String text = "x".repeat(random.nextInt(40));
                page.index(value).put(new Page.Snippet(Page.utf8(text))).seconds(nanos);
                expected.append(value)
                        .append(text)
                        .append(BigDecimal.valueOf(nanos, 9).toPlainString());
            }
        }
        assertThat(page).hasToString(expected.toString());
    }
}
