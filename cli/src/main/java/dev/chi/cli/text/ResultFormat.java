package dev.chi.cli.text;

/** The values of {@code --format} for the commands that print results, not graphs. */
public enum ResultFormat {
    TABLE,
    CSV,
    JSONL
}
