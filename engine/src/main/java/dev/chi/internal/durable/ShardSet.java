package dev.chi.internal.durable;

import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The shards of one run: each of them once, and each finished, as far as their resume states can show.
 *
 * @param shards in the order of their numbers, if they are checked
 * @param checked whether every shard has its state
 * @param tally how all their records ended
 */
record ShardSet(List<ShardOutput> shards, ShardLayout layout, boolean checked, Tally tally) {
    private static final int MISSING_SHOWN = 10;

    static ShardSet of(List<Path> files) throws IOException {
        List<ShardOutput> shards = open(files);
        ShardLayout layout = commonLayout(shards);
        List<ShardOutput> known =
                shards.stream().filter(shard -> shard.state() != null).toList();
        checkOneRun(known, shards.size());
        long records = 0;
        for (ShardOutput shard : known) {
            shard.checkWhole();
            records = Math.max(records, shard.known().latest().mark().position());
        }
        Tally sum = new Tally();
        for (ShardOutput shard : shards) {
            if (shard.layout() == null && layout == ShardLayout.CSV) {
                throw unfinished(shard.path());
            }
            Tally tally = shard.tally();
            if (shard.state() != null && !shard.known().identity().hasGenerator()) {
                checkSameInput(shard, tally, known, records);
            }
            sum.add(tally);
        }
        boolean checked = known.size() == shards.size();
        if (checked) {
            shards.sort(Comparator.comparing(shard -> shard.known().identity().shard()));
        }
        return new ShardSet(shards, layout, checked, sum);
    }

    /** Whether the shards hold the parts of a generator. */
    boolean generated() {
        return checked && shards.get(0).known().identity().hasGenerator();
    }

    /** A pattern such as {@code part-*} also names the files beside the outputs, which are passed over. */
    private static List<ShardOutput> open(List<Path> files) throws IOException {
        List<ShardOutput> shards = new ArrayList<>();
        for (Path file : files) {
            String output = file.toString().replaceFirst(RunFiles.ENDINGS + "$", "");
            if (!output.equals(file.toString()) && files.contains(Path.of(output))) {
                continue;
            }
            for (ShardOutput earlier : shards) {
                if (OutputPaths.same(file, earlier.path())) {
                    throw new Refusal(file + " is repeated; name each shard once");
                }
            }
            shards.add(ShardOutput.open(file));
        }
        return shards;
    }

    private static ShardLayout commonLayout(List<ShardOutput> shards) {
        ShardOutput first = null;
        ShardLayout common = ShardLayout.TEXT;
        for (ShardOutput shard : shards) {
            ShardLayout layout = shard.layout();
            if (layout != null && first == null) {
                first = shard;
                common = layout;
            } else if (layout != null && first != null && layout != common) {
                throw foreign(shard, first, "it holds " + layout + ", not " + common);
            }
        }
        return common;
    }

    private static void checkOneRun(List<ShardOutput> known, int given) {
        if (known.isEmpty()) {
            return;
        }
        ShardOutput first = known.get(0);
        RunIdentity run = first.known().identity();
        boolean anyFormat = first.layout() == ShardLayout.SUM;
        int count = run.shards();
        SortedMap<Integer, ShardOutput> byNumber = new TreeMap<>();
        for (ShardOutput shard : known) {
            RunIdentity own = shard.known().identity();
            if (!own.shared(anyFormat).equals(run.shared(anyFormat))) {
                throw foreign(
                        shard,
                        first,
                        "it was made by '" + own.shared(anyFormat) + "', not '" + run.shared(anyFormat) + "'");
            } else if (own.hasGenerator() && !own.files().equals(run.files())) {
                throw foreign(shard, first, "it has --" + own.files() + ", not --" + run.files());
            } else if (own.shards() != count) {
                throw foreign(shard, first, "it is one of " + own.shards() + " shards, not of " + count);
            }
            ShardOutput twin = byNumber.put(own.shard(), shard);
            if (twin != null) {
                throw new Refusal("shard " + own.shard() + "/" + count + " is repeated: both " + twin.path() + " and "
                        + shard.path() + " hold it");
            }
        }
        if (given > count) {
            throw new Refusal(given + " files are given for " + count + " shards, so one is repeated or foreign");
        } else if (given < count) {
            String absent = IntStream.rangeClosed(1, count)
                    .filter(number -> !byNumber.containsKey(number))
                    .limit(MISSING_SHOWN)
                    .mapToObj(number -> number + "/" + count)
                    .collect(Collectors.joining(", ", "", count - known.size() > MISSING_SHOWN ? " and more" : ""));
            throw new Refusal((count - given == 1 ? "a shard is" : count - given + " shards are")
                    + " missing: no file is known to hold " + absent);
        }
    }

    /**
     * Every shard of files has read all records, so the marks of finished ones agree. One that stands before the
     * others must have nothing but bad records after it, since no mark may follow those.
     */
    private static void checkSameInput(ShardOutput shard, Tally tally, List<ShardOutput> known, long records)
            throws IOException {
        ResumeState state = shard.known();
        Mark own = state.latest().mark();
        for (ShardOutput other : known) {
            Mark theirs = other.known().latest().mark();
            boolean sameSizes = sizes(other.known()).equals(sizes(state));
            if (theirs.position() == own.position() ? theirs.digest() != own.digest() : !sameSizes) {
                throw foreign(other, shard, "it is from other input");
            }
        }
        long later = tally.total() - own.tally().total();
        boolean onlyErrors = later == tally.of(Ending.ERROR) - own.tally().of(Ending.ERROR);
        int shards = state.identity().shards();
        long share = (records - state.identity().shard() + shards) / shards;
        boolean behind = tally.total() < share || (later == 0 && own.position() < records);
        if (state.ending() != null) {
            if (behind) {
                throw new Refusal(shard.path()
                        + " is foreign, or its input was cut short: it has read fewer records than another shard");
            }
        } else if (!onlyErrors || behind || hasUncountedOutput(shard)) {
            throw unfinished(shard.path());
        }
    }

    /** Filtered graphs cannot be counted, but a finished run has none after its mark. */
    private static boolean hasUncountedOutput(ShardOutput shard) throws IOException {
        return shard.known().identity().job().equals("filter")
                && Files.size(shard.path()) > shard.known().latest().output().bytes();
    }

    /** The number of input files and their total size. */
    private static String sizes(ResumeState state) {
        return state.identity().files().replaceFirst(" \\d+$", "");
    }

    static Refusal unfinished(Path path) {
        return new Refusal(path + " is unfinished; run its command again with --resume");
    }

    static Refusal foreign(ShardOutput stranger, ShardOutput member, String why) {
        return new Refusal(stranger.path() + " is foreign to the run of " + member.path() + ": " + why);
    }
}
