package dev.chi.spark;

import java.io.Serializable;
import java.util.List;

/**
 * The input of one task of the first pass. Only its first split can start within a file.
 *
 * @param firstInput the number of that split among all of the job
 * @param origin of that split, if it has been found out
 */
record Share(int firstInput, List<Split> splits, Origin origin) implements Serializable {}
