package dev.chi.cli.verify;

import dev.chi.checker.Adjacency;
import dev.chi.checker.CertificateFile;
import dev.chi.checker.CertificateFile.Deferred;
import dev.chi.checker.CheckerCommand;
import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.graph.Graph;
import dev.chi.internal.record.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the certificate of each saved record, and has the checker judge it. Names and indexes only pair the two: what is
 * proven is proven about the record's graph. The file is read once, and what comes before its turn waits in a spool.
 */
final class CertificateCheck implements Closeable {
    /** The bytes that one check may hold. */
    static final long MEMORY = Runtime.getRuntime().maxMemory() / 3;

    private final Consumer<Rejection> damage;
    private final InputStream stream;
    private final CertificateFile file;
    private final Map<Key, Deque<Saved>> waiting = new LinkedHashMap<>();
    private @Nullable Spool spool;
    private boolean asked;

    /** The first record's source, and the name that it had when the certificates were written, if that is another. */
    private Map<String, String> formerName = Map.of();

    /** @param aside where its proof lies in the spool, or null if the file stands at it */
    record Saved(Heading claim, @Nullable Aside aside) implements Statement {
        @Override
        public String source() {
            return claim.source();
        }

        @Override
        public long index() {
            return claim.index();
        }
    }

    private record Aside(Deferred deferred, long from, long to) {}

    private record Key(String source, long index) {}

    /** A damaged heading belongs to no record, and goes to {@code damage}. */
    CertificateCheck(Path path, @Nullable Path export, Consumer<Rejection> damage) throws IOException {
        if (Files.isDirectory(path)) {
            throw new Refusal(path + " is a directory, not a file of certificates");
        }
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        this.damage = damage;
        this.stream = CheckerCommand.open(path.toString());
        this.file = new CertificateFile(path.toString(), stream, MEMORY);
        if (export != null) {
            file.exportTo(export);
        }
    }

    /** The record's certificate, or null if it has none. Check it before looking for another. */
    @Nullable
    Saved take(Statement record) throws IOException {
        Saved saved = take(new Key(formerName.getOrDefault(record.source(), record.source()), record.index()));
        if (saved == null && !asked && !waiting.isEmpty()) {
            Key first = waiting.keySet().iterator().next();
            if (first.index() == record.index()) {
                formerName = Map.of(record.source(), first.source());
                saved = take(first);
            }
        }
        asked = true;
        return saved;
    }

    private @Nullable Saved take(Key key) throws IOException {
        Deque<Saved> early = waiting.get(key);
        if (early != null) {
            return (early.size() == 1 ? waiting.remove(key) : early).remove();
        }
        for (Heading claim = next(); claim != null; claim = next()) {
            if (key.equals(new Key(claim.source(), claim.index()))) {
                return new Saved(claim, null);
            }
            setAside(claim);
        }
        return null;
    }

    /** Reads the file to its end, and returns the certificates that no record has taken. */
    List<Saved> unused() throws IOException {
        for (Heading claim = next(); claim != null; claim = next()) {
            setAside(claim);
        }
        return waiting.values().stream().flatMap(Deque::stream).toList();
    }

    /** Returns only if the certificate proves its claim for this graph. */
    void check(Saved saved, Graph graph) throws IOException, Rejection {
        Aside aside = saved.aside();
        if (aside == null) {
            file.check(adjacency(graph));
        } else {
            file.check(adjacency(graph), aside.deferred(), spool().read(aside.from(), aside.to()));
        }
    }

    private void setAside(Heading claim) throws IOException {
        long from = spool().size();
        Aside aside = new Aside(file.defer(spool().end()), from, spool().size());
        waiting.computeIfAbsent(new Key(claim.source(), claim.index()), key -> new ArrayDeque<>(1))
                .add(new Saved(claim, aside));
    }

    private Spool spool() throws IOException {
        if (spool == null) {
            spool = new Spool();
        }
        return spool;
    }

    private @Nullable Heading next() throws IOException {
        while (true) {
            try {
                return file.next();
            } catch (Rejection e) {
                damage.accept(e);
            }
        }
    }

    static Adjacency adjacency(Graph graph) {
        int[] ends = new int[Math.toIntExact(2 * graph.size())];
        int count = 0;
        for (int v = 0; v < graph.order(); v++) {
            for (int rank = 0; rank < graph.degree(v) && graph.neighbor(v, rank) < v; rank++) {
                ends[count++] = graph.neighbor(v, rank);
                ends[count++] = v;
            }
        }
        return new Adjacency(graph.order(), ends, count);
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (spool != null) {
                spool.close();
            }
        }
    }
}
