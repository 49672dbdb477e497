/** The results of {@code solve} and {@code count} for people: tables, summaries, and rows for a spreadsheet. */
@NullMarked
package dev.chi.cli.print;

import org.jspecify.annotations.NullMarked;
