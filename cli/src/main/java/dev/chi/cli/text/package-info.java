/** Spells, quotes and lines up what the commands read and print. */
@NullMarked
package dev.chi.cli.text;

import org.jspecify.annotations.NullMarked;
