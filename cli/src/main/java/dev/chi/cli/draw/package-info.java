/**
 * The draw command, which lays colored graphs out, and writes them as SVG, DOT or GraphML.
 * Start from {@link dev.chi.cli.draw.DrawCommand}.
 */
@NullMarked
package dev.chi.cli.draw;

import org.jspecify.annotations.NullMarked;
