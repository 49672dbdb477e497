package dev.chi.internal.biclique;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A proof that is a rule's name and some lists of vertices. */
record ListProof(String rule, List<int[]> lists, String reason) implements Proof {
    static Proof ofSquares(List<int[]> cycles) {
        return new ListProof(
                "squares", cycles, "three colors cannot go up twice and down twice around each of their 4-cycles");
    }

    /** Each biclique is two lists. */
    static Proof ofBicliques(List<int[]> sides) {
        return new ListProof("bicliques", sides, sides.size() / 2 + " groups of them need different sets of colors");
    }

    @Override
    public int[] vertices() {
        return lists.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        out.line(rule);
        lists.forEach(list -> out.vertices(list, names));
        out.number(0);
    }
}
