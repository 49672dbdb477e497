package dev.chi.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.bytes.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    @Test
    void directoriesAreWalkedInOrderAndOnlyOnce(@TempDir Path root) throws IOException {
        Files.createDirectories(root.resolve("b"));
        for (String name : List.of("c.g6", "a.g6", "b/z.g6", ".hidden")) {
            Files.writeString(root.resolve(name), "Cx\n");
        }
        Files.createSymbolicLink(root.resolve("b/up"), root);
        assertThat(Source.expand(List.of(root.toString(), "-")))
                .map(Source::name)
                .containsExactly(root + "/a.g6", root + "/b/z.g6", root + "/c.g6", "-");
        assertThat(Source.expand(List.of())).map(Source::name).containsExactly("-");
    }

    @Test
    void anUnreadableSourceIsOneError(@TempDir Path root) {
        for (Source source : Source.expand(List.of(root + "/missing", "", "a\0b"))) {
            assertThat(Reading.of(source, ReadOptions.defaults()).sizes()).isEqualTo("error");
        }
        assertThat(Reading.of(Source.of(root.resolve("missing")), ReadOptions.defaults())
                        .errors())
                .endsWith("missing: no such file");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptySourceHasNoRecords(InputFormat format) {
        assertThat(Reading.of("", format).entries()).isEmpty();
        // Blanks are data in a binary format.
        if (format != InputFormat.PLANAR_CODE) {
            assertThat(Reading.of("\uFEFF \r\n\n", format).entries()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void encodingsAndLineEndsChangeNothing(InputFormat format) {
        ReadOptions options = ReadOptions.defaults().withFormat(format);
        for (String text : Specimens.texts(format)) {
            List<Entry> expected = Reading.of(text, options).entries();
            for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                String saved = text.replace("\r", "").replace("\n", lineEnd);
                for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                    for (String mark : encoding.contains("32") ? List.of("\uFEFF") : List.of("\uFEFF", "")) {
                        byte[] bytes = (mark + saved).getBytes(Charset.forName(encoding));
                        assertThat(Reading.of(Source.of("in", Reading.trickle(bytes, 5)), options)
                                        .entries())
                                .as("%s in %s", saved, encoding)
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<!DOCTYPE html><html>Not Found</html> | HTML",
                "{\"nodes\": []}                       | beside the nodes",
                "<?xml version='1.0'?><kml/>           | kml",
                "version https://git-lfs.github.com    | LFS",
                "PK\3\4 sheet                          | damaged",
                "abc\0def                              | binary"
            })
    void otherFormatsAreRefusedByName(String text, String name) {
        assertThat(Reading.of(text.getBytes(ISO_8859_1)).errors()).contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 100000001 0",
                "p edge 5 1000000001",
                "p edge 99999999999999999999999999 1",
                ":~~~~~~~~",
                "~~?~~~~~",
                "%%MatrixMarket matrix coordinate pattern general\n3000000000 3000000000 1",
                "999999999999\n1 2"
            })
    void declaredSizesPastALimitAreRefused(String text) {
        assertThat(Reading.of(text + "\n").errors()).contains("over the limit");
    }

    @Test
    void contentPastALimitIsRefused() {
        ReadOptions options = ReadOptions.defaults();
        Limits limits = new Limits(4, 4, 1 << 17);
        assertThat(Reading.of("a b\nb c\nd e\n", options, limits).errors()).contains("5 vertices are over the limit");
        assertThat(Reading.of("a b c d\n", options.withFormat(InputFormat.GROUPS), limits)
                        .errors())
                .contains("6 edges are over the limit");
        for (String start : List.of("Cx\n", "a,b\n", "p edge 2 1\n")) {
            assertThat(Reading.of(start + "x".repeat(1 << 18) + "\n", options, limits)
                            .errors())
                    .startsWith("in:2: the line is longer than the limit");
        }
    }
}
