package dev.chi.checker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The checker as a program of its own. It exits with 0 only if there are certificates, and all of them hold. */
public final class CheckerCommand {
    private static final int UNREADABLE = 1;
    private static final int USAGE = 2;
    private static final int REJECTED = 4;
    private static final int GZIP_START = 0x1F;

    private CheckerCommand() {}

    public static void main(String[] args) {
        PrintStream out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
        int code = run(args, out);
        out.flush();
        System.exit(code);
    }

    static int run(String[] args, PrintStream out) {
        if (args.length != 2 && !(args.length == 4 && args[2].equals("--export-cnf"))) {
            out.println("usage: java -jar chi-checker.jar GRAPHS CERTIFICATES [--export-cnf DIRECTORY]");
            out.println("GRAPHS is a graph6 or DIMACS file. Either file may be gzipped.");
            out.println("'chi convert' writes both from other formats, and keeps the order of the vertices.");
            return USAGE;
        }
        long memory = Runtime.getRuntime().maxMemory() / 3;
        try (InputStream graphs = open(args[0]);
                InputStream certificates = open(args[1])) {
            CertificateFile file = new CertificateFile(args[1], certificates, memory);
            if (args.length == 4) {
                file.exportTo(Path.of(args[3]));
            }
            long count = checkAll(file, new GraphFile(args[0], graphs, memory), out);
            out.println("VERIFIED " + count + (count == 1 ? " certificate" : " certificates"));
            return 0;
        } catch (Rejection e) {
            out.println((e.oversize() ? "NOT CHECKED: " : "REJECTED: ") + e.getMessage());
            return e.oversize() ? UNREADABLE : REJECTED;
        } catch (IOException e) {
            out.println("NOT CHECKED: " + e.getMessage());
            return UNREADABLE;
        }
    }

    private static long checkAll(CertificateFile file, GraphFile graphs, PrintStream out)
            throws IOException, Rejection {
        long count = 0;
        for (Heading claim = file.next(); claim != null; claim = file.next(), count++) {
            if (claim.index() <= graphs.position()) {
                throw new IOException("the certificates must be for one file of graphs, and in its order");
            }
            Adjacency graph;
            do {
                graph = graphs.next();
            } while (graphs.position() < claim.index());
            file.check(graph);
            out.println("graph " + claim.index() + ": chromatic " + (claim.edges() ? "index" : "number") + " >= "
                    + claim.bound());
        }
        if (count == 0) {
            throw new IOException("the file holds no certificate");
        }
        return count;
    }

    /** Opens a file, and unpacks it if it is gzipped. */
    public static InputStream open(String name) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new FileInputStream(name));
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        try {
            return new BufferedInputStream(first == GZIP_START ? new GZIPInputStream(in) : in);
        } catch (IOException e) {
            in.close();
            throw new IOException(name + ": not a whole gzip file", e);
        }
    }
}
