package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import dev.chi.internal.symmetry.SymmetricCover;
import dev.chi.internal.symmetry.Symmetries;
import dev.chi.internal.symmetry.Transversals;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a symmetric coloring with as many colors as the clique has, where cliques of that size hold every vertex. It
 * lists their {@link Transversals}, and lets a {@link SymmetricCover} for each of a few groups take turns. Elsewhere it
 * waits for a larger clique, at no cost.
 */
final class SymmetricCoverStrategy implements Strategy {
    private static final String NAME = "symmetric-cover";
    private static final int MAX_SET_WORDS = 1 << 21;
    private static final int MAX_OPEN = 6;
    private static final int MAX_MISSES = 100;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final Deque<SymmetricCover> covers = new ArrayDeque<>();
    private @Nullable Symmetries symmetries;
    private @Nullable Transversals sets;
    private int colors;
    private int misses;

    SymmetricCoverStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        if (arena.clique().length > colors) {
            return start(arena.clique().length);
        }
        while (sets != null && symmetries != null && !turn.over()) {
            if (!memory.resize(sets.bytes()
                    + covers.stream().mapToLong(SymmetricCover::bytes).sum())) {
                close();
                colors = 0;
                return turn.waitForMemory();
            } else if (sets.hopeless() || (misses >= MAX_MISSES && covers.isEmpty())) {
                close();
            } else if (!sets.complete()) {
                sets.run(turn::over);
            } else if (misses < MAX_MISSES && covers.size() < MAX_OPEN) {
                open(sets, symmetries.newGroup(2 * colors));
            } else {
                advance(turn);
            }
        }
        return true;
    }

    /** Says whether the graph has symmetries at all. */
    private boolean start(int size) {
        close();
        colors = size;
        misses = 0;
        List<int[]> full = FullCliques.of(matrix, size, new int[0]);
        if (full.stream().flatMapToInt(Arrays::stream).distinct().count() < arena.order()) {
            return true;
        }
        symmetries = new Symmetries(arena.graph(), arena.newRandom());
        sets = new Transversals(matrix, full, MAX_SET_WORDS / matrix.words());
        return symmetries.possible();
    }

    private void open(Transversals listed, @Nullable List<int[]> group) {
        misses = group == null ? misses + 1 : 0;
        if (group != null) {
            covers.add(new SymmetricCover(listed, group));
        }
    }

    /** A cover keeps the front of the queue until the turn is over. */
    private void advance(Turn turn) {
        SymmetricCover cover = covers.remove();
        if (cover.run(turn::over)) {
            int[] coloring = cover.coloring();
            if (coloring != null) {
                arena.bounds().offer(new Coloring(coloring, NAME));
            }
        } else if (turn.over()) {
            covers.addLast(cover);
        } else {
            covers.addFirst(cover);
        }
    }

    @Override
    public Outlook outlook() {
        int size = arena.clique().length;
        if (size < arena.bounds().lower() || (sets == null && size == colors)) {
            return Outlook.WAITING;
        }
        return Outlook.of(sets == null, Sign.PLAIN, Sign.STRONG);
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        sets = null;
        covers.clear();
        memory.release();
    }
}
