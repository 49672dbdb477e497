package dev.chi.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Graph;
import dev.chi.internal.biclique.BicliqueSearch;
import dev.chi.internal.biclique.ColorSets;
import dev.chi.internal.biclique.SquareParity;
import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.CoverSearch;
import dev.chi.internal.cover.FractionalBound;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.mycielski.MycielskiGrowth;
import dev.chi.internal.mycielski.MycielskiLayers;
import dev.chi.internal.portfolio.Solo;
import dev.chi.internal.proof.CliqueProof;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.sat.ClauseProof;
import dev.chi.internal.sat.ColoringFormula;
import dev.chi.internal.sat.EmbeddedSolver;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.sat.Lemmas;
import dev.chi.internal.sat.SatAnswer;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Certificates from each method alone, since in a whole solve the quickest hides the others. */
final class Specimens {
    private Specimens() {}

    enum Method {
        TREE,
        STEPPED_TREE,
        HARD_CORE,
        COVER,
        ZYKOV_COVER,
        MYCIELSKI,
        SQUARES,
        COLOR_SETS,
        EMBEDDED_SAT,
        SHARED_SAT,
        CADICAL
    }

    /** The certificate of the highest bound that the method reaches, up to {@code chi}; null if that is below 3. */
    static String certify(Method method, Graph graph, int chi, int threads) throws IOException {
        try (Workers workers = new Workers(threads);
                Scratch scratch = new Scratch()) {
            SolveContext search = new SolveContext(
                    SharedBounds.asking(graph.order(), chi),
                    Budget.unlimited(),
                    workers,
                    new Counters(),
                    1,
                    threads > 1,
                    scratch,
                    method == Method.STEPPED_TREE);
            LowerBound bound = prove(method, graph, chi, search);
            Proof proof = bound.clique() == null ? bound.proof() : new CliqueProof(bound.clique());
            return bound.value() < 3 || proof == null ? null : Certificates.text(graph, bound.value(), proof, search);
        }
    }

    private static LowerBound prove(Method method, Graph graph, int chi, SolveContext search) {
        BitGraph matrix = BitGraph.of(graph);
        int[] found = GreedyClique.of(graph);
        int[] clique = Arrays.copyOf(found, Math.min(found.length, chi - 1 - graph.order() % 2));
        switch (method) {
            case TREE, STEPPED_TREE -> {
                try (ReductionTree tree = new ReductionTree(matrix, clique, search)) {
                    tree.run(Budget.UNLIMITED);
                }
            }
            case HARD_CORE -> alone("HardCoreStrategy", graph, clique, search);
            case COVER -> CoverSearch.solve(graph, search, Budget.UNLIMITED);
            case ZYKOV_COVER -> climb(graph, search);
            case MYCIELSKI -> {
                SplittableRandom random = new SplittableRandom(1);
                MycielskiGrowth growth = new MycielskiGrowth(matrix, random, () -> false);
                growth.grow(found);
                for (int i = 0; i < 10; i++) {
                    growth.grow(new MycielskiLayers(matrix, random, () -> false).find());
                }
                return LowerBound.of(growth.bound(), "", growth.best());
            }
            case SQUARES, COLOR_SETS -> {
                BicliqueSearch bicliques = method == Method.SQUARES ? new SquareParity(graph) : new ColorSets(graph);
                boolean more = true;
                while (more) {
                    more = bicliques.step();
                }
                return bicliques.bound() == null ? LowerBound.of(0, "") : bicliques.bound();
            }
            case EMBEDDED_SAT, SHARED_SAT, CADICAL -> {
                ColoringFormula formula =
                        new ColoringFormula(graph, chi - 1, clique, FullCliques.of(matrix, chi - 1, clique));
                ProofText log = new ProofText(search.scratch());
                SatAnswer answer = method == Method.CADICAL
                        ? new ExternalSolver(Path.of("cadical")).solve(formula, () -> false, log)
                        : inTurns(formula, new Lemmas(log), method == Method.SHARED_SAT ? 3 : 1);
                if (!(answer instanceof SatAnswer.Colorable)) {
                    assertThat(answer).isInstanceOf(SatAnswer.Uncolorable.class);
                    return LowerBound.of(chi, "", new ClauseProof(formula, log, ""));
                }
            }
        }
        return search.bounds().lowerBound();
    }

    private static void alone(String strategy, Graph graph, int[] clique, SolveContext search) {
        try (Solo solo = new Solo(graph, clique, search)) {
            for (int index = 0; index < solo.size(); index++) {
                boolean more = solo.name(index).equals(strategy);
                while (more) {
                    more = solo.step(index, 1_000_000, 1);
                }
            }
        }
    }

    private static SatAnswer inTurns(ColoringFormula formula, Lemmas lemmas, int count) {
        EmbeddedSolver[] solvers = new EmbeddedSolver[count];
        Arrays.setAll(solvers, i -> new EmbeddedSolver(formula, lemmas));
        int[] polls = {0};
        SatAnswer answer;
        do {
            answer = solvers[polls[0] % count].run(() -> ++polls[0] % 5 == 0);
        } while (answer instanceof SatAnswer.Undecided);
        return answer;
    }

    private static void climb(Graph graph, SolveContext search) {
        IndependentSets view = new IndependentSets(BitGraph.of(graph), new SplittableRandom(1), () -> false);
        FractionalBound rounds =
                new FractionalBound(view.graph(), view.renumber(Dsatur.color(graph)), new SplittableRandom(1));
        boolean done = false;
        while (!done) {
            done = rounds.run(() -> false, 1);
        }
        search.bounds().raise(view.bound(rounds.best(), ""));
        CoverLadder ladder = new CoverLadder(search, view, rounds.best());
        boolean more = true;
        while (more && !search.over()) {
            more = ladder.step(new Turn(1_000_000, () -> false));
        }
    }
}
