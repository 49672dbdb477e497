package dev.chi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.chi.graph.Families;
import dev.chi.internal.durable.ResumeState;
import dev.chi.internal.durable.RunFiles;
import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.SavedRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops, kills, resumes, retries and merges runs at random, with changing limits and threads. They must end with the answers of a
 * clean run, and no bound that was written or reported may get worse on the way. The seed picks the steps, and the machine's pace where they strike.
 *
 * <p>{@code -Dchi.seeds=N} goes on for longer. Any 15 consecutive seeds have each command with each kind of input.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class InterruptedRunsTest {
    private static final List<String> COMMANDS = List.of(
            "solve --format=csv --coloring --certificate",
            "solve --format=jsonl --coloring --certificate",
            "count --format=csv",
            "filter --chi=3:11",
            "color --format=jsonl --certificate");

    private static final String SLOW = Samples.line(Families.random(74, 1351, 6));
    private static final int PARTS = 4;
    private static final Pattern NAMED = Pattern.compile("(?:open:|,) ([^,]+ #\\d+) at (\\d+)\\.\\.(\\d+)");

    private final InputStream standardInput = System.in;

    @TempDir
    Path root;

    private enum Input {
        FILES,
        PIPE,
        GENERATOR
    }

    private enum Blow {
        NONE,
        SIGNAL,
        KILL,
        POWER_CUT
    }

    @AfterEach
    void restoreInput() {
        System.setIn(standardInput);
    }

    @TestFactory
    Stream<DynamicTest> endWithTheAnswersOfACleanRun() {
        int first = Integer.getInteger("chi.seed", 0);
        return IntStream.range(first, first + Integer.getInteger("chi.seeds", 15))
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> new Story(seed).tell()));
    }

    private final class Story {
        private final Random random;
        private final Path directory;
        private final String command;
        private final Input input;
        private final List<Path> files = new ArrayList<>();
        private final List<String> steps = new ArrayList<>();
        private final Map<String, Long> best = new HashMap<>();

        /** The bounds of records that a state has named, which outlast a power cut even in a generator's run. */
        private final Set<String> synced = new HashSet<>();

        private final boolean certifies;
        private byte[] stream = {};

        Story(int seed) throws IOException {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            directory = Files.createDirectory(root.resolve("s" + seed));
            command = COMMANDS.get(seed % COMMANDS.size());
            input = List.of(Input.values()).get(seed % Input.values().length);
            certifies = command.endsWith("--certificate");
            steps.add("seed " + seed + ": " + command + " from " + input);
        }

        void tell() throws Exception {
            writeGraphs();
            Path clean = Files.createDirectory(directory.resolve("clean")).resolve("out");
            Chi expected = Chi.run(arguments(clean, command.replace(" --certificate", ""), List.of()));
            int shards = 1 + random.nextInt(2) * (1 + random.nextInt(2));
            List<Object> merge = new ArrayList<>(List.of("merge", "-o", directory.resolve("out")));
            for (int shard = 1; shard <= shards; shard++) {
                Path output = Files.createDirectory(directory.resolve("shard" + shard))
                        .resolve("out");
                for (int left = 2 + random.nextInt(4); left > 0; left--) {
                    step(output, shard + "/" + shards);
                }
                Chi last = Chi.run(arguments(output, command, List.of("--shard=" + shard + "/" + shards, "--retry")));
                assertThat(last.err()).as("%s", steps).doesNotContain("left open");
                checkBounds(output, last.err(), true);
                assertThat(Snapshot.of(output.getParent()).names())
                        .as("%s", steps)
                        .isSubsetOf("out", "out.resume", "out.order", "out.folded", "proofs");
                merge.add(output);
            }
            if (certifies) {
                merge.add("--certificate=" + directory.resolve("proofs"));
            }
            Chi merged = Chi.run(merge.toArray());
            assertThat(merged.code()).as("%s %s", steps, merged).isEqualTo(expected.code());
            assertThat(answers(directory.resolve("out"))).as("%s", steps).isEqualTo(answers(clean));
            if (certifies) {
                List<Object> verify = new ArrayList<>(List.of("verify", "--strict", directory.resolve("out")));
                verify.add("--certificate=" + directory.resolve("proofs"));
                verify.addAll(source());
                Chi verified = Chi.run(verify.toArray());
                assertThat(verified.code()).as("%s %s", steps, verified).isZero();
            }
        }

        /** Among many quick graphs, some that a limit leaves open, and one that takes long enough to be set aside. */
        private void writeGraphs() throws IOException {
            List<String> lines = new ArrayList<>();
            for (int left = 400; left > 0; left--) {
                int order = 2 + random.nextInt(10);
                lines.add(Samples.line(Families.random(order, random.nextInt(order * (order - 1) / 2), left)));
            }
            for (int left = 4; left > 0; left--) {
                lines.add(Samples.line(Families.random(66, 500, random.nextLong())));
            }
            lines.add(SLOW);
            Collections.shuffle(lines, random);
            if (!certifies) {
                lines.add(1 + random.nextInt(50), Samples.BAD);
            }
            for (int part = 0; part < PARTS; part++) {
                List<String> own = lines.subList(part * lines.size() / PARTS, (part + 1) * lines.size() / PARTS);
                files.add(Samples.write(directory, part + ".g6", String.join("", own)));
            }
            stream = String.join("", lines).getBytes(StandardCharsets.US_ASCII);
        }

        private List<?> source() {
            System.setIn(new ByteArrayInputStream(stream));
            return switch (input) {
                case FILES -> files;
                case PIPE -> List.of("-");
                case GENERATOR ->
                    List.of(
                            "--generator=cd " + directory + "; cat {r}.g6; [ ! -e linger ] || sleep .3",
                            "--parts=" + PARTS);
            };
        }

        private Object[] arguments(Path output, String words, List<String> options) {
            List<Object> all = new ArrayList<>(List.of(words.split(" ", -1)));
            if (words.endsWith("--certificate")) {
                all.add(output.resolveSibling("proofs"));
            }
            all.addAll(List.of("-o", output, "--resume", "--threads=" + (1 + random.nextInt(3))));
            all.addAll(options);
            all.addAll(source());
            return all.toArray();
        }

        private void step(Path output, String shard) throws Exception {
            List<String> options = new ArrayList<>(List.of("--shard=" + shard));
            options.add("--time-limit="
                    + List.of("1ms", "1ms", "20ms", "300ms", "1h").get(random.nextInt(5)));
            if (random.nextBoolean()) {
                options.add("--retry");
            }
            Blow blow = List.of(Blow.values()).get(random.nextInt(Blow.values().length));
            int changes = blow == Blow.NONE ? Integer.MAX_VALUE : random.nextInt(7);
            // Half the blows come soon after records were written, and before their generator has ended.
            boolean shown = blow != Blow.NONE && random.nextBoolean();
            Path linger = directory.resolve("linger");
            if (shown) {
                changes = 2 + changes / 3;
                Files.createFile(linger);
            }
            steps.add(options + " " + blow + " after " + changes + (shown ? " writes" : ""));

            Path own = output.getParent();
            Snapshot before = Snapshot.of(own);
            Map<Path, String> seen = Snapshot.stamps(own);
            Background run = new Background(arguments(output, command, options));
            while (changes > 0 && !run.ended()) {
                Thread.sleep(1);
                Map<Path, String> now = Snapshot.stamps(own);
                changes -= (shown ? Objects.equals(now.get(output), seen.get(output)) : now.equals(seen)) ? 0 : 1;
                seen = now;
            }
            Snapshot left = Snapshot.of(own);
            Chi ended = run.stop();
            Files.deleteIfExists(linger);
            assertThat(ended.code()).as("%s %s", steps, ended).isIn(0, 3, certifies ? 0 : 1);
            assertThat(ended.err()).as("%s", steps).doesNotContain("cannot");
            if (blow == Blow.POWER_CUT) {
                left.files().replaceAll((file, bytes) -> cut(file, bytes, before));
            }
            if (blow == Blow.KILL || blow == Blow.POWER_CUT) {
                left.restore();
            }
            if (blow == Blow.POWER_CUT && input == Input.GENERATOR) {
                best.keySet().retainAll(synced);
            }
            checkBounds(output, blow == Blow.KILL || blow == Blow.POWER_CUT ? "" : ended.err(), blow != Blow.POWER_CUT);
        }

        /** So little output is synced at once, but what waits for its turn is not. */
        private byte[] cut(Path file, byte[] bytes, Snapshot before) {
            int safe = Math.min(bytes.length, before.files().getOrDefault(file, new byte[0]).length);
            boolean waits = file.getFileName().toString().matches("(part|behind|aside)[-0-9]+");
            return waits ? Arrays.copyOf(bytes, safe + random.nextInt(bytes.length - safe + 1)) : bytes;
        }

        /** All that the run has named, and every whole record in its file, if need be only up to the saved point. */
        private void checkBounds(Path output, String messages, boolean unsynced) throws Exception {
            for (MatchResult open : NAMED.matcher(messages).results().toList()) {
                atLeast(open.group(1) + " lower", Long.parseLong(open.group(2)));
                atLeast(open.group(1) + " upper", -Long.parseLong(open.group(3)));
            }
            if (!certifies || !Files.exists(output) || Files.exists(Path.of(output + ".resume.retried"))) {
                return;
            }
            // A graph that a signal cut short has its proof made again, so only a saved record keeps its certificate.
            Path state = new RunFiles(output, null).state();
            long saved = Files.exists(state)
                    ? ResumeState.load(state).latest().mark().tally().total()
                    : 0;
            long seen = 0;
            for (SavedRecord record : records(Files.readString(output))) {
                if (++seen > saved && !unsynced) {
                    break;
                }
                long upper = record.count(command.startsWith("color") ? "colors" : "upper");
                atLeast(place(record) + " lower", record.text("lower").isEmpty() ? upper : record.count("lower"));
                atLeast(place(record) + " upper", -upper);
                if (seen <= saved) {
                    Stream.of(" lower", " upper", " certified").forEach(bound -> synced.add(place(record) + bound));
                    atLeast(place(record) + " certified", command.startsWith("solve") ? record.count("certified") : 0);
                }
            }
        }

        /** An upper bound comes negated. */
        private void atLeast(String bound, long value) {
            Long earlier = best.put(bound, value);
            assertThat(value).as("%s: %s", steps, bound).isGreaterThanOrEqualTo(earlier == null ? value : earlier);
        }

        private List<String> answers(Path output) throws IOException {
            if (!certifies) {
                return Files.readAllLines(output);
            }
            return records(Files.readString(output)).stream()
                    .map(record -> place(record)
                            + Stream.of("n", "m", "status", "chi", "colors")
                                    .map(record::text)
                                    .toList())
                    .toList();
        }
    }

    private static String place(SavedRecord record) {
        return record.text("source") + " #" + record.text("index");
    }

    private static List<SavedRecord> records(String text) throws IOException {
        byte[] bytes = text.substring(0, text.lastIndexOf('\n') + 1).getBytes(StandardCharsets.UTF_8);
        List<SavedRecord> records = new ArrayList<>();
        try (RecordReader reader = new RecordReader("out", new ByteArrayInputStream(bytes))) {
            for (; reader.hasRecord(); reader.advance()) {
                records.add(reader.record());
            }
        }
        return records;
    }
}
