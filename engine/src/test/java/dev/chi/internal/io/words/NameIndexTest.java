package dev.chi.internal.io.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameIndexTest {
    @Test
    void agreesWithAMapOnNumbersAndOnNamesOfEveryLength() {
        Random random = new Random(1);
        List<String> letters = List.of("0", "1", "\0", "é");
        NameIndex index = new NameIndex();
        Map<String, Integer> expected = new HashMap<>();
        for (int i = 0; i < 60_000; i++) {
            StringBuilder name = new StringBuilder(i % 3 == 0 ? "" + random.nextInt(20_000) : "");
            for (int length = i % 3 == 0 ? 0 : random.nextInt(15); length > 0; length--) {
                name.append(letters.get(random.nextInt(i % 3 == 1 ? 2 : 4)));
            }
            byte[] line = ("x," + name + ",y").getBytes(UTF_8);
            Integer known = expected.putIfAbsent(name.toString(), i);
            assertThat(index.get(line, 2, line.length - 2)).isEqualTo(known == null ? -1 : known);
            if (known == null) {
                index.put(name.toString().getBytes(UTF_8), i);
            }
        }
    }
}
