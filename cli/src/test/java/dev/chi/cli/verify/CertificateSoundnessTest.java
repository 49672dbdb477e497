package dev.chi.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.checker.Rejection;
import dev.chi.cli.Programs;
import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method's proof is accepted, and no change to a proof or its graph makes the checker accept a false bound. */
class CertificateSoundnessTest {
    private static final int SCALE = Integer.getInteger("chi.scale", 1);
    private static final long SEED = Long.getLong("chi.seed", 15);
    private static final String[] WORDS =
            "0 1 2 3 -1 join end done take together prices only apex level add drop cover edge order seen vertex full one squares bicliques"
                    .split(" ");

    private static final Set<Specimens.Method> INCOMPLETE =
            Set.of(Specimens.Method.MYCIELSKI, Specimens.Method.SQUARES, Specimens.Method.COLOR_SETS);

    private final Random random = new Random(SEED);
    private long accepted;
    private long falseClaims;

    @ParameterizedTest
    @EnumSource(Specimens.Method.class)
    void noChangeToAMethodsProofFoolsTheChecker(Specimens.Method method) throws Exception {
        boolean external = method == Specimens.Method.CADICAL;
        if (external) {
            Programs.find("cadical");
        }
        String previous = "";
        int exact = 0;
        for (int round = 0; round < (external ? 15 : 60) * SCALE; round++) {
            Graph graph = method == Specimens.Method.COLOR_SETS
                    ? Certificates.random(5 + random.nextInt(6), 0.35, random)
                    : smallGraph();
            int chi = Certificates.chromaticNumber(graph);
            String text = chi < 3 ? null : Specimens.certify(method, graph, chi, 1 + round % 2);
            if (text != null) {
                int bound = Certificates.check(graph, text).bound();
                assertThat(bound).isLessThanOrEqualTo(chi);
                assertThat(bound == chi || INCOMPLETE.contains(method)).isTrue();
                exact += bound == chi ? 1 : 0;
                attack(graph, text, previous);
                previous = text;
            }
        }
        assertThat(exact).isGreaterThan(5);
        assertAttacksBit();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noChangeToASolversCertificateFoolsTheChecker(boolean edges) throws Exception {
        Options options =
                Options.defaults().withCertificates(true).withEdges(edges).withThreads(1);
        String previous = "";
        try (Solver solver = new Solver(options)) {
            for (int round = 0; round < 80 * SCALE; round++) {
                Graph graph = edges ? edgeGraph(round) : round % 2 == 0 ? smallGraph() : joinedGraph();
                Result result = solver.solve(graph);
                String text = Certificates.text(result);
                assertThat(Certificates.check(graph, text).bound()).isEqualTo(result.upper());
                attack(graph, text, previous);
                previous = text;
            }
        }
        assertAttacksBit();
    }

    private void assertAttacksBit() {
        assertThat(accepted).as("harmless changes").isPositive();
        assertThat(falseClaims).as("false claims tried").isGreaterThan(100);
        if (SCALE > 1) {
            System.out.println(falseClaims + " false claims refused, " + accepted + " true ones accepted");
        }
    }

    /** Mostly graphs that need more colors than a clique shows. */
    private Graph smallGraph() {
        if (random.nextInt(3) == 0) {
            Graph base = random.nextBoolean()
                    ? Families.cycle(3 + 2 * random.nextInt(2))
                    : Certificates.random(4, 0.8, random);
            return Families.renumbered(
                    Certificates.mycielskian(base, base.order() > 3 ? 1 : 1 + random.nextInt(2)), random.nextLong());
        }
        Graph graph = null;
        for (int i = 0;
                i < 30 && (graph == null || Certificates.colorable(graph, GreedyClique.of(graph).length));
                i++) {
            graph = Certificates.random(7 + random.nextInt(6), 0.4 + 0.4 * random.nextDouble(), random);
        }
        return graph;
    }

    private Graph joinedGraph() {
        Graph first = random.nextBoolean() ? Families.cycle(5) : Families.mycielski(4);
        Graph second =
                first.order() == 5 && random.nextBoolean() ? Families.cycle(7) : Certificates.random(3, 0.5, random);
        Graph joined = Certificates.beside(first, second, true);
        return Certificates.beside(joined, Certificates.random(random.nextInt(3), 0.5, random), false);
    }

    private Graph edgeGraph(int round) {
        return round % 8 == 0
                ? Families.kneser(5, 2)
                : Certificates.random(5 + round % 2, 0.5 + 0.4 * random.nextDouble(), random);
    }

    private void attack(Graph graph, String text, String other) {
        List<String> words = List.of(text.split("\\s+"));
        List<String> others = List.of(other.split("\\s+"));
        int bound = Integer.parseInt(words.get(7));
        for (int round = 0; round < 12; round++) {
            Graph victim =
                    round == 0 ? graph : weakened(graph, words.get(6).equals("edges"), round % 3 == 0 ? 0 : bound);
            int chi = Certificates.chromaticNumber(
                    words.get(6).equals("edges") ? Certificates.lineGraph(victim) : victim);
            for (int i = 0; i < 40; i++) {
                List<String> changed = new ArrayList<>(words);
                changed.set(4, "" + victim.order());
                changed.set(5, "" + victim.size());
                if (i % 2 == 1 && chi >= bound) {
                    raise(changed, chi + 1);
                }
                for (int changes = i / 2 % 4; changes > 0 && changed.size() > 9; changes--) {
                    mutate(changed, others, victim.order());
                }
                judge(victim, String.join(" ", changed), chi, Integer.parseInt(changed.get(7)));
            }
        }
    }

    /** Deletes an edge, and more until fewer than {@code bound} colors do, if that is positive. */
    private Graph weakened(Graph graph, boolean colorsEdges, int bound) {
        List<int[]> edges = Certificates.edges(graph);
        Graph rest = graph;
        while (!edges.isEmpty()) {
            edges.remove(random.nextInt(edges.size()));
            rest = Certificates.of(graph.order(), edges);
            if (bound == 0 || Certificates.colorable(colorsEdges ? Certificates.lineGraph(rest) : rest, bound - 1)) {
                break;
            }
        }
        return rest;
    }

    private static void raise(List<String> words, int bound) {
        int more = bound - Integer.parseInt(words.get(7));
        words.set(7, "" + bound);
        int needs = words.indexOf("needs") + 1;
        if (needs > 0) {
            words.set(needs, "" + (Integer.parseInt(words.get(needs)) + more));
        }
    }

    /** Changes the proof, which starts at word 8. */
    private void mutate(List<String> words, List<String> others, int order) {
        int at = 8 + random.nextInt(words.size() - 8);
        int to = at + random.nextInt(words.size() - at);
        List<String> foreign = others.subList(Math.min(8, others.size()), others.size());
        switch (random.nextInt(9)) {
            case 0 -> words.set(at, "" + random.nextInt(order + 1));
            case 1 ->
                words.set(
                        at,
                        words.get(at).matches("-?\\d+")
                                ? "" + (Long.parseLong(words.get(at)) + 1 - 2L * random.nextInt(2))
                                : "0");
            case 2 -> words.add(at, WORDS[random.nextInt(WORDS.length)]);
            case 3 -> words.remove(at);
            case 4 ->
                words.subList(at, random.nextBoolean() ? to : words.size() - 1).clear();
            case 5 -> Collections.swap(words, at, to);
            case 6 -> words.addAll(at, List.copyOf(words.subList(at, to)));
            case 7 -> {
                List<String> second = List.copyOf(random.nextBoolean() ? foreign : words.subList(8, words.size()));
                words.set(words.size() - 1, "join");
                words.addAll(second);
            }
            default -> {
                words.subList(random.nextBoolean() ? 8 : at, words.size()).clear();
                words.addAll(
                        foreign.subList(words.size() == 8 ? 0 : random.nextInt(foreign.size() + 1), foreign.size()));
            }
        }
    }

    private void judge(Graph graph, String text, int chi, int claimed) {
        falseClaims += claimed > chi ? 1 : 0;
        try {
            assertThat(Certificates.check(graph, text).bound())
                    .as("%s for %s", text, Graph6.encode(graph))
                    .isLessThanOrEqualTo(chi);
            accepted++;
        } catch (Rejection e) {
            assertThat(e.getMessage()).startsWith("test:");
        }
    }

    /**
     * A clique that is joined to a small graph fills whole words with vertices or with colors. Each method is also asked for
     * one color too many, where a false bound would have no coloring to hide behind.
     */
    @ParameterizedTest
    @EnumSource(
            value = Specimens.Method.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CADICAL", "MYCIELSKI", "SQUARES", "COLOR_SETS"})
    void boundsHoldWhereWordsEnd(Specimens.Method method) throws Exception {
        for (int size : new int[] {62, 63, 64, 65, 127, 128, 129}) {
            Graph core = Certificates.beside(smallGraph(), Graph.of(random.nextInt(2)), false);
            int ownColors = Certificates.chromaticNumber(core);
            int joined = size - (size < 127 && random.nextBoolean() ? ownColors - 1 : core.order());
            Graph graph = Families.renumbered(
                    Certificates.beside(core, Certificates.random(joined, 1, random), true), random.nextLong());
            int chi = ownColors + joined;
            for (int asked = chi; asked <= chi + 1; asked++) {
                String text = Specimens.certify(method, graph, asked, 1 + size % 2);
                int bound = text == null ? 0 : Certificates.check(graph, text).bound();
                assertThat(bound).isBetween(asked > chi ? 0 : chi, chi);
            }
        }
    }

    /** Larger graphs, where sets take several words, walks split, and logs spill to disk. */
    @ParameterizedTest
    @CsvSource({
        "TREE, 40, 0.5",
        "TREE, 66, 0.3",
        "TREE, 130, 0.07",
        "STEPPED_TREE, 56, 0.5",
        "COVER, 66, 0.85",
        "ZYKOV_COVER, 66, 0.75",
        "ZYKOV_COVER, 66, 0.6",
        "EMBEDDED_SAT, 45, 0.5",
        "SHARED_SAT, 45, 0.5",
        "CADICAL, 48, 0.5"
    })
    void proofsOfLargerGraphsHold(Specimens.Method method, int order, double density) throws Exception {
        if (method == Specimens.Method.CADICAL) {
            Programs.find("cadical");
        }
        try (Solver solver = new Solver()) {
            for (int round = 0; round < 4 * SCALE; round++) {
                Graph graph = Certificates.random(order + round % 2, density, random);
                int chi = solver.solve(graph).upper();
                String text = Specimens.certify(method, graph, chi, 1 + round / 2 % 3 * 2);
                assertThat(Certificates.check(graph, text).bound()).isEqualTo(chi);
            }
        }
    }
}
