package dev.chi.cli.color;

import dev.chi.Assignment;
import dev.chi.CheckFailedException;
import dev.chi.Clash;
import dev.chi.Constraints;
import dev.chi.Solver;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Terms;
import dev.chi.cli.text.Spelling;
import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.Set;

/** What became of one record of the input. */
sealed interface ColorRecord {
    String source();

    long index();

    String status();

    /** With {@code fault}, the error is Chi's and not the input's. */
    record Failed(String source, long index, String message, boolean fault) implements ColorRecord {
        @Override
        public String status() {
            return "error";
        }
    }

    record Answered(String source, long index, Graph graph, Terms terms, Assignment answer, long nanos)
            implements ColorRecord {
        @Override
        public String status() {
            return Spelling.of(answer.feasibility());
        }

        Names vertices() {
            return terms.vertices();
        }

        Names colors() {
            Names named = terms.colors();
            return named != null ? named : new Names(answer.colors(), null);
        }

        /** The colors, from 1, that some vertex of the clash may take. */
        int[] usable(Clash clash) {
            return terms.usable(answer.colors(), clash.vertices(), Set.copyOf(clash.constrained()));
        }

        /** The number of vertices of each color, which is 0 for all if there is no coloring. */
        int[] sizes() {
            int[] sizes = new int[answer.colors()];
            answer.coloring().ifPresent(coloring -> Arrays.stream(coloring).forEach(color -> sizes[color - 1]++));
            return sizes;
        }
    }

    static Constraints constraints(Terms terms, boolean balance) {
        Names colors = terms.colors();
        return (colors == null ? Constraints.fewestColors() : Constraints.ofColors(colors.count()))
                .withAllowed(terms.allowed())
                .withForbidden(terms.forbidden())
                .withBalance(balance);
    }

    static ColorRecord solve(
            Solver solver, String source, long index, Graph graph, Terms terms, Constraints constraints) {
        long start = System.nanoTime();
        try {
            Assignment answer = solver.color(graph, constraints);
            return new Answered(source, index, graph, terms, answer, System.nanoTime() - start);
        } catch (CheckFailedException e) {
            return new Failed(source, index, source + " #" + index + ": a check failed: " + e.getMessage(), true);
        } catch (OutOfMemoryError e) {
            String cause = ": out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g";
            return new Failed(source, index, source + " #" + index + cause, false);
        }
    }
}
