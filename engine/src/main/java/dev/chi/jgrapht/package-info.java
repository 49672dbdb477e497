/** Chi as a JGraphT algorithm. Only this package needs {@code org.jgrapht:jgrapht-core}. */
@NullMarked
package dev.chi.jgrapht;

import org.jspecify.annotations.NullMarked;
