package dev.chi.cli.verify;

import dev.chi.checker.Adjacency;
import dev.chi.checker.CertificateFile;
import dev.chi.checker.CheckerCommand;
import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.cli.console.Refusal;
import dev.chi.graph.Graph;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the certificate of each saved record, and has the checker judge it. Names and indexes only pair the two: what is
 * proven is proven about the record's graph. The file is read once if it has the order of the records.
 */
final class CertificateCheck implements Closeable {
    /** After this many searches of the whole file in vain, a record gets only the certificate that is next. */
    private static final int MAX_MISSES = 3;

    private final Path path;
    private final @Nullable Path export;
    private final Consumer<Rejection> damage;
    private InputStream stream = InputStream.nullInputStream();
    private CertificateFile file;
    private @Nullable Heading next;
    private @Nullable String alias;
    private long position;
    private long furthest;
    private int misses;

    /** A damaged heading belongs to no record, and goes to {@code damage}. */
    CertificateCheck(Path path, @Nullable Path export, Consumer<Rejection> damage) throws IOException {
        if (Files.isDirectory(path)) {
            throw new Refusal(path + " is a directory, not a file of certificates");
        }
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        this.path = path;
        this.export = export;
        this.damage = damage;
        this.file = open();
    }

    private CertificateFile open() throws IOException {
        stream.close();
        stream = CheckerCommand.open(path.toString());
        CertificateFile opened = new CertificateFile(
                path.toString(), stream, Runtime.getRuntime().maxMemory() / 3);
        if (export != null) {
            opened.exportTo(export);
        }
        position = 0;
        return opened;
    }

    /** The claim that the record's certificate proves for this graph, or null if it has none. */
    @Nullable
    Heading proven(SavedRecord claim, Graph graph) throws IOException, Rejection {
        boolean first = furthest == 0;
        if (!belongs(peek(), claim) && misses < MAX_MISSES && Files.isRegularFile(path)) {
            search(claim);
        }
        Heading heading = peek();
        if (first && heading != null && heading.index() == claim.index() && !belongs(heading, claim)) {
            // The graphs had another name when the certificates were written.
            alias = claim.source() + "\n" + heading.source();
        }
        if (!belongs(heading, claim)) {
            return null;
        }
        next = null;
        file.check(adjacency(graph));
        return heading;
    }

    /** Goes round the file until the record's certificate is next, or the one that was. */
    private void search(SavedRecord claim) throws IOException {
        long start = next == null ? Long.MAX_VALUE : position;
        boolean wrapped = false;
        while (!belongs(peek(), claim) && !(wrapped && (position >= start || next == null))) {
            if (next == null) {
                file = open();
                wrapped = true;
            }
            next = null;
        }
        misses += belongs(next, claim) ? 0 : 1;
    }

    /** CSV puts a quote before a name that a spreadsheet would take for a formula. */
    private boolean belongs(@Nullable Heading heading, SavedRecord claim) {
        return heading != null
                && heading.index() == claim.index()
                && (claim.source().equals(heading.source())
                        || claim.source().equals("'" + heading.source())
                        || (claim.source() + "\n" + heading.source()).equals(alias));
    }

    private @Nullable Heading peek() throws IOException {
        while (next == null) {
            try {
                next = file.next();
                if (next == null) {
                    break;
                }
            } catch (Rejection e) {
                if (position >= furthest) {
                    damage.accept(e);
                }
            }
            furthest = Math.max(furthest, ++position);
        }
        return next;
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
        stream.close();
    }
}
