/**
 * The colors and the lists that the user names, as numbers, for the commands color and verify. Start from {@link
 * dev.chi.cli.lists.ListOptions}.
 */
@NullMarked
package dev.chi.cli.lists;

import org.jspecify.annotations.NullMarked;
