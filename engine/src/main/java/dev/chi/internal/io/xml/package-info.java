/** Graphs in XML. Start at {@link dev.chi.internal.io.xml.GraphmlParser}. */
@NullMarked
package dev.chi.internal.io.xml;

import org.jspecify.annotations.NullMarked;
