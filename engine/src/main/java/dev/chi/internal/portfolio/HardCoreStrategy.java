package dev.chi.internal.portfolio;

import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Turn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound one color at a time, by refuting it on a {@link HardCore}: the vertices at which colorings fail most
 * often. When a core can be colored, the later ones are extended by the next hardest vertices. The size of a tree varies by
 * orders of magnitude with its core and root, so it keeps trying new ones, and gives most turns to the best forecast.
 */
final class HardCoreStrategy extends Strategy {
    private static final int FIRST_VERTICES_PER_COLOR = 5;

    /** A new core is up to this many times as large as the largest that was colored. */
    private static final double SPREAD = 6;

    private static final int MAX_ORDER = 4096;
    private static final int KEPT = 4;
    private static final int TURNS_PER_NEW_CORE = 3;
    private static final int ROOT_NODES = 2000;

    /** The best forecast first. */
    private final List<HardCore> cores = new ArrayList<>();

    private int colors;
    private int leastOrder;
    private int turns;

    HardCoreStrategy(Arena arena) {
        super(arena);
    }

    @Override
    boolean step(Turn turn) {
        if (arena.bounds().lower() != colors) {
            close();
            colors = arena.bounds().lower();
            leastOrder = FIRST_VERTICES_PER_COLOR * colors;
        }
        if (colors >= arena.order() || Math.min(leastOrder, arena.order()) > MAX_ORDER) {
            return false;
        }
        if (cores.isEmpty() || turns++ % TURNS_PER_NEW_CORE == 0) {
            int order = (int) Math.min(largestOrder(), leastOrder * Math.pow(SPREAD, random.nextDouble()));
            // Choosing the root takes two more matrices for a moment.
            if (!memory.resize((KEPT + 3) * BitGraph.bytesFor(largestOrder()))) {
                close();
                return turn.waitForMemory();
            }
            HardCore core = newCore(order);
            if (core == null) {
                return true;
            }
            cores.add(0, core);
            if (!core.hasMemory()) {
                close();
                return turn.waitForMemory();
            }
        }
        walk(cores.get(0), turn);
        return true;
    }

    private int largestOrder() {
        return (int) Math.min(Math.min(arena.order(), MAX_ORDER), SPREAD * leastOrder);
    }

    /** Null if its clique alone raises the bound. */
    private @Nullable HardCore newCore(int order) {
        int[] vertices = Arrays.copyOf(arena.hardness().hardestFirst(), order);
        BitGraph matrix = arena.matrix();
        BitGraph graph = matrix != null
                ? matrix.induced(vertices)
                : BitGraph.of(arena.graph().induced(vertices));
        int[] root = rootOf(graph);
        arena.offerClique(Arrays.stream(root).map(v -> vertices[v]).toArray());
        return root.length > colors ? null : new HardCore(arena.search(), graph, vertices, root, colors);
    }

    /** A busy clique among some of the hardest vertices, extended by the others. */
    private int[] rootOf(BitGraph graph) {
        int among = Math.min(graph.order(), colors + random.nextInt(2 * graph.order()));
        MaxClique search =
                MaxClique.busiest(graph.induced(IntStream.range(0, among).toArray()));
        search.run(ROOT_NODES);
        long[] clique = Bits.of(graph.order(), search.best());
        int size = search.best().length;
        for (int v = 0; v < graph.order(); v++) {
            if (Bits.countCommon(graph.rows(), v * graph.words(), clique, 0, graph.words()) == size) {
                Bits.set(clique, 0, v);
                size++;
            }
        }
        return Bits.members(clique, 0, graph.words());
    }

    private void walk(HardCore core, Turn turn) {
        core.walk(turn);
        if (core.colored()) {
            if (core.order() == arena.order()) {
                arena.bounds().offer(core.wholeColoring());
            }
            leastOrder = Math.max(leastOrder, core.order() + 1);
            cores.remove(0).close();
        }
        cores.sort(Comparator.comparingDouble(HardCore::rank));
        if (cores.size() > KEPT) {
            cores.remove(KEPT).close();
        }
    }

    @Override
    Outlook outlook() {
        int lower = arena.bounds().lower();
        if (lower == arena.bounds().target() && arena.order() <= SPREAD * FIRST_VERTICES_PER_COLOR * lower) {
            // The cores are most of the graph, and the main tree asks the same question.
            return Outlook.of(Sign.POOR);
        }
        if (lower != colors || cores.isEmpty() || cores.get(0).ticksLeft() > Tuning.HORIZON) {
            return Outlook.of(Sign.PLAIN);
        }
        // A core that ends soon will more likely be colored than refuted, unless the last bound was a core's too.
        boolean leads = arena.bounds().lowerBound().source().equals(HardCore.NAME);
        return leads ? Outlook.of(Sign.NEAR) : Outlook.of(lower <= arena.clique().length + 1, Sign.FAIR, Sign.PLAIN);
    }

    @Override
    Strategy copy(Arena view) {
        return new HardCoreStrategy(view);
    }

    @Override
    void close() {
        cores.forEach(HardCore::close);
        cores.clear();
        memory.release();
    }
}
