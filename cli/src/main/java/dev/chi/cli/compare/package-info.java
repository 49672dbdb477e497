/** The compare command: engines and thread counts side by side. */
@NullMarked
package dev.chi.cli.compare;

import org.jspecify.annotations.NullMarked;
