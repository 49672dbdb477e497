/**
 * Spells, quotes and lines up what the commands print.
 * Start from {@link dev.chi.cli.text.Quoting}.
 */
@NullMarked
package dev.chi.cli.text;

import org.jspecify.annotations.NullMarked;
