package dev.chi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final Object[] MEMBERS = {
        "set/README.md",
        "Some graphs\n",
        "set/b.g6",
        "Bw\nA_\n",
        "set/.hidden",
        "x",
        "__MACOSX/set/b",
        "x",
        "../a.stu.gz",
        Packing.gzip("1 2 3 4\n".getBytes(UTF_8))
    };

    @TempDir
    Path folder;

    private static byte[] pack(String kind, Object... members) {
        return kind.equals("zip")
                ? Packing.zip(members)
                : kind.equals("tar") ? Packing.tar(members) : Packing.gzip(Packing.tar(members));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void aFileIsADirectoryWhoseMembersOpenInAnyOrder(String kind) throws IOException {
        Path file = Files.write(folder.resolve("x." + kind), pack(kind, MEMBERS));
        List<Source> sources = Source.expand(List.of(folder.toString()));
        assertThat(sources.stream().map(Source::name))
                .containsExactly(file + "/set/README.md", file + "/set/b.g6", file + "/a.stu.gz");
        assertThat(IntStream.of(1, 2, 1, 0, 2)
                        .mapToObj(i -> Reading.of(sources.get(i), ReadOptions.defaults())
                                .sizes()))
                .containsExactly("3/3 2/1", "4/6", "3/3 2/1", "", "4/6");
        Reading readme = Reading.of(sources.get(0), ReadOptions.defaults());
        assertThat(readme.note()).contains("README.md: passed over");
        assertThat(readme.warnings()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("x." + kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void aPipeIsOneSource(String kind) {
        Reading reading = Reading.of(Source.of("in", Reading.trickle(pack(kind, MEMBERS), 7)), ReadOptions.defaults());
        assertThat(reading.sizes()).isEqualTo("3/3 2/1 4/6");
        assertThat(reading.note()).contains("in/set/README.md: passed over");
        assertThat(Reading.of(pack(kind, "bad", "a,b\nc\n", "good", "Bw\n")).errors())
                .startsWith("in/bad:2:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void nestingIsLimited(String kind) {
        byte[] three = pack(kind, "a", pack(kind, "b", pack(kind, "c", "Bw\n")));
        assertThat(Reading.of(three).sizes()).isEqualTo("3/3");
        assertThat(Reading.of(pack(kind, "z", three)).errors()).contains("nesting of archives");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar.gz"})
    void aMemberMayNotUnpackWithoutBound(String kind) throws IOException {
        Path file = Files.write(folder.resolve("x." + kind), pack(kind, "a", "1 2\n".repeat(4 << 20)));
        Limits small = new Limits(1000, 1 << 30, 1 << 18);
        assertThat(Reading.of(Source.expand(List.of(file.toString())).get(0), ReadOptions.defaults(), small)
                        .errors())
                .contains("decompresses past the limit");
    }

    @Test
    void aCutTarKeepsWhatCameBeforeAndEndsInAnError() {
        byte[] tar = Packing.tar("a", "Bw\n", "b", "1 2\n2 3\n");
        for (int cut : new int[] {1024, 1100, 1540}) {
            assertThat(Reading.of(Arrays.copyOf(tar, cut)).sizes()).startsWith("3/3 error");
        }
    }

    @Test
    void aDamagedZipIsAnError() {
        byte[] zip = Packing.zip("a", "1 2\n2 3\n");
        assertThat(Reading.of(Arrays.copyOf(zip, zip.length - 30)).errors()).contains("truncated or damaged");
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16]++;
        assertThat(Reading.of(zip).errors()).contains("damaged");
        assertThat(Reading.of(Packing.zip("mimetype", "x", "content.xml", "<a/>"))
                        .errors())
                .contains(".ods");
    }

    @Test
    void zerosAfterGzipAreNoFaultAndAnEmptyFileGetsAWarning() {
        byte[] gzip = Packing.gzip("Bw\n".getBytes(UTF_8));
        byte[] padded = Arrays.copyOf(gzip, 100_000);
        assertThat(Reading.of(padded).sizes()).isEqualTo("3/3");
        padded[99_999] = 1;
        assertThat(Reading.of(padded).sizes()).isEqualTo("3/3 error");
        assertThat(Reading.of("# nothing\n").warning()).isEqualTo("in: the input is empty, or has no graph");
    }

    private List<Reading> onDisk(String name, byte[] archive) throws IOException {
        return Source.expand(List.of(Files.write(folder.resolve(name), archive).toString())).stream()
                .map(source -> Reading.of(source, ReadOptions.defaults()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"IBM437, false, false", "UTF-8, false, false", "UTF-8, true, false", "US-ASCII, false, true"})
    void zip64AndNamesInAnySpelling(String encoding, boolean flag, boolean extraField) throws IOException {
        Path file = folder.resolve("x.zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(flag);
            zip.setCreateUnicodeExtraFields(
                    extraField ? UnicodeExtraFieldPolicy.ALWAYS : UnicodeExtraFieldPolicy.NEVER);
            zip.setUseZip64(Zip64Mode.Always);
            for (String name : List.of("grüße.g6", "gräße.g6")) {
                zip.putArchiveEntry(new ZipArchiveEntry(name));
                zip.write("Bw\n".getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
        assertThat(Source.expand(List.of(file.toString())))
                .map(Source::name)
                .containsExactly(file + "/grüße.g6", file + "/gräße.g6");
        assertThat(Reading.of(Files.readAllBytes(file)).sizes()).isEqualTo("3/3 3/3");
    }

    @Test
    void aStoredFileMayHaveItsSizeAfterIt() throws IOException {
        Path file = folder.resolve("stored");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            zip.setMethod(ZipArchiveOutputStream.STORED);
            zip.putArchiveEntry(new ZipArchiveEntry("a"));
            zip.write("Bw\n".getBytes(UTF_8));
            zip.closeArchiveEntry();
        }
        byte[] zip = Files.readAllBytes(file);
        // The local header's flag for a data descriptor, and its checksum and sizes.
        zip[6] |= 8;
        Arrays.fill(zip, 14, 26, (byte) 0);
        assertThat(Reading.of(zip).sizes()).isEqualTo("3/3");
        assertThat(onDisk("x.zip", zip)).map(Reading::sizes).containsExactly("3/3");
    }

    @Test
    void aLinkIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (byte kind : new byte[] {TarConstants.LF_SYMLINK, TarConstants.LF_LINK}) {
                TarArchiveEntry link = new TarArchiveEntry("link" + kind, kind);
                link.setLinkName("a");
                tar.putArchiveEntry(link);
                tar.closeArchiveEntry();
            }
        }
        byte[] tar = joined(bytes.toByteArray(), Packing.tar("a", "Bw\n"));
        assertThat(Reading.of(tar).sizes()).isEqualTo("error error 3/3");
        assertThat(onDisk("x.tar", tar)).map(Reading::sizes).containsExactly("error", "error", "3/3");
        bytes.reset();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            ZipArchiveEntry link = new ZipArchiveEntry("link");
            link.setUnixMode(UnixStat.LINK_FLAG);
            zip.putArchiveEntry(link);
            zip.closeArchiveEntry();
        }
        assertThat(Reading.of(bytes.toByteArray()).errors()).startsWith("in/link: this is a link");
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    @Test
    void joinedArchivesLoseNothingInSilence() throws IOException {
        assertThat(onDisk("x.tgz", joined(pack("tar.gz", "a", "Bw\n"), pack("tar.gz", "b", "A_\n"))))
                .map(Reading::sizes)
                .containsExactly("3/3", "2/1");
        assertThat(Reading.of(joined(pack("zip", "a", "Bw\n"), pack("zip", "b", "A_\n")))
                        .errors())
                .contains("joined");
    }

    @Test
    void theChecksumsOfATarAndOfItsCompressionAreChecked() throws IOException {
        byte[] gzip = pack("tar.gz", "a", "Bw\n");
        gzip[gzip.length - 6] ^= 1;
        assertThat(onDisk("x.tgz", gzip).get(0).errors()).contains("gzip data is damaged");
        byte[] tar = pack("tar", "a", "Bw\n");
        tar[0] = '.';
        assertThat(Reading.of(tar).errors()).contains("wrong checksum");
    }

    @Test
    void aHeaderMayNotGrowWithoutBound() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("a");
            entry.addPaxHeader("comment", "b".repeat(1 << 19));
            tar.putArchiveEntry(entry);
            tar.closeArchiveEntry();
        }
        assertThat(Reading.of(bytes.toByteArray()).errors()).contains("header of the archive is over the limit");
    }
}
