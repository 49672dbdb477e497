package dev.chi.cli.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A saved record of {@code chi color}. Its lists number vertices from 1.
 *
 * @param constrained the vertices of the clash whose lists the record blames
 */
record ColorClaim(
        String source,
        long index,
        String status,
        Shape shape,
        long colors,
        @Nullable List<String> coloring,
        @Nullable List<Long> sizes,
        @Nullable Long lower,
        @Nullable Long certified,
        @Nullable List<Long> clash,
        List<Long> constrained,
        boolean minimal)
        implements Statement {}
