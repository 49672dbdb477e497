/** Keeps names as text in the HTML and XML that reports and pictures are made of. */
@NullMarked
package dev.chi.cli.markup;

import org.jspecify.annotations.NullMarked;
