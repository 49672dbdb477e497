package dev.chi.internal.measure;

/** What one key says of a graph. A new key is one subclass, and one entry in {@link Measures}. */
public abstract sealed class Measure permits Quantity, Description {
    private final String key;

    Measure(String key) {
        this.key = key;
    }

    public final String key() {
        return key;
    }

    @Override
    public final String toString() {
        return key;
    }
}
