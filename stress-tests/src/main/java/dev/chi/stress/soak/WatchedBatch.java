package dev.chi.stress.soak;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.batch.SpoolingSink;
import dev.chi.batch.Summary;
import dev.chi.batch.Timing;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.FindingSink;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.Workers;
import dev.chi.stress.soak.Score.Event;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs one trial as a batch over its graph and a few others, half of the time as if the heap were tiny. Workers check each
 * record, and the writer checks that they come once each and in order. A part holds the places of its records.
 */
final class WatchedBatch implements FindingSink<ByteArrayOutputStream>, SpoolingSink<ByteArrayOutputStream> {
    private static final int OTHER_GRAPHS = 7;

    /** Enough for several blocks, where graphs take microseconds. */
    private static final int MANY_RECORDS = 8000;

    private static final int SOME_RECORDS = 60;
    private static final int FEW_RECORDS = 4;

    private final Trial trial;
    private final BatchInput input;
    private final Plan plan;
    private final boolean spools;
    private final AtomicInteger added = new AtomicInteger();
    private @Nullable Pipeline<ByteArrayOutputStream> pipeline;
    private int written;

    private WatchedBatch(Trial trial, BatchInput input, Options options, SplittableRandom random) {
        this.trial = trial;
        this.input = input;
        spools = random.nextBoolean();
        plan = new Plan(options, finding -> {
            throw new UnsupportedOperationException("the soak reads the findings themselves");
        });
        Question question = trial.question();
        plan.range = question.exact() ? null : new ChiRange(question.min(), question.max());
        plan.countOnly = question.exact() && !trial.certified() && random.nextInt(4) == 0;
        plan.colorings = question.exact() && !plan.countOnly;
        plan.timing = Trial.any(Timing.values(), random);
    }

    static void run(Trial trial, Specimens source, Score score) throws IOException {
        SplittableRandom random = new SplittableRandom(trial.seed());
        Options options = LibrarySolve.options(trial, random);
        List<Specimen> specimens = new ArrayList<>(List.of(trial.specimen()));
        for (int i = 0; i < OTHER_GRAPHS; i++) {
            Specimen other = source.draw(trial.contender(), random);
            if (trial.limited() || trial.contender().finishes(other)) {
                specimens.add(other);
            }
        }
        boolean quick = options.engine() != Engine.CHRISTOFIDES
                && !trial.certified()
                && trial.graph().order() <= Long.SIZE;
        int most = trial.limited() ? FEW_RECORDS : quick ? MANY_RECORDS : SOME_RECORDS;
        try (BatchInput input = new BatchInput(specimens, (int) Trial.spread(1, most, random), random)) {
            Summary summary = new WatchedBatch(trial, input, options, random).execute(random);
            String method = trial.contender().toString();
            score.add(method, Event.RECORDS, summary.records());
            score.note(
                    method,
                    Event.SETTLED,
                    !summary.cancelled() && summary.counts().bounded() == 0);
            score.note(method, Event.CERTIFIED, trial.certified() && summary.records() > 0);
        }
    }

    private Summary execute(SplittableRandom random) throws IOException {
        long heap = random.nextBoolean() ? Trial.spread(1 << 16, 1 << 24, random) : Trial.AMPLE_MEMORY;
        try (Solver solver = new Solver(plan.options);
                Workers workers = new Workers(trial.threads())) {
            pipeline = new Pipeline<>(plan, input.open(plan, random), workers, solver, this, heap);
            Summary summary = pipeline.execute();
            check(summary);
            return summary;
        }
    }

    private void check(Summary summary) {
        int all = input.records.size();
        boolean whole = summary.cancelled() ? added.get() > trial.cancelAfter() : summary.records() == all;
        if (!whole || summary.records() > all || (!plan.countOnly && written != summary.records())) {
            throw new Fault(
                    "of " + all + " records, " + written + " were written and " + summary.records() + " counted");
        }
        Counts counts = summary.counts();
        counts.byChi().forEach((chi, count) -> {
            long possible = input.records.stream()
                    .filter(record -> record.low() <= chi && chi <= record.high())
                    .count();
            if (count > possible) {
                throw new Fault(count + " graphs were counted as needing " + chi + " colors, but " + possible + " do");
            }
        });
    }

    @Override
    public ByteArrayOutputStream newPart() {
        return new ByteArrayOutputStream();
    }

    @Override
    public void add(ByteArrayOutputStream part, Finding finding) {
        try {
            if (finding.error().isPresent()) {
                throw new Fault(finding.error().get());
            }
            int place = input.place(finding.source(), finding.index());
            check(finding, input.records.get(place));
            part.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(place).array());
        } catch (Fault fault) {
            throw new Fault("record " + finding.index() + " of a batch: " + fault.getMessage());
        }
        if (added.getAndIncrement() == trial.cancelAfter() && pipeline != null) {
            pipeline.cancel();
        }
    }

    private void check(Finding finding, Specimen specimen) {
        specimen.checkBounds(finding.lower(), finding.upper(), 0);
        if (!finding.answered() && !finding.interrupted() && !trial.limited()) {
            throw new Fault("it was left open without a cancellation");
        } else if (finding.answered() && !trial.question().settledBy(finding.lower(), finding.upper())) {
            throw new Fault("its bounds do not answer the question");
        }
        if (plan.colorings) {
            specimen.checkColoring(finding.coloring(), finding.upper());
            finding.clique().ifPresent(specimen::checkClique);
        }
        if (trial.certified()) {
            specimen.checkCertificate(finding.certificate().orElseThrow());
        }
    }

    @Override
    public void write(ByteArrayOutputStream part) {
        for (ByteBuffer places = ByteBuffer.wrap(part.toByteArray()); places.hasRemaining(); written++) {
            int place = places.getInt();
            if (place != written && !plan.countOnly) {
                throw new Fault("record " + (place + 1) + " was written in place " + (written + 1));
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public @Nullable SpoolingSink<ByteArrayOutputStream> spooling() {
        return spools ? this : null;
    }

    @Override
    public void add(ByteArrayOutputStream part, Outcome outcome) {
        throw new UnsupportedOperationException("the pipeline passes findings");
    }

    /** As if the records were printed, so that the output fills the window. */
    @Override
    public long size(ByteArrayOutputStream part) {
        return 100L * part.size();
    }

    @Override
    public byte[] pack(ByteArrayOutputStream part) {
        return part.toByteArray();
    }

    @Override
    public ByteArrayOutputStream unpack(byte[] bytes) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        part.writeBytes(bytes);
        return part;
    }
}
