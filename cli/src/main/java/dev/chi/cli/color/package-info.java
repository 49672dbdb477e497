/** The color command, which colors under constraints. Start from {@link dev.chi.cli.color.ColorCommand}. */
@NullMarked
package dev.chi.cli.color;

import org.jspecify.annotations.NullMarked;
