package dev.chi.internal.durable;

import dev.chi.format.Source;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.ChangedInput;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Glimpse;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.LeftOpen;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.process.TemporaryDirectory;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.Stored;
import dev.chi.internal.search.Workers;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job, printed to a stream or to a file from which it can be resumed. One thread runs it once, and any thread may
 * cancel it.
 */
public final class Run<R extends Reply> {
    private final Job<R> job;
    private final Printer<R> printer;
    private final Plan plan;
    private final Inputs inputs;
    private final Console console;
    private volatile @Nullable Pipeline<?> running;
    private volatile boolean cancelled;

    /** The job's sum in each pass, if it has one. A retry's reach the first through the log. */
    private final Deque<Fold> folds = new ArrayDeque<>();

    /** What to do with the run that a file may hold. */
    public enum Start {
        /** Refuse a file that has contents. */
        NEW,
        REPLACE,
        RESUME,
        /** Resume it, and then reopen what limits had left open. */
        RETRY
    }

    /**
     * A run's place on disk.
     *
     * @param certificates the file of certificates, which may be a device unless the run is resumed
     * @param sources those that the identity names
     * @param keepsState whether the state stays even if nothing is left to do
     */
    public record Saving(
            Path output,
            @Nullable Path certificates,
            RunIdentity identity,
            List<Source> sources,
            Start start,
            boolean keepsState) {}

    public Run(Job<R> job, Printer<R> printer, Plan plan, Inputs inputs, Console console) {
        this.job = job;
        this.printer = printer;
        this.plan = plan;
        this.inputs = inputs;
        this.console = console;
    }

    /** Graphs being solved end with the bounds that they have, and the output ends before the first that was not begun. */
    public void cancel() {
        cancelled = true;
        Pipeline<?> started = running;
        if (started != null) {
            started.cancel();
        }
    }

    public Glimpse glimpse() {
        Pipeline<?> started = running;
        return started == null ? Glimpse.NONE : started.glimpse();
    }

    /** Flushes the output, and leaves it open. */
    public Account toStream(Output output, @Nullable Path certificates) throws IOException {
        boolean joins = certificates != null && printer.joinsAttachments();
        try (Closeable sums = this::closeFolds;
                Output proofs = certificates == null ? null : Output.open(certificates);
                TemporaryDirectory scratch = joins ? new TemporaryDirectory() : null;
                Output pieces = scratch == null ? null : Output.open(scratch.file(RunFiles.PROOFS))) {
            job.prepare(Stored.reader(new byte[0]));
            output.write(Page.utf8(printer.header()));
            Account account =
                    pass(plan, inputs, new PageOutlet.Targets(output, joins ? pieces : proofs, null), () -> {});
            List<Path> attached = scratch == null ? List.of() : List.of(scratch.file(RunFiles.PROOFS));
            console.beforeOutput();
            printer.footer(new Footer(account, folds.peek(), output, attached, proofs));
            output.flush();
            return account;
        }
    }

    private Account pass(Plan settings, Inputs records, PageOutlet.Targets targets, Flushable state)
            throws IOException {
        PageOutlet<R> outlet = new PageOutlet<>(printer, targets, console, () -> {
            state.flush();
            console.update(this::glimpse);
        });
        try (Workers workers = new Workers(settings.options.threads())) {
            Pipeline<?> pipeline = new Pipeline<>(settings, job, records, outlet, workers);
            running = pipeline;
            Optional.ofNullable(pipeline.fold()).ifPresent(folds::add);
            if (cancelled) {
                pipeline.cancel();
            }
            return pipeline.execute();
        }
    }

    private void closeFolds() throws IOException {
        while (!folds.isEmpty()) {
            folds.remove().close();
        }
    }

    /**
     * The output must be a regular file, or not exist. An interrupt cancels the run. It would also close the files of the thread
     * that it hits, so they have a thread of their own.
     */
    public Account toFile(Saving saving) throws IOException {
        FutureTask<Account> task = new FutureTask<>(() -> save(saving));
        new Thread(task, "chi-writer").start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancel();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Account save(Saving saving) throws IOException {
        Path certificates = saving.certificates;
        boolean device = certificates != null && OutputPaths.isDevice(certificates);
        RunFiles names = new RunFiles(saving.output, device ? null : certificates);
        boolean resumes = resumes(saving, names, device);
        boolean ordered = plan.hasShards() && !printer.showsPlaces();
        GrowingFiles files = resumes ? reopen(names, saving.identity) : new GrowingFiles(names);
        try (Closeable sums = this::closeFolds;
                Output stream = certificates != null && device ? Output.open(certificates) : null) {
            ResultFile file = resumes
                    ? ResultFile.resume(files, saving.identity, saving.sources, printer.joinsAttachments())
                    : ResultFile.create(files, saving.identity, ordered, printer.joinsAttachments());
            file.begin(Page.utf8(printer.header()), job.prepare(files.read(RunFiles.FOLDED)));
            Account account = pass(plan, inputs, file, stream, ordered && !inputs.generated());
            if (account.state() == Account.State.NOT_BEGUN) {
                return account;
            }
            file.release();
            files.dropTails();
            boolean reopens = resumes && saving.start == Start.RETRY;
            if (reopens && account.state() == Account.State.WHOLE && file.doubts(account.end())) {
                reopens = false;
                console.tell("nothing was retried, since the input may have been cut off; run the command again");
            }
            for (RunIdentity retry; (retry = nextRetry(names, account, reopens)) != null; ) {
                // What an unfinished retry did under other limits deserves these too.
                reopens &= !retry.command().equals(limits());
                Account retried = retry(file, account, retry);
                if (Splice.isCommitted(names)) {
                    files.close();
                    files = reopen(names, saving.identity);
                    file = ResultFile.resume(files, saving.identity, saving.sources, printer.joinsAttachments());
                }
                account = account.followedBy(retried, file.start());
            }
            return finish(file, account, stream, saving.keepsState);
        } catch (ChangedInput e) {
            EarlierReaders.mend(files, saving, e);
        } finally {
            files.close();
        }
        console.tell("the records in " + saving.output
                + " stand as an earlier release read their files, which this one reads"
                + " otherwise; 'chi verify' finds any that is of another graph");
        return save(saving);
    }

    /** Refuses files that have contents and may not be replaced. */
    private static boolean resumes(Saving saving, RunFiles names, boolean device) throws IOException {
        boolean resumable = Files.exists(names.state());
        boolean begun = Files.exists(saving.output) && (resumable || Files.size(saving.output) > 0);
        boolean goesOn = saving.start == Start.RESUME || saving.start == Start.RETRY;
        if (goesOn && device) {
            throw new Refusal("cannot resume " + saving.output + ": " + saving.certificates + " is not a regular file");
        } else if (begun && saving.start == Start.NEW) {
            throw new Refusal(saving.output + " already exists; add "
                    + (resumable ? "--resume to go on with it, or " : "") + "--force to replace it");
        } else if (names.certificates() != null && saving.start != Start.REPLACE && !begun) {
            OutputPaths.checkEmpty(names.certificates());
        }
        return begun && goesOn;
    }

    /** A retry's commit is completed under the lock of the old output, and the new one is then locked in its turn. */
    private static GrowingFiles reopen(RunFiles names, RunIdentity identity) throws IOException {
        if (Splice.isCommitted(names)) {
            try (GrowingFiles old = new GrowingFiles(names)) {
                Splice.complete(old.names, identity);
            }
        }
        return new GrowingFiles(names);
    }

    /** A run that has lost its order log still packs its units, since its spools were written with them. */
    private Account pass(Plan settings, Inputs records, ResultFile file, @Nullable Output device, boolean ordered)
            throws IOException {
        GrowingFiles files = file.files;
        boolean attaches = files.names.certificates() != null || (device != null && printer.joinsAttachments());
        OutputStream order = files.has(RunFiles.ORDER) ? files.get(RunFiles.ORDER) : OutputStream.nullOutputStream();
        settings.start = file.start();
        settings.keeper = file;
        PageOutlet.Targets targets = new PageOutlet.Targets(
                files.output, attaches ? files.get(file.attachments) : device, ordered ? order : null);
        return pass(settings, records, targets, file::flush);
    }

    private String limits() {
        return "retry " + plan.options.timeLimit().map(String::valueOf).orElse("-") + " " + plan.options.memoryLimit();
    }

    /** The retry that is unfinished, or else a new one if there is call for it. It is known by its limits and number of graphs. */
    private @Nullable RunIdentity nextRetry(RunFiles names, Account account, boolean reopens) throws IOException {
        Path state = names.retry().state();
        long open = account.tally().open();
        if (account.state() != Account.State.WHOLE) {
            return null;
        } else if (Files.exists(state)) {
            return ResumeState.load(state, reason -> new Refusal(reason + "; delete it to begin the retry again"))
                    .identity();
        }
        return reopens && open > 0 ? new RunIdentity(limits(), Long.toString(open)) : null;
    }

    /** Solves the first open graphs again, in a run of its own that can itself be resumed, and commits it once it is whole. */
    private Account retry(ResultFile file, Account first, RunIdentity identity) throws IOException {
        file.reached(first.end(), null);
        file.save();
        RunFiles names = file.files.names.retry();
        Files.createDirectories(file.directory());
        long count = Long.parseLong(identity.files());
        try (GrowingFiles files = new GrowingFiles(names)) {
            ResultFile retry = Files.exists(names.state())
                    ? ResultFile.resume(files, identity, List.of(), printer.joinsAttachments())
                    : ResultFile.create(files, identity, false, printer.joinsAttachments());
            retry.identity =
                    identity.command().equals(limits()) ? identity : new RunIdentity("retry", identity.files());
            retry.logsAll = true;
            Plan settings = plan.with(plan.options).selectShard(1, 1);
            Iterable<OpenGraph> graphs =
                    () -> openGraphs(file.files, count).map(LeftOpen::reopen).iterator();
            Account account = pass(settings, Inputs.of(graphs, false), retry, null, false);
            retry.save();
            if (account.state() == Account.State.WHOLE) {
                files.dropTails();
                new Splice(file, retry).commit(first.end());
                if (account.end().position() < count) {
                    console.tell((count - account.end().position()) + " of the open graphs cannot be retried, since "
                            + file.files.names.of(RunFiles.OPEN)
                            + " does not have them; Chi 0.2.0 and 0.1.0 kept none");
                }
            }
            return account;
        }
    }

    private static Stream<LeftOpen> openGraphs(GrowingFiles files, long count) {
        return OpenLog.read(files).limit(count).map(entry -> Objects.requireNonNull(entry.graph()));
    }

    private Account finish(ResultFile file, Account written, @Nullable Output device, boolean keepsState)
            throws IOException {
        GrowingFiles files = file.files;
        files.flush();
        Account account = written.naming(
                openGraphs(files, Account.OPEN_NAMED).map(LeftOpen::summary).toList());
        long body = files.output.length();
        Fold fold = folds.peek();
        if (fold != null) {
            fold.add(files.read(RunFiles.FOLDED));
        }
        List<Path> pieces = files.has(RunFiles.PROOFS) ? List.of(files.names.of(RunFiles.PROOFS)) : List.of();
        Output proofs = files.has(RunFiles.CERTIFICATES) ? files.get(RunFiles.CERTIFICATES) : device;
        printer.footer(new Footer(account, fold, files.output, pieces, proofs));
        if (account.state() == Account.State.WHOLE) {
            file.completed(account.tally(), body);
        }
        file.save();
        if (account.state() == Account.State.WHOLE) {
            files.names.deleteParts();
            if (account.tally().open() == 0) {
                Files.deleteIfExists(files.names.of(RunFiles.OPEN));
            }
            if (!keepsState && account.tally().open() == 0) {
                files.names.deleteWork();
                Files.delete(files.names.state());
            }
        } else if (account.state() == Account.State.INCOMPLETE) {
            console.tell("the output is incomplete; add --resume to run the parts that failed again");
        }
        return account;
    }
}
