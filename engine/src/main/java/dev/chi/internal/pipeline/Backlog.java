package dev.chi.internal.pipeline;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The last stage of the writer: passes deliveries on in their order, and holds back those behind a hole. For the writer alone.
 *
 * <p>A generator's deliveries wait in the spools of their parts, so there the writer only stalls. Those of files go to spools
 * here, named {@code behind-P} after the position of their first record. Each delivery in them counts as done, so a later run
 * reads on from the last.
 */
final class Backlog<P> {
    private static final String NAME = "behind-";

    /** Beyond this, a hole begins a second spool, so that the first can go once it is written. */
    private static final long SPOOL_BYTES = 64 << 20;

    private final Pipeline<P> run;
    private final Checkpoints<P> marks;
    private final boolean generated;
    private final Deque<Spool<P>> spools = new ArrayDeque<>();
    private final List<Aside<P>> inherited = new ArrayList<>();
    private @Nullable Spool<P> filling;
    private @Nullable Delivery<P> hole;

    // After the last delivery that was taken in.
    private long position;
    private long digest;

    /** Whether the input is known to be the earlier run's. Nothing is written before that. */
    private boolean begun;

    Backlog(Pipeline<P> run, Checkpoints<P> marks, Mark start, boolean generated) {
        this.run = run;
        this.marks = marks;
        this.generated = generated;
        position = start.position();
        digest = start.digest();
    }

    /** Takes over the spools of an earlier run, as far as they are whole and consecutive, and returns the mark after them. */
    Mark inherit(Mark start) throws IOException {
        Path directory = run.shelf.kept;
        if (!generated && directory != null && Files.isDirectory(directory)) {
            NavigableSet<Long> firsts = new TreeSet<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, NAME + "[0-9]*")) {
                files.forEach(file -> firsts.add(Long.valueOf(file.toString().replaceFirst("(?s).*-", ""))));
            }
            for (long first : firsts) {
                if (first > position
                        || !inherit(first, Objects.requireNonNullElse(firsts.higher(first), Long.MAX_VALUE))) {
                    Files.delete(directory.resolve(NAME + first));
                }
            }
        }
        begun = generated || position == 0;
        return new Mark(position, digest, start.tally());
    }

    /** From {@code end} on, a later run has done the records again, and may have cut them into other deliveries. */
    private boolean inherit(long first, long end) throws IOException {
        Spool<P> spool = Spool.growing(run.shelf, NAME + first, run.packer());
        long[] at = {first};
        int[] written = {0};
        long before = position;
        spool.inherit(delivery -> {
            if (at[0] < before) {
                written[0]++;
            } else if (at[0] == position && position < end && run.asides.inherit(delivery, inherited)) {
                pass(delivery);
            } else {
                return false;
            }
            at[0] += delivery.records();
            return true;
        });
        if (position > before) {
            spool.skip(written[0]);
            spools.add(spool);
        }
        return position > before;
    }

    /** Called once the workers may start. */
    void reviveInherited() {
        run.asides.revive(inherited);
        inherited.clear();
    }

    private void pass(Delivery<P> delivery) {
        position += delivery.records();
        digest = delivery.digest().after(digest);
    }

    /** Says that the input has passed its check. */
    void begin() {
        begun = true;
    }

    boolean begun() {
        return begun;
    }

    /** Whether it can take no more until a hole is filled. */
    boolean stalled() {
        return generated && hole != null;
    }

    boolean isEmpty() {
        return hole == null && spools.isEmpty();
    }

    /** Takes the next delivery in the order of the input. */
    void add(Delivery<P> delivery) throws IOException {
        begun = true;
        Product<P> product = delivery.product();
        if (product != null && isEmpty() && !keepsAll()) {
            marks.write(delivery, product);
        } else if (generated) {
            hole = delivery;
        } else {
            spool(delivery);
        }
        pass(delivery);
        writeReady();
    }

    /** After a graph that was cut short, a later run drops the output, and so needs all that follows in a spool. */
    private boolean keepsAll() {
        return !generated && marks.ended() && run.shelf.keeps();
    }

    private void spool(Delivery<P> delivery) throws IOException {
        if (isEmpty()) {
            marks.confirm();
        }
        if (filling == null || (delivery.product() == null && spools.size() == 1 && filling.length() > SPOOL_BYTES)) {
            flush();
            filling = Spool.growing(run.shelf, NAME + position, run.packer());
            spools.add(filling);
        }
        filling.add(delivery);
    }

    /** Writes on up to the next hole that is not filled. */
    @SuppressWarnings("ReferenceEquality")
    void writeReady() throws IOException {
        while (begun && !isEmpty()) {
            Delivery<P> next = hole != null ? hole : spools.element().poll();
            if (next == null && spools.element() == filling && keepsAll()) {
                return;
            } else if (next == null) {
                Spool<P> done = spools.remove();
                filling = done == filling ? null : filling;
                done.close(marks::discardAfterLast);
                continue;
            }
            Product<P> product = next.product() != null ? next.product() : run.asides.take(next.aside(), marks);
            hole = product == null ? next : null;
            if (product == null) {
                return;
            }
            marks.write(next, product);
            run.writer.tick();
        }
    }

    /** Makes what waits outlive the process. */
    void flush() throws IOException {
        if (filling != null) {
            filling.flush(run.plan.keeper);
        }
    }

    void close() {
        spools.forEach(spool -> spool.close(path -> {}));
    }
}
