package dev.chi.spark;

import java.io.Serializable;

/** The optional parts of a record. */
record Extras(boolean coloring, boolean stats) implements Serializable {
    static final Extras NONE = new Extras(false, false);
}
