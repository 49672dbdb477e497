package dev.chi.internal.pipeline;

import dev.chi.internal.search.Stored;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A graph that was set aside, from then until the writer has come to its hole and taken its product. Its solve only calls
 * {@link #follow}, {@link #unfollow} and {@link #fill}, and the rest is the writer's.
 *
 * <p>The writer may be held up for any time. So the decoded graph is held only during a solve, whose claim on the heap covers it,
 * and what the solve leaves counts as output in the {@link Window}.
 *
 * <p>A run that keeps its work has the graph and its bounds in the file {@code NAME.graph}, followed by their CRC-32C, and its
 * finished product in the {@link Spool} {@code NAME}.
 */
final class Aside<P> {
    /** Saving a large graph's bounds may take one part in this many of the time. */
    private static final int PATIENCE = 20;

    static final String GRAPH = ".graph";

    final String name;
    private final Pipeline<P> run;
    private final Spool<P> result;

    /** What an earlier run has left to solve, until it is handed over. */
    private @Nullable OpenGraph inherited;

    private volatile @Nullable Running running;
    private volatile @Nullable Finished<P> finished;
    private volatile int savedGap = -1;
    private long nextSave = System.nanoTime();
    private boolean taken;

    private record Running(OpenGraph graph, Solving solving) {}

    /** @param unsaved the graph with its last bounds, if they are to be kept and are not yet */
    private record Finished<P>(Product<P> product, @Nullable LeftOpen unsaved, long weight) {}

    Aside(Pipeline<P> run, String name) {
        this.run = run;
        this.name = name;
        this.result = Spool.whole(run.shelf, name, run.packer());
    }

    /** Returns null if the file is missing or damaged. */
    static @Nullable OpenGraph read(@Nullable Path file) {
        if (file == null) {
            return null;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Integer.BYTES;
            return length > 0 && ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length)
                    ? OpenGraph.readFrom(Stored.reader(bytes))
                    : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    /** Takes over what an earlier run left, and says whether that is its product or at least its graph. */
    boolean inherit() {
        if (result.inherit(delivery -> true)) {
            return true;
        }
        inherited = read(run.shelf.inherited(name + GRAPH));
        return inherited != null;
    }

    /** Hands over the inherited graph, if its product was not kept. */
    @Nullable
    OpenGraph takeInherited() {
        OpenGraph graph = inherited;
        inherited = null;
        return graph;
    }

    void follow(OpenGraph graph, Solving solving) {
        running = new Running(graph, solving);
    }

    void unfollow() {
        running = null;
    }

    void fill(Product<P> product) {
        LeftOpen unsaved = unsaved();
        long weight = run.packer().size(product.part())
                + product.bytesBesidePart()
                + (unsaved == null ? 0 : unsaved.packed().length);
        unfollow();
        run.window.addOutput(weight);
        finished = new Finished<>(product, unsaved, weight);
    }

    /** The graph that is being solved, if it is to be kept and its bounds have improved. */
    private @Nullable LeftOpen unsaved() {
        Running now = running;
        if (now == null || !run.shelf.keeps()) {
            return null;
        }
        OpenGraph graph = now.graph.with(now.solving.bounds(), now.graph.certified());
        return graph.gap() == savedGap ? null : LeftOpen.of(graph, true);
    }

    /**
     * Saves bounds that have improved, and moves a finished product to its spool.
     *
     * @param now whether this may be the last chance
     * @return whether there is nothing more to keep
     */
    boolean keep(boolean now) throws IOException {
        long started = System.nanoTime();
        Finished<P> done = finished;
        if (done == null) {
            if ((now || started - nextSave >= 0) && save(unsaved())) {
                nextSave = started + PATIENCE * (System.nanoTime() - started);
            }
            return taken;
        }
        save(done.unsaved);
        if (!done.product.cutShort() && run.packer().fits(done.product.part())) {
            result.add(new Delivery<>(0, Digest.NONE, false, 0, release(done), ""));
            result.seal(run.plan.keeper);
        }
        return true;
    }

    /** Says whether there was anything new to save. */
    private boolean save(@Nullable LeftOpen graph) throws IOException {
        if (graph == null || graph.gap() == savedGap) {
            return false;
        }
        byte[] bytes = graph.packed();
        ByteBuffer sealed = ByteBuffer.allocate(bytes.length + Integer.BYTES);
        sealed.put(bytes).putInt(checksum(bytes, bytes.length));
        SafeFile.replace(run.shelf.place(name + GRAPH), sealed.array());
        savedGap = graph.gap();
        return true;
    }

    private Product<P> release(Finished<P> done) {
        finished = null;
        run.window.addOutput(-done.weight);
        return done.product;
    }

    boolean finished() {
        return finished != null || result.hasUnread();
    }

    /** For a finished one. Its files go to {@code needless}. */
    Product<P> take(Consumer<Path> needless) throws IOException {
        Finished<P> done = finished;
        Product<P> made = done != null
                ? release(done)
                : Objects.requireNonNull(result.poll()).product();
        taken = true;
        result.close(needless);
        if (run.shelf.kept != null) {
            needless.accept(run.shelf.kept.resolve(name + GRAPH));
        }
        return Objects.requireNonNull(made);
    }

    void close() {
        result.close(path -> {});
    }
}
