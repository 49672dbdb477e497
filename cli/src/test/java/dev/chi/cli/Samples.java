package dev.chi.cli;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lines of graph6 with known chromatic numbers. */
public final class Samples {
    public static final String SQUARE = line(Families.cycle(4));
    public static final String PENTAGON = line(Families.cycle(5));
    public static final String K4 = "C~\n";

    /** Four colors, and no triangle. */
    public static final String GROETZSCH = "JhdLA_gc?N_\n";

    /** No exact method finishes G(400, 0.5). */
    static final String HOPELESS = line(Families.random(400, 39_900, 1));

    static final String BAD = "I??\n";

    private Samples() {}

    static String line(Graph graph) {
        return Graph6.encode(graph) + "\n";
    }

    public static Path write(Path directory, String name, String... lines) throws IOException {
        return Files.writeString(directory.resolve(name), String.join("", lines));
    }

    /** Solve records without their times, which differ from run to run. */
    public static List<String> timeless(String records) {
        return records.replaceAll("\\d+\\.\\d{9}", "T").lines().toList();
    }
}
