/**
 * What a command shares with its shell: the standard streams, messages, signals and exit codes.
 * Start from {@link dev.chi.cli.console.Streams}.
 */
@NullMarked
package dev.chi.cli.console;

import org.jspecify.annotations.NullMarked;
