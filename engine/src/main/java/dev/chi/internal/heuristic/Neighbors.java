package dev.chi.internal.heuristic;

/**
 * A graph as local searches read it. Nobody writes it after construction, so threads may share it.
 *
 * <p>A dense graph also has a row of zeros and ones for each vertex. Adding such a row to a table is a loop that the JIT
 * vectorizes, and several times as fast as following a list.
 */
public final class Neighbors {
    /** Beyond this the rows take over 32 MB, and fall out of every cache. */
    private static final int MAX_DENSE_ORDER = 4096;

    /** The entries of a row that cost as much as one of a list. */
    private static final int ROW_SPEEDUP = 12;

    final int[][] lists;

    /** None at all for a sparse graph. */
    final char[][] rows;

    private Neighbors(int[][] lists, char[][] rows) {
        this.lists = lists;
        this.rows = rows;
    }

    /** The lists alone, which take no further memory. */
    public static Neighbors sparse(int[][] lists) {
        return new Neighbors(lists, new char[0][]);
    }

    /** The lists, and rows if they pay. */
    public static Neighbors of(int[][] lists) {
        long ends = 0;
        for (int[] list : lists) {
            ends += list.length;
        }
        if (rowBytes(lists.length, ends / 2) == 0) {
            return sparse(lists);
        }
        char[][] rows = new char[lists.length][lists.length];
        for (int v = 0; v < lists.length; v++) {
            for (int other : lists[v]) {
                rows[v][other] = 1;
            }
        }
        return new Neighbors(lists, rows);
    }

    /** What {@link #of} adds to the lists. */
    public static long rowBytes(int order, long size) {
        long entries = (long) order * order;
        return order <= MAX_DENSE_ORDER && 2 * size * ROW_SPEEDUP >= entries ? 2 * entries : 0;
    }

    int order() {
        return lists.length;
    }

    /** The steps in which a table of the vertex's neighbors is updated. */
    int steps(int vertex) {
        return 16 + (dense() ? lists.length / ROW_SPEEDUP : lists[vertex].length);
    }

    /** Adds to the table's entry for each neighbor of the vertex. */
    void addToNeighbors(int vertex, char[] table, int amount) {
        if (dense()) {
            char[] row = rows[vertex];
            for (int v = 0; v < table.length; v++) {
                table[v] = (char) (table[v] + row[v] * amount);
            }
        } else {
            for (int v : lists[vertex]) {
                table[v] = (char) (table[v] + amount);
            }
        }
    }

    boolean dense() {
        return rows.length > 0;
    }
}
