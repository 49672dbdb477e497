/** The options that several commands share, and the parsers of their values. */
@NullMarked
package dev.chi.cli.options;

import org.jspecify.annotations.NullMarked;
