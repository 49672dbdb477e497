package dev.chi.internal.io.nauty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CleanLineScannerTest {
    private final Random random = new Random(1);
    private final CleanLineScanner scanner = new CleanLineScanner();

    @Test
    void anyByteAtAnyPlaceIsJudgedAsOneByOne() {
        for (int round = 0; round < 6_000; round++) {
            int length = 1 + random.nextInt(round % 2 == 0 ? 40 : 9_000);
            byte[] bytes = new byte[length + NautyBlock.SLACK];
            for (int at = 0; at < length; at++) {
                boolean mayEnd = at > 0 && bytes[at - 1] != '\n';
                int kind = random.nextInt(8);
                bytes[at] = (byte) (kind == 0 && mayEnd ? '\n' : kind == 1 ? ':' : 63 + random.nextInt(65));
            }
            int place = round % 3 == 0 ? Math.min(length - 1, 4094 + random.nextInt(4)) : random.nextInt(length);
            bytes[place] = (byte) (random.nextBoolean() ? '\n' : random.nextInt(256));
            byte[] before = bytes.clone();
            assertThat(scanner.count(bytes, length)).isEqualTo(countOneByOne(before, length));
            assertThat(bytes).isEqualTo(before);
        }
    }

    @Test
    void sumsDoNotOverflow() {
        byte[] bytes = new byte[3_000_000 + NautyBlock.SLACK];
        Arrays.fill(bytes, 0, 3_000_000, (byte) '?');
        for (int at = 1; at < 3_000_000; at += 2) {
            bytes[at] = '\n';
        }
        assertThat(scanner.count(bytes, 3_000_000)).isEqualTo(1_500_000);
    }

    private static int countOneByOne(byte[] bytes, int length) {
        int lines = 0;
        for (int at = 0; at < length; at++) {
            if (bytes[at] == '\n' && at > 0 && bytes[at - 1] != '\n') {
                lines++;
            } else if (bytes[at] < 63 && bytes[at] != ':') {
                return -1;
            }
        }
        return lines;
    }
}
