package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutationTest {
    private static final int TRIALS = Integer.getInteger("chi.mutations", 1000);
    private static final String[] TOKENS = {
        "\n",
        "\r",
        "\r\n",
        " ",
        "\t",
        ",",
        ";",
        ":",
        "\"",
        "#",
        "%",
        "0",
        "1",
        "-1",
        "99999999999999999999",
        "~",
        "~~",
        "\u00A0",
        "\uFEFF",
        "\0",
        "p edge 3 1\n",
        "Graph 2\n",
        "{",
        "[",
        "x",
        "<",
        "&"
    };

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void specimensAreValid(InputFormat format) {
        for (byte[] specimen : Specimens.of(format)) {
            assertThat(Reading.of(specimen, ReadOptions.defaults().withFormat(format))
                            .parsed())
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void damagedInputGivesGraphsOrErrorsThatNameTheFile(InputFormat format) {
        Random random = new Random(format.name().hashCode());
        List<byte[]> specimens = Specimens.of(format);
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = specimens.get(trial % specimens.size());
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                bytes = mutate(bytes, random);
            }
            byte[] input = bytes;
            assertThatCode(() -> ParserFuzz.check(input, format))
                    .as(() -> HexFormat.of().formatHex(input))
                    .doesNotThrowAnyException();
        }
    }

    /** Replaces a short range with nothing, a random byte, a token or a copy of another range. */
    private static byte[] mutate(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = Math.min(bytes.length, from + (random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(3)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        switch (random.nextInt(4)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> out.writeBytes(TOKENS[random.nextInt(TOKENS.length)].getBytes(StandardCharsets.UTF_8));
            case 2 -> {
                int start = random.nextInt(bytes.length + 1);
                out.write(bytes, start, Math.min(bytes.length - start, random.nextInt(20)));
            }
            default -> {}
        }
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
