/** Conditions on whole numbers that may be known only within ranges. Start at {@link dev.chi.internal.condition.Condition}. */
@NullMarked
package dev.chi.internal.condition;

import org.jspecify.annotations.NullMarked;
