/** The chi command: each subcommand parses its options, calls the engine and prints. */
@NullMarked
package dev.chi.cli;

import org.jspecify.annotations.NullMarked;
