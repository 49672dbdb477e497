package dev.chi.cli.verify;

import dev.chi.cli.text.Quantities;
import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the graph of each saved record by reading the inputs forwards, with one open at a time. A file is read again
 * when the records go back, as in shards that were joined end to end.
 */
final class GraphLookup implements AutoCloseable {
    private static final int INDEX_BITS = 24;

    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final Map<String, Input> bySavedName = new HashMap<>();
    private final boolean generated;
    private final List<ColorList> lists = new ArrayList<>();
    private ReadOptions options;
    private @Nullable Input current;

    /** @param generated whether the sources are a generator's parts, each of which is read once, to its end */
    GraphLookup(List<Source> sources, ReadOptions options, boolean generated) {
        this.generated = generated;
        this.options = options;
        for (Source source : sources) {
            inputs.putIfAbsent(source.name(), new Input(source));
        }
    }

    /** The record with this index, or an entry that says why there is none. */
    Entry find(String savedName, long index) {
        Input input = bySavedName.get(savedName);
        if (input == null && (input = match(savedName)) == null) {
            return new Entry.Malformed(
                    0, savedName + " #" + index + ": no input has this name; give it as it was solved");
        }
        if (current != null && !current.equals(input)) {
            current.suspend();
        }
        current = input;
        return input.read(index);
    }

    /** Reads {@code f} lines in the inputs that are opened from now on. A record of solve must not fail by a bad one. */
    void keepLists() {
        options = options.colorLists() == null ? options.withColorLists(lists::add) : options;
    }

    /** The {@code f} lines of the graph that was found last. */
    List<ColorList> lastLists() {
        return lists;
    }

    /** Reads the rest of every input, and returns how many of their records were never looked up. */
    long neverAskedFor() {
        long count = 0;
        for (Input input : inputs.values()) {
            count += input.length()
                    - input.asked.values().stream()
                            .mapToLong(BitSet::cardinality)
                            .sum();
        }
        return count;
    }

    /** By name; else the unused input whose path ends most like it; else, for the first record, the only input. */
    private @Nullable Input match(String savedName) {
        Input input = inputs.get(savedName);
        if (input == null && savedName.startsWith("'")) {
            input = inputs.get(savedName.substring(1));
        }
        if (input == null) {
            input = closest(savedName);
        }
        if (input != null) {
            bySavedName.put(savedName, input);
            input.matched = true;
        }
        return input;
    }

    private @Nullable Input closest(String savedName) {
        Input best = null;
        int bestParts = inputs.size() == 1 ? -1 : 0;
        for (Input input : inputs.values()) {
            int parts = input.matched ? -2 : commonTrailingParts(savedName, input.source.name());
            if (parts >= bestParts) {
                best = parts > bestParts ? input : null;
                bestParts = parts;
            }
        }
        return best;
    }

    private static int commonTrailingParts(String a, String b) {
        String[] left = a.split("[/\\\\]", -1);
        String[] right = b.split("[/\\\\]", -1);
        int common = 0;
        while (common < Math.min(left.length, right.length)
                && left[left.length - 1 - common].equals(right[right.length - 1 - common])) {
            common++;
        }
        return common;
    }

    @Override
    public void close() {
        inputs.values().forEach(Input::close);
    }

    private final class Input {
        final Source source;

        /** The indexes that were looked up, by their high bits, since a stream can outgrow one BitSet. */
        final Map<Long, BitSet> asked = new HashMap<>();

        boolean matched;
        private @Nullable GraphReader reader;
        private long position;
        private long length = -1;

        Input(Source source) {
            this.source = source;
        }

        Entry read(long index) {
            if (index <= position || length >= 0) {
                if (!rereadable()) {
                    return missing(index, "the records go back, and a pipe cannot be read again");
                }
                close();
            }
            Entry entry = null;
            while (position < index && (entry = next()) != null) {
                position++;
            }
            if (entry == null) {
                return missing(index, "the input has only " + Quantities.counted(position, "record"));
            }
            asked.computeIfAbsent(index >> INDEX_BITS, high -> new BitSet()).set((int) (index % (1 << INDEX_BITS)));
            return entry;
        }

        private @Nullable Entry next() {
            lists.clear();
            return reader().next();
        }

        long length() {
            if (length < 0) {
                length = generated && reader == null && isEmpty() ? 0 : position + reader().skipRest();
                close();
            }
            return length;
        }

        /** A reader would warn of an empty part, which is common. */
        private boolean isEmpty() {
            try (InputStream in = source.open()) {
                in.mark(1);
                boolean empty = in.read() < 0;
                in.reset();
                return empty;
            } catch (IOException e) {
                return false;
            }
        }

        void suspend() {
            if (generated) {
                length();
            } else if (rereadable()) {
                close();
            }
        }

        void close() {
            if (reader != null) {
                reader.close();
            }
            reader = null;
            position = 0;
        }

        private GraphReader reader() {
            if (reader == null) {
                reader = GraphReader.open(source, options);
            }
            return reader;
        }

        private boolean rereadable() {
            return source.path().filter(Files::isRegularFile).isPresent();
        }

        private Entry missing(long index, String why) {
            return new Entry.Malformed(0, source.name() + " #" + index + ": " + why);
        }
    }
}
