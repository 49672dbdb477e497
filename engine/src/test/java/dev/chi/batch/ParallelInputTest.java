package dev.chi.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges and several files at once must give just what one reader gives. */
class ParallelInputTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"1, 1, false", "2, 2, true", "3, 7, false", "4, 32, true"})
    void rangesGiveTheRecordsAndLinesOfAPlainReading(long seed, int threads, boolean windows) throws IOException {
        String text = untidy(new Random(seed)).replace("\n", windows ? "\r\n" : "\n");
        Path file = Files.writeString(directory.resolve("graphs.g6"), text);
        List<String> found = new ArrayList<>();
        new Batch(List.of(Source.of(file)), threads(threads)).forEach(outcome -> found.add(describe(outcome)));

        Source stream = Source.of(file.toString(), new ByteArrayInputStream(text.getBytes(US_ASCII)));
        assertThat(found).isEqualTo(readPlainly(List.of(stream)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 16})
    void filesKeepTheirOrderTheirShardsAndTheirCheckpoints(int threads) throws IOException {
        List<Source> sources = files();
        List<String> all = readPlainly(sources);
        List<Checkpoint> checkpoints = new ArrayList<>();
        List<String> found = new ArrayList<>();
        Summary whole = new Batch(sources, threads(threads))
                .checkpoints(Checkpoint.START, checkpoints::add)
                .forEach(outcome -> found.add(describe(outcome)));
        assertThat(found).isEqualTo(all);
        assertThat(new Batch(sources, threads(threads))
                        .counting()
                        .forEach(outcome -> {})
                        .counts())
                .isEqualTo(whole.counts());

        Checkpoint middle = checkpoints.get(checkpoints.size() / 2);
        List<String> rest = new ArrayList<>();
        List<Checkpoint> later = new ArrayList<>();
        new Batch(sources, threads(threads))
                .checkpoints(middle, later::add)
                .forEach(outcome -> rest.add(describe(outcome)));
        assertThat(rest).isEqualTo(all.subList((int) middle.position(), all.size()));
        assertThat(later).endsWith(checkpoints.get(checkpoints.size() - 1));

        List<String> third = new ArrayList<>();
        new Batch(sources, threads(threads)).shard(2, 3).forEach(outcome -> third.add(describe(outcome)));
        assertThat(third).hasSize((all.size() + 1) / 3);
        for (int i = 0; i < third.size(); i++) {
            assertThat(third.get(i)).isEqualTo(all.get(3 * i + 1));
        }
    }

    @Test
    void theDigestIsTheChecksumOfTheWholeFile() throws IOException {
        byte[] bytes = lines(90_000, new Random(5)).getBytes(US_ASCII);
        List<Checkpoint> checkpoints = new ArrayList<>();
        new Batch(List.of(Source.of(Files.write(directory.resolve("a.g6"), bytes))), threads(4))
                .counting()
                .checkpoints(Checkpoint.START, checkpoints::add)
                .forEach(outcome -> {});
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        Checkpoint last = checkpoints.get(checkpoints.size() - 1);
        assertThat(last.digest()).isEqualTo(crc.getValue());
        assertThat(last.position()).isEqualTo(90_000);
    }

    private List<Source> files() throws IOException {
        Random random = new Random(6);
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            Path file = directory.resolve("input-" + i);
            String text = i % 4 == 0
                    ? "p edge 3 2\ne 1 2\ne 2 3\np edge 2 1\ne 1 9\np edge 2 0\n"
                    : lines(i == 5 || i == 13 ? 70_000 : random.nextInt(3000), random);
            try (OutputStream plain = Files.newOutputStream(file);
                    OutputStream out = i % 3 == 0 ? new GZIPOutputStream(plain) : plain) {
                out.write(text.getBytes(US_ASCII));
            }
            sources.add(Source.of(i == 10 ? directory.resolve("missing") : file));
        }
        return sources;
    }

    /** Long clean stretches, between lines that no range can take. The last line has no end. */
    private static String untidy(Random random) {
        Graph cycle = Families.cycle(5);
        List<String> odd = List.of(
                "I??\n",
                "\n\n# a remark\n",
                Sparse6.encode(cycle) + "\n;\n;\n",
                ">>graph6<<" + Inputs.PENTAGON,
                Inputs.line(Families.cycle(1900)),
                "not a graph\n");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            text.append(lines(5000 + random.nextInt(25_000), random)).append(odd.get(random.nextInt(odd.size())));
        }
        return text + Inputs.PENTAGON.strip();
    }

    private static String lines(int count, Random random) {
        List<String> some = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            some.add(Inputs.line(Families.random(14 + random.nextInt(4), random.nextInt(20), random.nextLong())));
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(some.get(random.nextInt(some.size())));
        }
        return text.toString();
    }

    private static List<String> readPlainly(List<Source> sources) {
        List<String> records = new ArrayList<>();
        for (Source source : sources) {
            try (GraphReader reader = GraphReader.open(source, ReadOptions.defaults())) {
                long index = 0;
                for (Entry entry; (entry = reader.next()) != null; ) {
                    records.add(source + "#" + ++index + " "
                            + (entry instanceof Entry.Parsed parsed
                                    ? parsed.graph().order() + " "
                                            + parsed.graph().size()
                                    : ((Entry.Malformed) entry).message()));
                }
            }
        }
        return records;
    }

    private static String describe(Outcome outcome) {
        return outcome.source() + "#" + outcome.index() + " "
                + outcome.error().orElse(outcome.order() + " " + outcome.size());
    }

    private static Options threads(int count) {
        return Options.defaults().withThreads(count);
    }
}
