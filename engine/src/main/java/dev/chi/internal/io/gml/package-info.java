/** Reads the Graph Modelling Language. Start at {@link dev.chi.internal.io.gml.GmlParser}. */
@NullMarked
package dev.chi.internal.io.gml;

import org.jspecify.annotations.NullMarked;
