package dev.chi.format;

/**
 * A run of records from one source, as {@link GraphReader#nextBlock} cuts them for parallel work.
 *
 * <p>Not API: it is public only for {@code dev.chi.batch}, and may change.
 */
public sealed interface Block permits Lines, Entry {}
