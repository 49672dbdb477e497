/**
 * Chi as a JGraphT algorithm. Start from {@link dev.chi.jgrapht.ChiColoring}. Only this package needs
 * {@code org.jgrapht:jgrapht-core}.
 */
@NullMarked
package dev.chi.jgrapht;

import org.jspecify.annotations.NullMarked;
