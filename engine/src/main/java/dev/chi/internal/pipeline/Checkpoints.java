package dev.chi.internal.pipeline;

import dev.chi.internal.search.Stored;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes products to the outlet, adds them up, and reports the marks from which a later run can go on. For the writer alone.
 *
 * <p>A generator has marks only between parts, since it may not give the same graphs in the same order twice.
 */
final class Checkpoints<P> {
    private final Outlet<?, P> outlet;
    private final @Nullable Keeper keeper;
    private final @Nullable Fold fold;
    private final boolean byParts;
    private final Tally written = new Tally();
    private final List<String> open = new ArrayList<>();
    private final List<Path> needless = new ArrayList<>();
    private long position;
    private long digest;

    /** Whether something was written after the last mark. */
    private boolean unmarked;

    /** Whether something was written that a later run must do again, and with it all that follows. */
    private boolean ended;

    Checkpoints(Outlet<?, P> outlet, @Nullable Keeper keeper, Mark start, @Nullable Fold fold, boolean byParts) {
        this.outlet = outlet;
        this.keeper = keeper;
        this.fold = fold;
        this.byParts = byParts;
        position = start.position();
        digest = start.digest();
        written.add(start.tally());
    }

    boolean followEachDelivery() {
        return !byParts && !ended;
    }

    boolean ended() {
        return ended;
    }

    Mark here() {
        return new Mark(position, digest, new Tally().add(written));
    }

    /** The first graphs that were left open. */
    List<String> open() {
        return open;
    }

    void write(Delivery<P> delivery, Product<P> product) throws IOException {
        ended |= product.cutShort();
        unmarked = true;
        boolean marked = followEachDelivery() && !delivery.tentative();
        if (keeper != null && !marked) {
            keeper.hold();
        }
        if (keeper != null && !byParts) {
            keeper.beforeRecords(product.tally().total() == 1);
        }
        outlet.write(product.part());
        if (keeper != null) {
            keeper.wrote(byParts ? position : written.total(), product.tally(), product.open());
        }
        if (fold != null && product.folded().length > 0) {
            fold.add(Stored.reader(product.folded()));
        }
        if (product.open() != null && open.size() < Account.OPEN_NAMED) {
            open.add(product.open().summary());
        }
        written.add(product.tally());
        if (!byParts) {
            position += delivery.records();
            digest = delivery.digest().after(digest);
        }
        if (marked) {
            report();
        }
    }

    /** Another record follows, so those that were written are final. */
    void confirm() throws IOException {
        if (unmarked) {
            report();
        }
    }

    void afterInput(boolean failed) throws IOException {
        ended |= failed;
        if (byParts) {
            position++;
            report();
        }
    }

    /** A file holds work for the records that are being written. */
    void discardAfterNext(Path file) {
        needless.add(file);
    }

    /** A file holds work for the records that were written. */
    void discardAfterLast(Path file) {
        needless.add(file);
        if (!unmarked && !ended) {
            discard();
        }
    }

    private void report() throws IOException {
        if (keeper != null && !ended) {
            unmarked = false;
            keeper.reached(here(), fold);
            discard();
        }
    }

    private void discard() {
        if (keeper != null) {
            needless.forEach(keeper::discard);
        }
        needless.clear();
    }
}
