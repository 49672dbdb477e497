package dev.chi.internal.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * The deliveries that an earlier run has left of a generator's part that it did not finish. They hold only if the generator
 * begins with the same records again, so they are taken over once that is seen. For the thread that reads the part.
 */
final class BegunPart<P> {
    private final Pipeline<P> run;
    private final Spool<P> spool;
    private final List<Aside<P>> holes = new ArrayList<>();
    private long records;
    private long digest;

    BegunPart(Pipeline<P> run, int part) {
        this.run = run;
        spool = Spool.growing(run.shelf, spoolName(part), run.packer());
        spool.inherit(this::count);
    }

    static String spoolName(int part) {
        return PartFeed.spoolName(part) + ".begun";
    }

    private boolean count(Delivery<P> delivery) {
        boolean usable = run.asides.inherit(delivery, holes);
        if (usable) {
            records += delivery.records();
            digest = delivery.digest().after(digest);
        }
        return usable;
    }

    /** What the generator must give first. */
    Mark end() {
        return new Mark(records, digest, new Tally());
    }

    /** Its holes are known by their places, which other graphs are about to take. So no later run may find it. */
    void discard() {
        spool.close(path -> {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Copies the deliveries to the part's new spool, which then takes the place of the old one. */
    void moveTo(Spool<P> fresh, int part) throws IOException {
        try {
            for (Delivery<P> delivery; (delivery = spool.poll()) != null; ) {
                fresh.add(delivery);
            }
        } finally {
            spool.close(path -> {});
        }
        fresh.keepAs(spoolName(part));
        run.asides.revive(holes);
    }
}
