/**
 * Other programs and temporary files, which end with the JVM however it does. Start at {@link
 * dev.chi.internal.process.ChildProcess}.
 */
@NullMarked
package dev.chi.internal.process;

import org.jspecify.annotations.NullMarked;
