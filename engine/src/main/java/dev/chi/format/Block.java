package dev.chi.format;

/** A run of records from one source, as {@link GraphReader#nextBlock} cuts them for parallel work. */
public sealed interface Block permits Lines, Entry {}
