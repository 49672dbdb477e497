package dev.chi.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.internal.critical.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {
    private static Condition parse(String text) {
        return Condition.parse(text, List.of("n", "chi", "omega"), List.of("graph6"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2 * 3 == 7; YES
            10 - 3 - 2 == 5 and 12 / 3 / 2 == 2; YES
            n / 2 == 3.5; YES
            1 / 3 + 1 / 3 + 1 / 3 == 1 and 0.1 + .2 == 0.3; YES
            ceil(n / 2) == 4 and floor(n / 2) == 3 and ceil(-n / 2) == -3 and floor(n / -2) == -4; YES
            n % 4 == 3 and -n % 4 == 1 and n % -4 == -1 and n % 1.5 == 1; YES
            min(n, chi, 5) == 3 and max(n, chi * chi) == 9; YES
            99999999999999999999 + n > 100000000000000000005; YES
            2 < chi <= 3 < n; YES
            2 < chi < 3; NO
            n == 7 or n == 1 and n == 2; YES
            not n == 7 or chi == 3; YES
            not (n == 7 or chi == 3); NO
            not not n != 7; NO
            n / omega > 0 or n / omega <= 0 or n % omega != 1; NO
            not max(n / omega, 1) > 0; YES
            """)
    void evaluates(String text, Verdict verdict) {
        assertThat(parse(text).test(List.of(Range.of(7), Range.of(3), Range.of(0))))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            chi > omga# 6# unknown key 'omga'; did you mean omega?
            Chi > 3# 0# did you mean chi?
            cel(n) > 3# 0# did you mean ceil?
            diameter > 3# 0# the keys are n, chi, omega
            graph6 == 1# 0# graph6 is no number
            (chi > (3)# 0# never closed
            chi > 3)# 7# closes nothing
            chi = 3# 4# write ==
            chi > 3 && n > 2# 8# write and
            chi ># 5# expected a key or a number at the end
            chi + 1# 0# expected a comparison
            n > 2 and chi# 10# expected a comparison
            (n > 2) + 1 > 0# 0# expected a number
            min(n) > 1# 5# another number
            ceil(n, 2) > 1# 6# closing bracket
            2n > 1# 0# not '2n'
            n / (2 - 2) > 1# 4# divides by zero
            ""# 0# expected a key or a number
            """)
    void pointsAtAFault(String text, int column, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(column) + "^");
    }

    @Test
    void depthIsLimited() {
        assertThat(parse("(".repeat(498) + "n > 1" + ")".repeat(498)).openKeys(Collections.nCopies(3, Range.ANY)))
                .isOne();
        assertThatThrownBy(() -> parse("(".repeat(100_000))).hasMessageContaining("at most 1000");
    }

    @Test
    void whatRangesDecideHoldsForAllTheirValues() {
        Random random = new Random(24);
        int decided = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String comparison = List.of(" < ", " <= ", " == ", " != ").get(trial % 4);
            Condition condition =
                    parse((trial % 3 == 0 ? "not " : "") + term(3, random) + comparison + term(2, random));
            int low = random.nextInt(4);
            Range n = random.nextBoolean() ? Range.atLeast(low) : Range.between(low, low + 4);
            Verdict verdict = condition.test(List.of(n, Range.between(low, low + 1), Range.of(0)));
            decided += verdict == Verdict.UNKNOWN ? 0 : 1;
            for (int i = 0; i < 10; i++) {
                Verdict exact = condition.test(List.of(Range.of(low + i / 2), Range.of(low + i % 2), Range.of(0)));
                assertThat(exact).as("%s", condition).isNotEqualTo(Verdict.UNKNOWN);
                assertThat(verdict).as("%s", condition).isIn(exact, Verdict.UNKNOWN);
            }
        }
        assertThat(decided).isBetween(1000, 2900);
    }

    private static String term(int depth, Random random) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return List.of("n", "chi", "omega", "-2", "3", "0.5").get(random.nextInt(6));
        }
        List<String> forms = List.of(
                "(A + B)",
                "(A - B)",
                "(A * B)",
                "(A / (B + chi))",
                "(A % (B - chi))",
                "min(A, B)",
                "max(A, B)",
                "ceil(A)",
                "floor(A)");
        return forms.get(random.nextInt(forms.size()))
                .replace("A", term(depth - 1, random))
                .replace("B", term(depth - 1, random));
    }
}
