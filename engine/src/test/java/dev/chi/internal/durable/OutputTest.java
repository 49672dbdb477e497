package dev.chi.internal.durable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.record.NativePages;
import dev.chi.internal.record.Page;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @Test
    void nativeCopiesAndBufferedBytesKeepTheirOrder(@TempDir Path directory) throws IOException {
        int buffer = NativePages.BUFFER_BYTES;
        Path file = directory.resolve("out");
        Random random = new Random(1);
        NativePages copies = new NativePages();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (Output output = Output.of(new FileOutputStream(file.toFile()), "out", file)) {
            for (int length : new int[] {7, buffer, 0, 2 * buffer + 1, 100, buffer - 1, buffer / 2, 3}) {
                byte[] bytes = new byte[length];
                random.nextBytes(bytes);
                Page page = new Page().put(bytes);
                ByteBuffer[] copy = copies.copy(page);
                assertThat(copy.length > 0).isEqualTo(length > 100);
                output.write(page.bytes(), length, copy);
                copies.release(copy);
                expected.write(bytes);
            }
        }
        assertThat(Files.readAllBytes(file)).isEqualTo(expected.toByteArray());
    }
}
