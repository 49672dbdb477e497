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
 * when the records go back.
 */
final class GraphLookup implements AutoCloseable {
    private static final int INDEX_BITS = 24;

    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final InputNames names;
    private final boolean generated;
    private final ReadOptions options;
    private final List<ColorList> lists = new ArrayList<>();
    private boolean collectsLists;
    private @Nullable Input current;

    /** @param generated whether the sources are a generator's parts, each of which is read once, to its end */
    GraphLookup(List<Source> sources, ReadOptions options, boolean generated) {
        this.generated = generated;
        this.options = options;
        for (Source source : sources) {
            inputs.putIfAbsent(source.name(), new Input(source));
        }
        names = new InputNames(inputs.keySet());
    }

    /** The record's graph, or an entry that says why there is none. Every graph is handed out here. */
    Entry find(Statement record) {
        Input input = inputOf(record);
        if (input == null) {
            String cause = inputs.containsKey(record.source())
                    ? "earlier records of another name were matched to this input; give theirs too"
                    : "no input has this name; give it as it was solved";
            return new Entry.Malformed(0, record.place() + ": " + cause);
        }
        if (current != null && !current.equals(input)) {
            current.suspend();
        }
        current = input;
        return input.find(record);
    }

    /** Whether finding the record's graph would take another reading of its file from the start. */
    boolean hasPassed(Statement record) {
        Input input = inputOf(record);
        return input != null && input.rereadable && input.hasPassed(record.index());
    }

    private @Nullable Input inputOf(Statement record) {
        String name = names.match(record.source());
        return name == null ? null : inputs.get(name);
    }

    /** The {@code f} lines of the graph that was found last, if that was for a record of color. */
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

    private void collect(ColorList list) {
        if (collectsLists) {
            lists.add(list);
        }
    }

    @Override
    public void close() {
        inputs.values().forEach(Input::close);
    }

    private final class Input {
        final Source source;

        /** The indexes that were looked up, by their high bits, since a stream can outgrow one BitSet. */
        final Map<Long, BitSet> asked = new HashMap<>();

        final boolean rereadable;
        private boolean readsLists = true;
        private boolean simple;
        private @Nullable GraphReader reader;
        private long position;
        private long length = -1;

        Input(Source source) {
            this.source = source;
            this.rereadable = source.path().filter(Files::isRegularFile).isPresent();
        }

        /** Solve ignores {@code f} lines, so a bad one must not fail its record. */
        Entry find(Statement record) {
            if (record instanceof Claim claim && claim.colorsEdges() != simple && (rereadable || reader == null)) {
                simple = claim.colorsEdges();
                close();
            }
            if (record instanceof ColorClaim && !readsLists) {
                readsLists = true;
                close();
            }
            Entry entry = read(record);
            if (entry instanceof Entry.Malformed && record instanceof Claim && readsLists && rereadable) {
                readsLists = false;
                close();
                entry = read(record);
            }
            return entry;
        }

        boolean hasPassed(long index) {
            return index <= position || (reader == null && length >= 0);
        }

        private Entry read(Statement record) {
            long index = record.index();
            if (length >= 0 && index > length) {
                return missing(index, "the input has only " + Quantities.counted(length, "record"));
            } else if (hasPassed(index)) {
                if (!rereadable) {
                    return missing(index, "the records go back, and a pipe cannot be read again");
                }
                close();
            }
            lists.clear();
            Entry entry = null;
            for (; position < index; position++) {
                collectsLists = position == index - 1 && record instanceof ColorClaim;
                entry = reader().next();
                collectsLists = false;
                if (entry == null) {
                    length = position;
                    break;
                }
            }
            if (entry == null) {
                return missing(index, "the input has only " + Quantities.counted(length, "record"));
            } else if (!(record instanceof CertificateCheck.Saved)) {
                asked.computeIfAbsent(index >> INDEX_BITS, high -> new BitSet()).set((int) (index % (1 << INDEX_BITS)));
            }
            return entry;
        }

        long length() {
            if (length < 0) {
                length = generated && reader == null && isEmpty() ? 0 : position + reader().skipRest();
            }
            close();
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
            if (generated || rereadable) {
                length();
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
                ReadOptions reading = readsLists ? options.withColorLists(GraphLookup.this::collect) : options;
                reader = simple ? GraphReader.openSimple(source, reading) : GraphReader.open(source, reading);
            }
            return reader;
        }

        private Entry missing(long index, String why) {
            return new Entry.Malformed(0, source.name() + " #" + index + ": " + why);
        }
    }
}
