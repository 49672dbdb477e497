/**
 * The Corneil-Graham search of Zykov's reduction tree (thesis chapter II), with the tuned cluster and pair choice.
 * Start at {@link dev.chi.internal.corneilgraham.CorneilGraham}.
 */
@NullMarked
package dev.chi.internal.corneilgraham;

import org.jspecify.annotations.NullMarked;
