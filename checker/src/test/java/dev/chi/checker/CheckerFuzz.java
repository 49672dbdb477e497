package dev.chi.checker;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The target that {@code checker/fuzz} gives to Jazzer. The first byte picks an {@link Example}, and the rest is tried as
 * a proof of false bounds on its graph, as a file of certificates, and as a file of graphs.
 */
public final class CheckerFuzz {
    private static final Example[] EXAMPLES = Example.values();

    private CheckerFuzz() {}

    /** Adds the examples to the corpus directory. */
    public static void main(String[] args) throws IOException {
        Path corpus = Files.createDirectories(Path.of(args[0]));
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("example-" + i), seeds.get(i));
        }
    }

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (int i = 0; i < EXAMPLES.length; i++) {
            Example example = EXAMPLES[i];
            String whole = Example.certificate(example.graph(), example.kind, example.bound, example.proof);
            for (String text : List.of(example.proof, whole + whole, example.graph6, "c x\np edge 3 1\ne 1 3\n")) {
                seeds.add(((char) i + text).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return seeds;
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        if (bytes.length == 0) {
            return;
        }
        int choice = bytes[0] & 0xFF;
        Example example = EXAMPLES[choice % EXAMPLES.length];
        String text = new String(bytes, 1, bytes.length - 1, StandardCharsets.ISO_8859_1);
        List<Adjacency> weaker = example.withoutEachEdge();
        if (Example.judge(example.graph(), example.kind, example.bound + 1, text) == null
                || Example.judge(
                                weaker.get(choice / EXAMPLES.length % weaker.size()), example.kind, example.bound, text)
                        == null) {
            throw new AssertionError("a false bound is accepted");
        }
        CertificateFile file = new CertificateFile("file", Example.stream(text), 1 << 20);
        for (boolean more = true; more; ) {
            try {
                more = file.next() != null;
                if (more) {
                    file.check(example.graph());
                }
            } catch (Rejection expected) {
                // The next certificate is still read.
            }
        }
        try {
            new GraphFile("graphs", Example.stream(text), 1 << 16).next();
        } catch (IOException expected) {
            // Most inputs are no graph.
        }
    }
}
