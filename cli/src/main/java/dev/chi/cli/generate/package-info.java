/** The generate command. */
@NullMarked
package dev.chi.cli.generate;

import org.jspecify.annotations.NullMarked;
