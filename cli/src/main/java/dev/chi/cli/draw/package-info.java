/**
 * The draw command, which lays colored graphs out, and writes them as SVG, DOT or GraphML. Start at {@link
 * dev.chi.cli.draw.DrawCommand}.
 */
@NullMarked
package dev.chi.cli.draw;

import org.jspecify.annotations.NullMarked;
