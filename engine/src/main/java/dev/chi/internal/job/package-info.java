/** What each command asks of a graph, and the record that it gives. Start at {@link dev.chi.internal.job.ChiJob}. */
@NullMarked
package dev.chi.internal.job;

import org.jspecify.annotations.NullMarked;
