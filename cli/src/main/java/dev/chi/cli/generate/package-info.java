/**
 * The generate command, which writes graphs of well-known families.
 * Start from {@link dev.chi.cli.generate.GenerateCommand}.
 */
@NullMarked
package dev.chi.cli.generate;

import org.jspecify.annotations.NullMarked;
