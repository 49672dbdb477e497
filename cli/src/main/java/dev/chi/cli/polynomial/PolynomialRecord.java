package dev.chi.cli.polynomial;

import dev.chi.ChromaticPolynomial;
import dev.chi.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * What {@code chi polynomial} found for one record of its input.
 *
 * @param graph null if the record could not be read
 * @param polynomial null if it could not be read, or a limit was reached
 * @param message why there is no polynomial; otherwise empty
 */
record PolynomialRecord(
        String source,
        long index,
        @Nullable Graph graph,
        @Nullable ChromaticPolynomial polynomial,
        String message) {

    String status() {
        return graph == null ? "error" : polynomial == null ? "unfinished" : "exact";
    }
}
