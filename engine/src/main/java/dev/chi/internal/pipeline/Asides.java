package dev.chi.internal.pipeline;

import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The graphs of a run that are set aside, by their names. Any thread may add or revive one, and the rest is the writer's. */
final class Asides<P> {
    private final Pipeline<P> run;
    private final Map<String, Aside<P>> waiting = new ConcurrentHashMap<>();

    /** Those that still have something to keep. */
    private final Queue<Aside<P>> unkept = new ConcurrentLinkedQueue<>();

    /** Whether an earlier run may have left bounds. */
    private final boolean inherits;

    /** The heap that they may still claim beside what the {@link Admission} shares out. */
    private final AtomicLong room;

    Asides(Pipeline<P> run) {
        this.run = run;
        inherits = run.shelf.kept != null && Files.isDirectory(run.shelf.kept);
        room = new AtomicLong(run.plan.heap / 4);
    }

    /** Takes over a graph's claim on the heap if there is room, lest later large graphs wait for one that may never end. */
    boolean claim(long bytes) {
        return room.getAndUpdate(left -> bytes <= left ? left - bytes : left) >= bytes;
    }

    void release(long bytes) {
        room.addAndGet(bytes);
    }

    private static String name(int input, long index) {
        return "aside-" + input + "-" + index;
    }

    Aside<P> add(OpenGraph graph, Solving solving) {
        Aside<P> aside = new Aside<>(run, name(graph.input(), graph.firstIndex()));
        aside.follow(graph, solving);
        waiting.put(aside.name, aside);
        unkept.add(aside);
        return aside;
    }

    /**
     * What an earlier run found for a graph that is read again, because the output behind it was not kept. A generator may now
     * have put another graph in that place, so nothing else that was saved under its name may stay.
     */
    @Nullable
    Bounds earlierBounds(int input, long index, Graph graph) {
        Path file = inherits ? run.shelf.inherited(name(input, index) + Aside.GRAPH) : null;
        if (file == null) {
            return null;
        }
        OpenGraph saved = Aside.read(file);
        boolean same = saved != null && saved.graph().equals(graph);
        try {
            Files.deleteIfExists(file.resolveSibling(name(input, index)));
            if (!same) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return saved != null && same ? saved.bounds() : null;
    }

    /** Says whether an earlier run has left what fills this delivery's hole, if it has one, and adds that to {@code found}. */
    boolean inherit(Delivery<P> delivery, List<Aside<P>> found) {
        if (delivery.aside().isEmpty()) {
            return true;
        }
        Aside<P> aside = new Aside<>(run, delivery.aside());
        return aside.inherit() && found.add(aside);
    }

    /** Goes on with inherited graphs. */
    void revive(List<Aside<P>> inherited) {
        for (Aside<P> aside : inherited) {
            OpenGraph graph = aside.takeInherited();
            waiting.put(aside.name, aside);
            if (graph != null) {
                unkept.add(aside);
                run.workers.execute(() -> run.onLane(null, new GraphTask<>(run, aside, graph)::start));
            }
        }
    }

    /** Saves what has changed. With {@code now}, this may be the last chance. */
    void keep(boolean now) throws IOException {
        for (Iterator<Aside<P>> all = unkept.iterator(); all.hasNext(); ) {
            if (all.next().keep(now)) {
                all.remove();
            }
        }
    }

    /**
     * The product that fills a hole, or null if it is not finished.
     *
     * @param marks tells whether a mark will follow it at once. If not, a later run may need it too
     */
    @Nullable
    Product<P> take(String name, Checkpoints<P> marks) throws IOException {
        Aside<P> aside = Objects.requireNonNull(waiting.get(name));
        if (!aside.finished()) {
            return null;
        }
        if (run.shelf.keeps() && (run.cancelled() || !marks.followEachDelivery())) {
            aside.keep(true);
        }
        waiting.remove(name);
        return aside.take(marks::discardAfterNext);
    }

    void close() {
        waiting.values().forEach(Aside::close);
    }
}
