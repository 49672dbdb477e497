package dev.chi.checker;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Copies clausal refutations to numbered files, for other checkers. It has no part in accepting one. */
final class ClauseExport implements Closeable {
    private final Path directory;
    private String claim = "";
    private String stem = "";
    private int count;
    private Writer drat = Writer.nullWriter();
    private Writer lrat = Writer.nullWriter();

    ClauseExport(Path directory) {
        this.directory = directory;
    }

    /** The refutations of the n-th certificate are n.cnf, n-2.cnf and so on. */
    ClauseExport about(Heading heading, long place) {
        stem = Long.toString(place);
        count = 0;
        claim = heading.source().replaceAll("[^ -~]", "?") + " #" + heading.index();
        return this;
    }

    void begin(int variables, List<int[]> axioms) throws IOException {
        close();
        String name = ++count == 1 ? stem : stem + "-" + count;
        Files.createDirectories(directory);
        try (Writer cnf = Files.newBufferedWriter(directory.resolve(name + ".cnf"))) {
            cnf.write("c " + claim + "\np cnf " + variables + " " + axioms.size() + "\n");
            for (int[] axiom : axioms) {
                cnf.write(text(axiom) + "\n");
            }
        }
        drat = Files.newBufferedWriter(directory.resolve(name + ".drat"));
        lrat = Files.newBufferedWriter(directory.resolve(name + ".lrat"));
    }

    void add(int number, int[] clause, int[] hints) throws IOException {
        drat.write(text(clause) + "\n");
        lrat.write(number + " " + text(clause) + " " + text(hints) + "\n");
    }

    /** DRAT checkers ignore the deletion of a unit, and warn of it. */
    void drop(int last, int number, int[] clause) throws IOException {
        drat.write(clause.length > 1 ? "d " + text(clause) + "\n" : "");
        lrat.write(last + " d " + number + " 0\n");
    }

    private static String text(int[] numbers) {
        StringBuilder text = new StringBuilder();
        for (int number : numbers) {
            text.append(number).append(' ');
        }
        return text.append('0').toString();
    }

    @Override
    public void close() throws IOException {
        drat.close();
        lrat.close();
    }
}
