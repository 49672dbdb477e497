/**
 * The race of the auto engine, and the thin strategies that enter each method in it. Start at {@link
 * dev.chi.internal.portfolio.Auto}.
 */
@NullMarked
package dev.chi.internal.portfolio;

import org.jspecify.annotations.NullMarked;
