package dev.chi.internal.durable;

import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;
import dev.chi.cli.console.Refusal;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.ResumeState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The shards of one run: each of them once, and each finished, as far as their resume states can show.
 *
 * @param shards in the order of their numbers, if they are checked
 * @param checked whether every shard has its state
 * @param counts how all their records ended
 */
record ShardSet(List<ShardOutput> shards, ShardLayout layout, boolean checked, Counts counts) {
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
            records = Math.max(records, state(shard).checkpoint().position());
        }
        CountSum sum = new CountSum();
        for (ShardOutput shard : shards) {
            Counts counts = new ShardOutput(
                            shard.path(), shard.layout() == null ? layout : shard.layout(), shard.state())
                    .counts();
            if (shard.state() != null && !state(shard).identity().hasGenerator()) {
                checkSameInput(shard, counts, known, records);
            }
            sum.add(counts);
        }
        boolean checked = known.size() == shards.size();
        if (checked) {
            shards.sort(Comparator.comparing(shard -> shard.shard().number()));
        }
        return new ShardSet(shards, layout, checked, sum.counts());
    }

    /** Whether the shards hold the parts of a generator. */
    boolean generated() {
        return checked && state(shards.get(0)).identity().hasGenerator();
    }

    /** A pattern such as {@code part-*} also names the files beside the outputs, which are passed over. */
    private static List<ShardOutput> open(List<Path> files) throws IOException {
        List<ShardOutput> shards = new ArrayList<>();
        for (Path file : files) {
            String output = file.toString().replaceFirst("\\.(resume|resume\\.tmp|order|parts)$", "");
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
        ShardLayout common = ShardLayout.GRAPHS;
        for (ShardOutput shard : shards) {
            ShardLayout layout = shard.layout();
            if (layout != null && first == null) {
                first = shard;
                common = layout;
            } else if (layout != null && first != null && !layout.contents().equals(common.contents())) {
                throw foreign(shard, first, "it holds " + layout.contents() + ", not " + common.contents());
            }
        }
        return common;
    }

    private static void checkOneRun(List<ShardOutput> known, int given) {
        if (known.isEmpty()) {
            return;
        }
        ShardOutput first = known.get(0);
        int count = first.shard().count();
        SortedMap<Integer, ShardOutput> byNumber = new TreeMap<>();
        for (ShardOutput shard : known) {
            if (!shard.run().equals(first.run())) {
                throw foreign(shard, first, "it was made by '" + shard.run() + "', not '" + first.run() + "'");
            }
            String parts = state(shard).identity().files();
            if (state(shard).identity().hasGenerator()
                    && !parts.equals(state(first).identity().files())) {
                throw foreign(
                        shard,
                        first,
                        "it has --" + parts + ", not --"
                                + state(first).identity().files());
            }
            if (shard.shard().count() != count) {
                throw foreign(shard, first, "it is one of " + shard.shard().count() + " shards, not of " + count);
            }
            ShardOutput twin = byNumber.put(shard.shard().number(), shard);
            if (twin != null) {
                throw new Refusal("shard " + shard.shard() + " is repeated: both " + twin.path() + " and "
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
     * Every shard of files has read all records, so the checkpoints of finished ones agree. One that stands before the
     * others must have nothing but bad records after it, since those may not be checkpointed.
     */
    private static void checkSameInput(ShardOutput shard, Counts counts, List<ShardOutput> known, long records)
            throws IOException {
        ResumeState state = state(shard);
        Checkpoint own = state.checkpoint();
        for (ShardOutput other : known) {
            ResumeState theirs = state(other);
            boolean sameLength = theirs.checkpoint().position() == own.position();
            boolean sameSizes = sizes(theirs).equals(sizes(state));
            if (sameLength ? theirs.checkpoint().digest() != own.digest() : !sameSizes) {
                throw foreign(other, shard, "it is from other input");
            }
        }
        long later = counts.total() - own.counts().total();
        boolean onlyErrors = later == counts.errors() - own.counts().errors();
        long share = (records - shard.shard().number() + shard.shard().count())
                / shard.shard().count();
        boolean behind = counts.total() < share || (later == 0 && own.position() < records);
        if (state.ending() != null) {
            if (behind) {
                throw new Refusal(shard.path()
                        + " is foreign, or its input was cut short: it has read fewer records than another shard");
            }
        } else if (!onlyErrors || behind || hasUncountedOutput(shard, state)) {
            throw unfinished(shard.path());
        }
    }

    /** Filtered graphs cannot be counted, but a finished run has none after its checkpoint. */
    private static boolean hasUncountedOutput(ShardOutput shard, ResumeState state) throws IOException {
        return shard.layout() == ShardLayout.GRAPHS
                && Files.size(shard.path()) > state.output().bytes();
    }

    /** The number of input files and their total size. */
    private static String sizes(ResumeState state) {
        return state.identity().files().replaceFirst(" \\d+$", "");
    }

    private static ResumeState state(ShardOutput shard) {
        return Objects.requireNonNull(shard.state());
    }

    static Refusal unfinished(Path path) {
        return new Refusal(path + " is unfinished; run its command again with --resume");
    }

    static Refusal foreign(ShardOutput stranger, ShardOutput member, String why) {
        return new Refusal(stranger.path() + " is foreign to the run of " + member.path() + ": " + why);
    }
}
