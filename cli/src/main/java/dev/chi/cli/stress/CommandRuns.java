package dev.chi.cli.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chi.cli.console.Streams;
import dev.chi.graph.Families;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs one trial as command lines in this JVM, and checks the CSV that they write. */
final class CommandRuns {
    private static final int UNPROVEN = 3;
    private static final int MOST_PARTS = 24;
    private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setHeader().get();

    /** A batch sets this aside, since the tree alone needs far longer for it than the batch will wait. */
    private static final Specimen HARD = new Specimen(Families.mycielski(7), 7, "Mycielskian");

    private final Trial trial;
    private final BatchInput input;
    private final StressCommand.Root root;
    private final SplittableRandom random;

    private CommandRuns(Trial trial, BatchInput input, StressCommand.Root root, SplittableRandom random) {
        this.trial = trial;
        this.input = input;
        this.root = root;
        this.random = random;
    }

    static void run(Trial trial, Specimens source, StressCommand.Root root) throws IOException {
        SplittableRandom random = new SplittableRandom(trial.seed());
        Contender way = trial.contender();
        Stream<Specimen> drawn =
                Stream.concat(Stream.of(trial.specimen()), Stream.generate(() -> source.draw(way, random)));
        List<Specimen> records =
                switch (way) {
                    case JOBS ->
                        drawn.filter(one -> one.graph().order() <= way.order)
                                .limit(20)
                                .toList();
                    case ASIDE ->
                        Stream.concat(Stream.of(HARD), drawn.limit(60)).toList();
                    default -> drawn.limit(way == Contender.SPLIT ? 1 : 4).toList();
                };
        try (BatchInput input = new BatchInput(records, random)) {
            CommandRuns runs = new CommandRuns(trial, input, root, random);
            switch (way) {
                case JOBS -> runs.job();
                case ASIDE -> runs.retry("--engine corneil-graham", 300_000_000);
                case RETRY -> runs.retry("--seed " + random.nextInt(1000), trial.nanos() / 10);
                case SPLIT -> runs.split();
                default -> runs.twice();
            }
        }
    }

    /** One of the jobs, with a condition if it takes one. */
    private void job() throws IOException {
        int least = random.nextInt(2, 12);
        String where = " --where=(chi*2>" + least + ")or(m%3==0)";
        Predicate<Specimen> holds = one -> 2 * one.low() > least || one.graph().size() % 3 == 0;
        switch (random.nextInt(6)) {
            case 0 -> records("solve --coloring" + where, holds);
            case 1 -> records("count --by n,m,chi" + where, holds);
            case 2 -> records("color", one -> true);
            case 3 -> records("polynomial", one -> true);
            case 4 -> filter(where, holds);
            default -> filter(" --chi " + least / 2 + ":" + least, one -> least / 2 <= one.low() && one.low() <= least);
        }
    }

    /** The graphs that match, or the others, must come out as they went in, and in order. */
    private void filter(String options, Predicate<Specimen> matches) throws IOException {
        boolean invert = random.nextBoolean();
        String command = "filter" + options + (invert ? " --invert" : "");
        List<String> lines = new ArrayList<>();
        for (Path file : input.files) {
            lines.addAll(Files.readAllLines(file));
        }
        List<String> expected = IntStream.range(0, lines.size())
                .filter(i -> matches.test(input.records.get(i)) != invert)
                .mapToObj(lines::get)
                .toList();
        List<String> found = onInput(command).lines().toList();
        if (!found.equals(expected)) {
            throw new Fault("chi " + command + " passed the records " + found + ", not " + expected);
        }
    }

    private void records(String job, Predicate<Specimen> selected) throws IOException {
        List<String> expected = new ArrayList<>(input.records.stream()
                .filter(selected)
                .map(one -> one.graph().order() + " " + one.graph().size() + " " + one.low())
                .toList());
        List<String> found = new ArrayList<>();
        for (Map<String, String> row : rows(solve(job))) {
            for (int left = Integer.parseInt(row.getOrDefault("graphs", "1")); left > 0; left--) {
                found.add(row.get("n") + " " + row.get("m") + " " + row.getOrDefault("colors", row.get("chi")));
            }
        }
        if (job.startsWith("count")) {
            List.of(expected, found).forEach(lines -> lines.sort(null));
        }
        if (!found.equals(expected)) {
            throw new Fault("chi " + job + " gave n, m and chi as " + found + ", not " + expected);
        }
    }

    /** Leaves graphs open in a file, and then reopens them. No bound may be lost on the way. */
    private void retry(String options, long firstNanos) throws IOException {
        Path file = input.directory.file("results.csv");
        String command = "solve --coloring --resume " + options;
        solve(command + limit(firstNanos), "--output=" + file);
        List<Map<String, String>> before = checked(Files.readString(file));
        solve(command + " --retry" + limit(trial.nanos()), "--output=" + file);
        List<Map<String, String>> after = checked(Files.readString(file));
        for (int i = 0; i < after.size(); i++) {
            if (number(after.get(i), "lower") < number(before.get(i), "lower")
                    || number(after.get(i), "upper") > number(before.get(i), "upper")) {
                throw new Fault("a retry made " + after.get(i) + " of " + before.get(i));
            }
        }
    }

    /** Solves one graph in parts, on shards, and merges them. */
    private void split() throws IOException {
        String command = "solve --coloring --split " + random.nextInt(1, MOST_PARTS) + limit(trial.nanos());
        int shards = random.nextInt(1, 4);
        List<String> files = new ArrayList<>();
        for (int shard = 1; shard <= shards && shards > 1; shard++) {
            files.add(input.directory.file(shard + ".csv").toString());
            solve(command + " --shard " + shard + "/" + shards, "--output=" + files.get(shard - 1));
        }
        checked(shards == 1 ? solve(command) : chi("merge", files));
    }

    /**
     * A record that no limit has cut short must be the same in both runs, but for its time. Being optimal does not show that,
     * since the first coloring comes even after the limit.
     */
    private void twice() throws IOException {
        long millis = 1 + trial.nanos() / 100_000;
        String command = "solve --coloring --stats --deterministic --time-limit " + millis + "ms";
        List<Map<String, String>> first = checked(solve(command));
        List<Map<String, String>> second = checked(solve(command));
        for (int i = 0; i < first.size(); i++) {
            Map<String, String> one = first.get(i);
            Map<String, String> other = second.get(i);
            double seconds =
                    Math.max(Double.parseDouble(one.remove("seconds")), Double.parseDouble(other.remove("seconds")));
            if (1000 * seconds < millis && !one.equals(other)) {
                throw new Fault("two runs of chi " + command + " gave " + one + " and " + other);
            }
        }
    }

    private static String limit(long nanos) {
        return " --time-limit " + Math.max(1, nanos / 1_000_000) + "ms";
    }

    private List<Map<String, String>> checked(String csv) throws IOException {
        List<Map<String, String>> rows = rows(csv);
        if (rows.size() != input.records.size()) {
            throw new Fault(input.records.size() + " graphs gave " + rows.size() + " records");
        }
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> row = rows.get(i);
            Stream<String> colors = Stream.of(row.getOrDefault("coloring", "").split(" "));
            input.records.get(i).checkBounds(number(row, "lower"), number(row, "upper"), 0);
            input.records
                    .get(i)
                    .checkColoring(colors.mapToInt(Integer::parseInt).toArray(), number(row, "upper"));
        }
        return rows;
    }

    private static int number(Map<String, String> row, String key) {
        return Integer.parseInt(row.getOrDefault(key, key));
    }

    private static List<Map<String, String>> rows(String csv) throws IOException {
        return CSVParser.parse(csv, CSV).stream().map(CSVRecord::toMap).toList();
    }

    private String solve(String command, String... more) {
        return onInput(command + " --format csv", more);
    }

    private String onInput(String command, String... more) {
        return chi(
                command + " --threads " + trial.threads(),
                Stream.concat(Stream.of(more), input.files.stream().map(Path::toString))
                        .toList());
    }

    /** Only the {@code command} is split at spaces. Returns the standard output. */
    private String chi(String command, List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args =
                Stream.concat(Stream.of(command.split(" ")), words.stream()).toArray(String[]::new);
        int code = root.runAnother(new Streams(out, err, false), args);
        if (code != 0 && code != UNPROVEN) {
            throw new Fault("chi " + command + " ended with " + code + ": " + err.toString(UTF_8));
        }
        return out.toString(UTF_8);
    }
}
