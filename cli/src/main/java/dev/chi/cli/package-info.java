/**
 * The chi command: each subcommand parses its options, calls the engine and prints.
 * Start from {@link dev.chi.cli.Main}.
 *
 * <p>Here are the entry points, convert, and the three batch commands that {@link dev.chi.cli.QuickStart} sets up. Every other
 * command has a package of its own. They build on these, each of which uses only those after it: {@code report},
 * {@code print}, {@code options}, {@code output}, {@code console} and {@code text}. None of it is a library API.
 */
@NullMarked
package dev.chi.cli;

import org.jspecify.annotations.NullMarked;
