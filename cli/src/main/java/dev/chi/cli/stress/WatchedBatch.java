package dev.chi.cli.stress;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.cli.stress.Score.Event;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Outlet;
import dev.chi.internal.pipeline.Packer;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.Workers;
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
final class WatchedBatch implements Outlet<Finding, ByteArrayOutputStream>, Packer<ByteArrayOutputStream> {
    private static final int OTHER_GRAPHS = 7;

    /** Enough for several blocks, where graphs take microseconds. */
    private static final int MANY_RECORDS = 8000;

    private static final int SOME_RECORDS = 60;
    private static final int FEW_RECORDS = 4;

    private final Trial trial;
    private final BatchInput input;
    private final Plan plan;
    private final ChiJob job;
    private final boolean spools;
    private final AtomicInteger added = new AtomicInteger();
    private @Nullable Pipeline<ByteArrayOutputStream> pipeline;
    private int written;

    private WatchedBatch(Trial trial, BatchInput input, Options options, SplittableRandom random) {
        this.trial = trial;
        this.input = input;
        spools = random.nextBoolean();
        plan = new Plan(options);
        Question question = trial.question();
        ChiRange range = question.exact() ? null : new ChiRange(question.min(), question.max());
        job = new ChiJob(options, range, null, question.exact() && !trial.certified() && random.nextInt(4) == 0);
        plan.clocks = Trial.any(Clocks.values(), random);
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
        List<Specimen> records = random.ints(Trial.spread(1, most, random), 0, specimens.size())
                .mapToObj(specimens::get)
                .toList();
        try (BatchInput input = new BatchInput(records, random)) {
            Account account = new WatchedBatch(trial, input, options, random).execute(random);
            score.note(Event.CANCELLED, account.cancelled());
            score.note(Event.CERTIFIED, trial.certified() && account.records() > 0);
        }
    }

    private Account execute(SplittableRandom random) throws IOException {
        plan.heap = random.nextBoolean() ? Trial.spread(1 << 16, 1 << 24, random) : Trial.AMPLE_MEMORY;
        try (Workers workers = new Workers(trial.threads())) {
            pipeline = new Pipeline<>(plan, job, input.open(random), this, workers);
            Account account = pipeline.execute();
            check(account);
            return account;
        }
    }

    private void check(Account account) {
        int all = input.records.size();
        boolean whole = account.cancelled() ? added.get() > trial.cancelAfter() : account.records() == all;
        if (!whole || account.records() > all || (!job.onlyCounts() && written != account.records())) {
            throw new Fault(
                    "of " + all + " records, " + written + " were written and " + account.records() + " counted");
        }
        account.tally().chis().forEach((chi, count) -> {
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
            if (finding.failed()) {
                throw new Fault(finding.toString());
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
        if (job.colors()) {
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
            if (place != written && !job.onlyCounts()) {
                throw new Fault("record " + (place + 1) + " was written in place " + (written + 1));
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public @Nullable Packer<ByteArrayOutputStream> packer() {
        return spools ? this : null;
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
