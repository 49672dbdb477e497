package dev.chi.internal.job;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.job.SplitFold.Attempt;
import dev.chi.internal.job.SplitFold.Subject;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.split.Cut;
import dev.chi.internal.split.PartResult;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The job of {@code solve --split}. Its records are the parts of one graph's {@link Cut}, so they are resumed, retried and sharded
 * as graphs are. They share their bounds, and a {@link SplitPrinter} makes one record of them.
 */
public final class SplitJob implements Job<SplitJob.Part> {
    final Subject subject;
    final Graph graph;
    final Cut cut;
    final Options options;
    final SharedBounds bounds;

    /** Cuts the tree, which takes a few seconds at most. */
    public SplitJob(String source, Entry.Parsed entry, int parts, Options options) {
        this(new Subject(new OpenGraph(source, 0, 1, entry, List.of(), null), parts, options.seed()), options);
    }

    private SplitJob(Subject subject, Options options) {
        this.subject = subject;
        this.options = options;
        graph = ((Entry.Parsed) subject.graph().decode(0, 0, 1)).graph();
        bounds = new SharedBounds(graph.order());
        try {
            cut = new Cut(graph, subject.parts(), subject.seed(), Budget.unlimited());
        } catch (IllegalArgumentException tooLarge) {
            throw new Refusal(source() + ": " + tooLarge.getMessage());
        }
    }

    /** The job that gave these results. */
    public static SplitJob of(SplitFold results, Options options) {
        if (results.subject == null) {
            throw new Refusal("the first part has failed, so the shards do not hold the graph");
        }
        return new SplitJob(results.subject, options);
    }

    public String source() {
        return subject.graph().source();
    }

    /** Each record is the graph, with the cut's fingerprint as a label. So a run with another cut has other input. */
    public Inputs inputs() {
        Entry entry = new Entry.Parsed(0, graph, List.of(cut.fingerprint()), null);
        Iterable<Block> blocks = () -> IntStream.rangeClosed(1, cut.parts())
                .mapToObj(part -> {
                    Block block = new EntryBlock(entry);
                    block.placeInSource("part", part);
                    return block;
                })
                .iterator();
        return Inputs.of(blocks, false);
    }

    /** Starts from the best coloring among an earlier run's results. Nothing has checked that file yet. */
    public void recall(Path folded) {
        SplitFold earlier = new SplitFold();
        try {
            earlier.add(folded);
        } catch (IOException | RuntimeException missingOrTorn) {
            // What was read before that is as good.
        }
        for (Attempt attempt : earlier.attempts) {
            Coloring coloring = attempt.result().coloring();
            if (coloring != null && isProper(coloring.toArray())) {
                bounds.offer(coloring);
            }
        }
    }

    private boolean isProper(int[] colors) {
        return colors.length == graph.order()
                && IntStream.range(0, colors.length)
                        .allMatch(v -> Arrays.stream(graph.neighbors(v)).noneMatch(u -> colors[u] == colors[v]));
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
        cut.seed(bounds);
        solving.remember(same, bounds);
        int number = (int) part.index() - 1;
        Scratch scratch = options.certificates() ? new Scratch() : null;
        PartResult result = new PartResult(cut.fingerprint(), number, PartResult.OPEN, null, 0, 0, 0, null);
        try {
            result = solving.within(budget -> solve(
                    number,
                    new SolveContext(
                            bounds, budget, solving.workers(), new Counters(), options.seed(), false, scratch)));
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
        search.workers().runHere(() -> result[0] = cut.solve(part, search));
        return result[0];
    }

    /** What became of one part. */
    public final class Part extends Reply {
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
            if (index() == 1) {
                subject.writeTo(pieces);
            }
            Objects.requireNonNull(attempt).writeTo(pieces);
        }
    }
}
