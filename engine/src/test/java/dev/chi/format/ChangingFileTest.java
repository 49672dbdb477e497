package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.FileRanges;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChangingFileTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(0);
    private static final int RECORDS = 400_000;
    private static final List<String> NAMES = List.of("g.g6", "g.gz", "g.zip", "g.tar", "g.tar.gz");

    @TempDir
    Path folder;

    enum Change {
        SHRINKS,
        GROWS,
        IS_REWRITTEN,
        IS_REPLACED
    }

    private static byte[] bytes(String name, String record) {
        byte[] text = record.repeat(RECORDS).getBytes(UTF_8);
        return switch (name) {
            case "g.g6" -> text;
            case "g.gz" -> Packing.gzip(text);
            case "g.zip" -> Packing.zip("a", text);
            case "g.tar" -> Packing.tar("a", text);
            default -> Packing.gzip(Packing.tar("a", text));
        };
    }

    private Source write(String name) throws IOException {
        Path file = Files.setLastModifiedTime(Files.write(folder.resolve(name), bytes(name, "Bw\n")), LONG_AGO);
        return Source.expand(List.of(file.toString())).get(0);
    }

    private void apply(Change change, String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] other = bytes(name, "B?\n");
        switch (change) {
            case SHRINKS -> Files.write(file, new byte[0]);
            case GROWS -> Files.write(file, other, StandardOpenOption.APPEND);
            case IS_REWRITTEN -> Files.write(file, other);
            case IS_REPLACED ->
                Files.move(
                        Files.setLastModifiedTime(Files.write(folder.resolve("new"), other), LONG_AGO),
                        file,
                        StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Reads on, by ranges if there are any, and expects old records and then the one error. */
    private static void assertEndsInTheError(SourceReader reader, boolean byRanges) {
        List<Entry> firstOfEachBlock = new ArrayList<>();
        while (true) {
            FileRanges ranges = reader.ranges();
            if (byRanges && ranges.hasUnclaimed()) {
                ranges.claim(1 << 17).run();
            }
            Block block = reader.next();
            if (block == null) {
                break;
            }
            firstOfEachBlock.add(block.entry(0, 0, block.endOfRecord(0)));
        }
        Reading reading = new Reading(firstOfEachBlock, List.of());
        assertThat(reading.sizes()).matches("(3/3 )*error");
        assertThat(reading.errors()).contains("the file changed while it was read");
    }

    @ParameterizedTest
    @EnumSource
    void whileItIsRead(Change change) throws IOException {
        for (String name : NAMES) {
            try (SourceReader reader = new SourceReader(write(name), ReadOptions.defaults(), Limits.STANDARD)) {
                assertThat(reader.next().count()).isLessThan(RECORDS);
                apply(change, name);
                assertEndsInTheError(reader, false);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void whileItsRangesAreRead(Change change) throws IOException {
        try (SourceReader reader = new SourceReader(write("g.g6"), ReadOptions.defaults(), Limits.STANDARD)) {
            reader.next();
            reader.ranges().claim(1 << 17).run();
            apply(change, "g.g6");
            assertEndsInTheError(reader, true);
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterAnArchiveIsListed(Change change) throws IOException {
        for (String name : List.of("g.zip", "g.tar.gz")) {
            try (SourceReader reader = new SourceReader(write(name), ReadOptions.defaults(), Limits.STANDARD)) {
                apply(change, name);
                assertEndsInTheError(reader, false);
            }
        }
    }
}
