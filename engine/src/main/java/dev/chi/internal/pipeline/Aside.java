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
 * {@link #follow} and {@link #fill}, and the rest is the writer's.
 *
 * <p>A run that keeps its work has the graph and its bounds in the file {@code NAME.graph}, followed by their CRC-32C, and its
 * finished product in the {@link Spool} {@code NAME}.
 */
final class Aside<P> {
    /** Saving a large graph's bounds may take one part in this many of the time. */
    private static final int PATIENCE = 20;

    static final String GRAPH = ".graph";

    final String name;
    private final Spool<P> result;
    private final Shelf shelf;
    private @Nullable OpenGraph graph;
    private volatile @Nullable Solving solving;
    private volatile @Nullable Product<P> product;
    private int savedGap = -1;
    private long nextSave = System.nanoTime();

    Aside(String name, Shelf shelf, Packer<P> packer, @Nullable OpenGraph graph) {
        this.name = name;
        this.graph = graph;
        this.shelf = shelf;
        this.result = Spool.whole(shelf, name, packer);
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
        graph = read(shelf.inherited(name + GRAPH));
        return graph != null;
    }

    /** The graph, while its product is neither made nor kept. */
    @Nullable
    OpenGraph graph() {
        return graph;
    }

    void follow(Solving work) {
        solving = work;
    }

    void fill(Product<P> made) {
        product = made;
    }

    /**
     * Saves bounds that have improved, and moves a finished product to its spool.
     *
     * @param now whether this may be the last chance
     * @return whether there is nothing more to keep
     */
    boolean keep(Packer<P> packer, @Nullable Keeper keeper, boolean now) throws IOException {
        Product<P> made = product;
        if (made != null || now || System.nanoTime() - nextSave >= 0) {
            saveBounds();
        }
        if (made != null && !made.cutShort() && packer.fits(made.part())) {
            result.add(new Delivery<>(0, Digest.NONE, false, 0, made, ""));
            result.seal(keeper);
            product = null;
            graph = null;
            solving = null;
        }
        return made != null || graph == null;
    }

    private void saveBounds() throws IOException {
        Solving work = solving;
        Bounds bounds = work == null ? null : work.bounds();
        int gap = bounds == null ? Integer.MAX_VALUE : bounds.gap();
        if (!shelf.keeps() || graph == null || work == null || gap == savedGap) {
            return;
        }
        long started = System.nanoTime();
        byte[] bytes = Stored.bytes(graph.with(bounds, graph.certified())::writeTo);
        ByteBuffer sealed = ByteBuffer.allocate(bytes.length + Integer.BYTES);
        sealed.put(bytes).putInt(checksum(bytes, bytes.length));
        SafeFile.replace(shelf.place(name + GRAPH), sealed.array());
        savedGap = gap;
        nextSave = started + PATIENCE * (System.nanoTime() - started);
    }

    boolean finished() {
        return product != null || result.hasUnread();
    }

    /** For a finished one. Its files go to {@code needless}. */
    Product<P> take(Consumer<Path> needless) throws IOException {
        Product<P> made = product != null
                ? product
                : Objects.requireNonNull(result.poll()).product();
        graph = null;
        product = null;
        result.close(needless);
        if (shelf.kept != null) {
            needless.accept(shelf.kept.resolve(name + GRAPH));
        }
        return Objects.requireNonNull(made);
    }

    void close() {
        result.close(path -> {});
    }
}
