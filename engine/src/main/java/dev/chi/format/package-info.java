/** Readers and writers of graph files, one class for each format. */
@NullMarked
package dev.chi.format;

import org.jspecify.annotations.NullMarked;
