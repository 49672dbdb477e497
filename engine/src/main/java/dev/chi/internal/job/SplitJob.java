package dev.chi.internal.job;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.job.SplitFold.Attempt;
import dev.chi.internal.job.SplitFold.Subject;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.ChangedInput;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Stored;
import dev.chi.internal.split.Cut;
import dev.chi.internal.split.PartResult;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The job of {@code solve --split}. Its records are the parts of one graph's {@link Cut}, so they are resumed, retried and sharded
 * as graphs are. They share their bounds, and a {@link SplitPrinter} makes one record of them.
 */
public final class SplitJob implements Job<SplitJob.Part> {
    final OpenGraph record;
    final Options options;
    final SharedBounds bounds;
    private final int parts;

    /** Null until the job is prepared. */
    private volatile @Nullable Cut cut;

    public SplitJob(String source, Entry.Parsed entry, int parts, Options options) {
        this(new OpenGraph(source, 0, 1, entry, List.of(), null), parts, options);
        try {
            Cut.checkSize(entry.graph());
        } catch (IllegalArgumentException tooLarge) {
            throw new Refusal(source + ": " + tooLarge.getMessage());
        }
    }

    private SplitJob(OpenGraph record, int parts, Options options) {
        this.record = record;
        this.parts = parts;
        this.options = options;
        bounds = new SharedBounds(record.graph().order());
    }

    /** The prepared job whose cut is among these results. */
    public static SplitJob of(SplitFold results, Options options) throws IOException {
        Subject subject = Objects.requireNonNull(results.subject);
        Cut stored = cutOf(subject);
        SplitJob job = new SplitJob(subject.graph(), stored.parts(), options);
        job.cut = stored;
        return job;
    }

    private static Cut cutOf(Subject subject) throws IOException {
        return new Cut(subject.graph().graph(), Stored.reader(subject.cut()));
    }

    /** Refuses what cannot be split, as far as that can be told without the graph. */
    public static void check(int parts, Options options, boolean generated, boolean queried) {
        if (parts < 1 || parts > Cut.MAX_PARTS) {
            throw new Refusal("--split takes from 1 to " + Cut.MAX_PARTS + " parts, not " + parts);
        } else if (generated) {
            throw new Refusal("--split takes one graph, and --generator makes many; put the hard one in a file");
        } else if (queried) {
            throw new Refusal("--split cannot go with --where, --with or --of");
        } else if (options.edges()) {
            throw new Refusal("--split cuts the tree for coloring vertices, so it cannot go with --edges");
        } else if (options.engine() == Engine.CHRISTOFIDES || options.preset() != Preset.TUNED) {
            throw new Refusal("--split cuts the tuned Corneil-Graham tree; leave out --engine and --preset");
        }
    }

    /** Goes on with an earlier run's cut and its best coloring, or else cuts the tree, which takes a few seconds at most. */
    @Override
    public byte[] prepare(DataInputStream kept) throws IOException {
        SplitFold earlier = new SplitFold();
        earlier.add(kept);
        if (earlier.subject == null) {
            Cut made = new Cut(record.graph(), parts, options.seed());
            cut = made;
            return Stored.bytes(new Subject(record, Stored.bytes(made::writeTo))::writeTo);
        } else if (!earlier.subject.graph().graph().equals(record.graph())) {
            throw new ChangedInput("it is not the graph that was cut");
        }
        cut = cutOf(earlier.subject);
        for (Attempt attempt : earlier.attempts) {
            Optional.ofNullable(attempt.result().coloring()).ifPresent(bounds::offer);
        }
        return new byte[0];
    }

    Cut cut() {
        return Objects.requireNonNull(cut);
    }

    public String source() {
        return record.source();
    }

    /** Each record is the graph. */
    public Inputs inputs() {
        Iterable<Block> blocks = () -> IntStream.rangeClosed(1, parts)
                .mapToObj(part -> {
                    Block block = new EntryBlock(new Entry.Parsed(0, record.graph(), null, null));
                    block.placeInSource("part", part);
                    return block;
                })
                .iterator();
        return Inputs.of(blocks, false);
    }

    @Override
    public Part newReply() {
        return new Part();
    }

    @Override
    public Fold newFold() {
        return new SplitFold();
    }

    @Override
    public void answer(Part part, Graph same, Solving solving) {
        cut().seed(bounds);
        solving.remember(same, bounds);
        int number = (int) part.index() - 1;
        Scratch scratch = options.certificates() ? new Scratch() : null;
        PartResult result = new PartResult(number, PartResult.OPEN, null, 0, 0, 0, null);
        try {
            result = solving.within(budget -> solve(
                    number,
                    new SolveContext(
                            bounds,
                            budget,
                            solving.workers(),
                            new Counters(),
                            options.seed(),
                            false,
                            scratch,
                            options.deterministic())));
        } catch (UncheckedIOException e) {
            part.remark = "cannot keep the proof of part " + part.index() + " in a temporary file: "
                    + Objects.requireNonNull(e.getCause()).getMessage();
        }
        part.attempt = new Attempt(result, solving.nanos());
        part.end(result.lower() == PartResult.OPEN ? Ending.BOUNDED : Ending.DECIDED);
        PartResult.Text proof = result.proof();
        if (scratch != null && proof != null) {
            part.proof = PartProofs.attachment(result, proof, scratch);
        } else if (scratch != null) {
            scratch.close();
        }
    }

    private PartResult solve(int part, SolveContext search) {
        PartResult[] result = new PartResult[1];
        search.workers().runHere(() -> result[0] = cut().solve(part, search));
        return result[0];
    }

    /** What became of one part. */
    public static final class Part extends Reply {
        private @Nullable Attempt attempt;
        private @Nullable Attachment proof;

        @Nullable
        String remark;

        @Override
        public @Nullable Attachment attachment() {
            return proof;
        }

        @Override
        public void fold(DataOutputStream pieces) throws IOException {
            Objects.requireNonNull(attempt).writeTo(pieces);
        }
    }
}
