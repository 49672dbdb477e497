/** Reading and writing graph files. Start from {@link dev.chi.format.GraphReader}. */
@NullMarked
package dev.chi.format;

import org.jspecify.annotations.NullMarked;
