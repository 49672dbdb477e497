package dev.chi.cli;

/** The values of {@code --format}. */
enum OutputFormat {
    TABLE,
    CSV,
    JSONL
}
