package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.chi.internal.io.SourceRows;
import dev.chi.internal.io.cells.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceRowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Exam;Allowed\nArt;Mon;Tue\n\nLaw;Wed\n",
                "# note\nArt: Mon, Tue\nLaw: Wed",
                "Art Mon Tue\nLaw Wed"
            })
    void rowsAreSplit(String text) throws IOException {
        SourceRows table = read(text);
        assertThat(table.rows().stream().map(Row::cells)).endsWith(List.of("Art", "Mon", "Tue"), List.of("Law", "Wed"));
    }

    @Test
    void aFaultNamesTheFileAndTheLine() {
        assertThatIOException().isThrownBy(() -> read("a,b\nb,\"c\n")).withMessageStartingWith("in:2: a quote");
    }

    private static SourceRows read(String text) throws IOException {
        return SourceRows.read(Source.of("in", new ByteArrayInputStream(text.getBytes(UTF_8))), ReadOptions.defaults());
    }
}
