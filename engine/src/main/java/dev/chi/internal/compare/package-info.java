/**
 * What a comparison measures with: segments of input, the statistics of repeated passes, and the machine's other load.
 */
@NullMarked
package dev.chi.internal.compare;

import org.jspecify.annotations.NullMarked;
