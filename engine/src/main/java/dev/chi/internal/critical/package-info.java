/** Whether every deletion lowers a graph's chromatic number. */
@NullMarked
package dev.chi.internal.critical;

import org.jspecify.annotations.NullMarked;
