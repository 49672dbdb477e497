package dev.chi.batch;

import java.util.List;

/**
 * The graphs that have one combination of values.
 *
 * @param values one for each key: a whole number in digits, or the text of the keys polynomial and graph6
 * @param examples the first of the graphs, as graph6
 */
public record TableRow(List<String> values, long graphs, List<String> examples) {}
