package dev.chi.internal.io.literal;

import dev.chi.format.Entry;

/** The statements of a source in one syntax. */
interface Statements {
    /** Starts a record, whose text is kept if the options ask for that. */
    void startRecord();

    boolean hasNext();

    Literal next();

    /** The graph with the text of its record, if that is kept. */
    Entry.Parsed withText(Entry.Parsed parsed, boolean ownsItsLines);
}
