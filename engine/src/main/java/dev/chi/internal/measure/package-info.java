/** The quantities of a graph that users name by keys, one in each file. Start at {@link dev.chi.internal.measure.Measure}. */
@NullMarked
package dev.chi.internal.measure;

import org.jspecify.annotations.NullMarked;
