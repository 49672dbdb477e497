/** The thesis command, which reruns the experiments of 1972. */
@NullMarked
package dev.chi.cli.thesis;

import org.jspecify.annotations.NullMarked;
