package dev.chi.batch;

import dev.chi.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One way to solve the input of a {@link Comparison}. */
public record Configuration(Engine engine, int threads, Mode mode) {
    /** What the threads share out. An ordinary batch does both as it needs; a comparison keeps them apart. */
    public enum Mode {
        /** There is one thread. */
        SEQUENTIAL,
        /** Each thread takes whole graphs. */
        ACROSS,
        /** All threads search one graph at a time. */
        INSIDE,
        /** As {@link #INSIDE}, with {@link dev.chi.Options#deterministic}. */
        DETERMINISTIC
    }

    /** The mode is sequential exactly when there is one thread. */
    public Configuration {
        if (threads < 1 || (threads == 1) != (mode == Mode.SEQUENTIAL)) {
            throw new IllegalArgumentException("mode " + mode + " does not go with " + threads + " threads");
        }
    }

    /** Each engine at each thread count, in both parallel modes where there are several threads. */
    public static List<Configuration> all(List<Engine> engines, List<Integer> threadCounts) {
        List<Configuration> all = new ArrayList<>();
        for (Engine engine : engines) {
            for (int threads : threadCounts) {
                for (Mode mode : threads == 1 ? List.of(Mode.SEQUENTIAL) : List.of(Mode.ACROSS, Mode.INSIDE)) {
                    all.add(new Configuration(engine, threads, mode));
                }
            }
        }
        return all.stream().distinct().toList();
    }

    /** Such as {@code corneil-graham/2/inside}. */
    @Override
    public String toString() {
        return (engine.name().replace('_', '-') + "/" + threads + "/" + mode).toLowerCase(Locale.ROOT);
    }
}
