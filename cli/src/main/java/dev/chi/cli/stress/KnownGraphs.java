package dev.chi.cli.stress;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Graphs whose chromatic number follows from a theorem, from how they are built, or from {@link Backtracking}. The
 * families are those on which some lower bound is tight, or only just does not apply. Each graph is renumbered at random.
 */
final class KnownGraphs implements Specimens {
    /** The oracle is quick up to here. */
    static final int ORACLE_ORDER = 28;

    /** Two in three small graphs have at most this order, since races are in a solve's start and end as much as between. */
    private static final int CHEAP_ORDER = 18;

    private static final int SYMMETRIC_ORACLE_ORDER = 24;

    interface Relation {
        boolean holds(int u, int v);
    }

    @Override
    public Specimen draw(Contender contender, SplittableRandom random) {
        boolean shrinks = contender == Contender.RESTARTS || contender == Contender.PORTFOLIO;
        int order = contender.order <= ORACLE_ORDER && random.nextInt(3) > 0 ? CHEAP_ORDER : contender.order;
        Specimen drawn = shrinks && random.nextBoolean() ? fringed(random) : any(order, random);
        Specimen whole =
                contender != Contender.THESIS && random.nextInt(80) == 0 ? joinedToClique(drawn, random) : drawn;
        Graph shuffled = Families.renumbered(whole.graph(), random.nextLong());
        return new Specimen(shuffled, whole.low(), whole.high(), whole.core(), whole.origin());
    }

    static Specimen any(int order, SplittableRandom random) {
        int small = Math.min(order, ORACLE_ORDER);
        return switch (random.nextInt(12)) {
            case 0, 1 -> cone(small, random);
            case 2 -> kneser(order, random).symmetric();
            case 3 -> cayley(Math.min(small, SYMMETRIC_ORACLE_ORDER), random).symmetric();
            case 4 -> circular(order, random).symmetric();
            case 5 -> product(order, random).symmetric();
            case 6 -> beside(order, random);
            case 7, 8 -> planted(order, random);
            default -> solved(random(random.nextInt(small / 3, small + 1), random), "random");
        };
    }

    /**
     * The Mycielskian of the Mycielskian of a clique needs two colors more than its largest clique. Each new vertex has too
     * few neighbors to need another, and can be peeled only once the lower bound has risen.
     */
    private static Specimen fringed(SplittableRandom random) {
        int chi = random.nextInt(4, 6);
        Graph base = cone(cone(clique(chi - 2).graph(), 1), 1);
        long[] earlier = new long[base.order() + random.nextInt(1, 9)];
        for (int v = base.order(); v < earlier.length; v++) {
            for (int degree = random.nextInt(chi - 2, chi); Long.bitCount(earlier[v]) < degree; ) {
                earlier[v] |= 1L << random.nextInt(v);
            }
        }
        return new Specimen(
                graph(earlier.length, (u, v) -> v < base.order() ? base.adjacent(u, v) : (earlier[v] >>> u & 1) != 0),
                chi,
                "fringed Mycielskian");
    }

    /**
     * A generalized Mycielskian, at times less an edge. With one level it adds a color to any base. With more it adds none
     * to some, such as the complement of the 7-cycle, so circular cliques are favored.
     */
    private static Specimen cone(int order, SplittableRandom random) {
        int levels = random.nextInt(1, 4);
        int most = (order - 1) / (levels + 1);
        Graph base =
                switch (random.nextInt(3)) {
                    case 0 -> circular(most, random).graph();
                    case 1 -> Families.mycielski(most >= 11 ? 4 : most >= 5 ? 3 : 2);
                    default -> random(random.nextInt(2, most + 1), random);
                };
        Graph cone = cone(base, levels);
        int from = random.nextInt(cone.order());
        int to = cone.degree(from) > 0 && random.nextInt(3) == 0 ? cone.neighbor(from, 0) : from;
        return solved(
                graph(
                        cone.order(),
                        (u, v) -> cone.adjacent(u, v) && !(u == Math.min(from, to) && v == Math.max(from, to))),
                "Mycielskian");
    }

    static Graph cone(Graph base, int levels) {
        int n = base.order();
        int apex = (levels + 1) * n;
        return graph(
                apex + 1,
                (u, v) -> v == apex ? u / n == levels : (v < n || v / n == u / n + 1) && base.adjacent(u % n, v % n));
    }

    /** Lovász's theorem. */
    private static Specimen kneser(int order, SplittableRandom random) {
        while (true) {
            int k = random.nextInt(2, 5);
            int n = 2 * k + random.nextInt(1, 7);
            long subsets = 1;
            for (int i = 1; i <= k; i++) {
                subsets = subsets * (n - i + 1) / i;
            }
            if (subsets <= order) {
                return new Specimen(Families.kneser(n, k), n - 2 * k + 2, "Kneser");
            }
        }
    }

    /** Of a product of two cyclic groups. */
    private static Specimen cayley(int order, SplittableRandom random) {
        int a = random.nextInt(1, 5);
        int b = random.nextInt(3, order / a + 1);
        double density = random.nextDouble(0.1, 0.7);
        boolean[][] generates = new boolean[a][b];
        for (int x = 0; x < a; x++) {
            for (int y = 0; y < b; y++) {
                if (random.nextDouble() < density) {
                    generates[x][y] = true;
                    generates[(a - x) % a][(b - y) % b] = true;
                }
            }
        }
        return solved(
                graph(a * b, (u, v) -> generates[Math.floorMod(u / b - v / b, a)][Math.floorMod(u - v, b)]), "Cayley");
    }

    /** The circular clique of p points at distances from q needs p/q colors, rounded up. */
    private static Specimen circular(int order, SplittableRandom random) {
        int p = random.nextInt(Math.min(order, 5), order + 1);
        int q = random.nextInt(1, Math.min(p / 2, 7) + 1);
        return new Specimen(graph(p, (u, v) -> v - u >= q && v - u <= p - q), (p + q - 1) / q, "circular clique");
    }

    /**
     * A Cartesian product needs the colors of its harder factor (Sabidussi). The cycle of 2k + 1 cliques of m vertices
     * needs 2m + m/k, rounded up (Stahl).
     */
    private static Specimen product(int order, SplittableRandom random) {
        if (random.nextBoolean()) {
            int k = random.nextInt(2, 5);
            int m = random.nextInt(1, Math.min(order / (2 * k + 1), 8) + 1);
            Graph cycle = Families.cycle(2 * k + 1);
            return new Specimen(
                    graph((2 * k + 1) * m, (u, v) -> u / m == v / m || cycle.adjacent(u / m, v / m)),
                    2 * m + (m + k - 1) / k,
                    "lexicographic product");
        }
        int n = random.nextInt(2, (int) Math.sqrt(order) + 1);
        Specimen rows = factor(n, random);
        Specimen columns = factor(Math.min(order / n, ORACLE_ORDER), random);
        return new Specimen(
                graph(
                        n * columns.graph().order(),
                        (u, v) -> u / n == v / n
                                ? rows.graph().adjacent(u % n, v % n)
                                : u % n == v % n && columns.graph().adjacent(u / n, v / n)),
                Math.max(rows.low(), columns.low()),
                "Cartesian product");
    }

    private static Specimen factor(int order, SplittableRandom random) {
        return random.nextInt(3) == 0 ? clique(order) : solved(random(order, random), "random");
    }

    private static Specimen beside(int order, SplittableRandom random) {
        int half = Math.min(order / 2, ORACLE_ORDER);
        return beside(factor(half, random), cone(Math.max(half, 9), random), random.nextBoolean());
    }

    /** A join needs the colors of both parts, and a union those of the harder. */
    private static Specimen beside(Specimen first, Specimen second, boolean joined) {
        int n = first.graph().order();
        return new Specimen(
                graph(
                        n + second.graph().order(),
                        (u, v) -> v < n
                                ? first.graph().adjacent(u, v)
                                : u < n ? joined : second.graph().adjacent(u - n, v - n)),
                joined ? first.low() + second.low() : Math.max(first.low(), second.low()),
                joined ? "join" : "union");
    }

    /** Takes a graph to the end of one or two words of vertices, or just past it, and leaves it as easy as it was. */
    private static Specimen joinedToClique(Specimen inner, SplittableRandom random) {
        int order = (random.nextInt(8) == 0 ? 126 : 62) + random.nextInt(8);
        Specimen join = beside(inner, clique(Math.max(1, order - inner.graph().order())), true);
        return new Specimen(
                join.graph(), join.low(), join.high(), inner.core(), inner.origin() + " joined to a clique");
    }

    /**
     * Extends an optimal coloring of a small graph over new vertices, and joins only vertices of different colors. Few
     * edges make a fringe that peels off as the lower bound rises, and many hide the small graph.
     */
    private static Specimen planted(int order, SplittableRandom random) {
        int most = Math.min(2 * order / 3, ORACLE_ORDER);
        Graph base = (random.nextBoolean() ? cone(most, random) : factor(random.nextInt(3, most), random)).graph();
        int[] colors =
                Arrays.copyOf(Backtracking.color(base), random.nextInt(Math.max(base.order(), order / 2), order + 1));
        int chi = Arrays.stream(colors).max().orElseThrow() + 1;
        for (int v = base.order(); v < colors.length; v++) {
            colors[v] = v % chi;
        }
        double density = random.nextBoolean() ? 1.2 * chi / colors.length : random.nextDouble(0.3, 0.95);
        return new Specimen(
                graph(
                        colors.length,
                        (u, v) -> v < base.order()
                                ? base.adjacent(u, v)
                                : colors[u] != colors[v] && random.nextDouble() < density),
                chi,
                "planted");
    }

    private static Specimen clique(int order) {
        return new Specimen(graph(order, (u, v) -> true), order, "clique");
    }

    private static Graph random(int order, SplittableRandom random) {
        double density = random.nextDouble(0.2, 0.92);
        return graph(order, (u, v) -> random.nextDouble() < density);
    }

    static Specimen solved(Graph graph, String origin) {
        return new Specimen(
                graph, Arrays.stream(Backtracking.color(graph)).max().orElseThrow() + 1, origin);
    }

    /** The relation is asked once for each pair, with the lower vertex first. */
    static Graph graph(int order, Relation adjacent) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.holds(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
