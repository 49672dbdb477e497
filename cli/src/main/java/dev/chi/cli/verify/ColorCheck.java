package dev.chi.cli.verify;

import dev.chi.checker.Rejection;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Terms;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.verify.ListedPart.Plain;
import dev.chi.cli.verify.Search.Answer;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Judges every claim in one record of {@code chi color}, against the user's own colors and lists. */
record ColorCheck(ColorClaim claim, Graph graph, Terms terms, Evidence evidence) {
    static final String SAME_OPTIONS = "give --colors, --allowed and --forbidden as they were given to color";

    /** Whether the record is plainly about colors or lists that verify was not given. */
    boolean lacksItsOptions() {
        return (!claim.constrained().isEmpty()
                        && terms.allowed().isEmpty()
                        && terms.forbidden().isEmpty())
                || (terms.colors() == null
                        && claim.coloring() != null
                        && !claim.coloring().stream().distinct().allMatch(Names::isNumber));
    }

    List<Finding> findings() throws IOException, Rejection, FalseClaim {
        Names given = terms.colors();
        if (given == null ? claim.colors() < 0 || claim.colors() > graph.order() : claim.colors() != given.count()) {
            throw new FalseClaim("the record has " + claim.colors()
                    + " colors, which is not what --colors or the lists give; " + SAME_OPTIONS);
        }
        boolean impossible = claim.status().equals("impossible");
        FalseClaim.unless(!impossible || claim.coloring() == null, "it is impossible, but has a coloring");
        FalseClaim.unless(
                claim.clash() != null ? impossible : claim.constrained().isEmpty() && !claim.minimal(),
                "its status does not go with its clash, constrained and minimal");
        FalseClaim.unless(claim.sizes() == null || claim.coloring() != null, "it has sizes, but no coloring");
        List<Finding> findings = new ArrayList<>();
        if (impossible) {
            judgeImpossible(findings);
        } else {
            findings.add(coloring());
        }
        boolean fewest = given == null && !impossible;
        if (fewest || claim.lower() != null || (!impossible && claim.certified() != null)) {
            findings.add(lowerBound(fewest, impossible));
        }
        return findings;
    }

    private int colors() {
        return (int) claim.colors();
    }

    private Finding coloring() throws IOException, FalseClaim {
        String noun = "coloring";
        String how = terms.colors() == null ? "against the graph" : "against the graph, the colors and the lists";
        if (claim.coloring() != null || graph.order() == 0) {
            checkColoring(Objects.requireNonNullElse(claim.coloring(), List.of()));
            return Finding.confirmed(noun, how);
        } else if (terms.colors() != null && claim.status().equals("unknown")) {
            return new Finding("record", "without an answer", null);
        } else if (evidence.strict()) {
            return Finding.unchecked(noun, "", "it was not saved");
        }
        return switch (tryToColor(ListedPart.whole(graph, terms, colors()))) {
            case ENOUGH -> Finding.confirmed(noun, "by finding one again");
            case OPEN -> Finding.unchecked(noun, "", Search.GAVE_UP);
            case TOO_FEW -> throw new FalseClaim("it is said to have a coloring, but that is impossible");
        };
    }

    private void checkColoring(List<String> coloring) throws FalseClaim {
        if (coloring.size() != graph.order()) {
            throw new FalseClaim("the coloring has " + coloring.size() + " colors for " + graph.order() + " vertices");
        }
        Names names = Objects.requireNonNullElse(terms.colors(), new Names(colors(), null));
        Names vertices = terms.vertices();
        Map<String, Integer> numbers = new HashMap<>();
        int[] classes = new int[graph.order()];
        for (int v = 0; v < classes.length; v++) {
            classes[v] = numbers.computeIfAbsent(coloring.get(v), names::find);
            if (classes[v] < 0 || !terms.permits(v, classes[v] + 1)) {
                throw new FalseClaim(
                        Quoting.plain("vertex " + vertices.of(v) + " may not take the color " + coloring.get(v)));
            }
            for (int u : graph.neighbors(v)) {
                if (u < v && classes[u] == classes[v]) {
                    throw new FalseClaim(Quoting.plain("the adjacent vertices " + vertices.of(u) + " and "
                            + vertices.of(v) + " have the same color"));
                }
            }
        }
        if (claim.sizes() != null) {
            long[] sizes = new long[colors()];
            Arrays.stream(classes).forEach(color -> sizes[color]++);
            FalseClaim.unless(
                    Arrays.stream(sizes).boxed().toList().equals(claim.sizes()),
                    "the sizes are not those of the coloring's classes");
        }
    }

    /** Without given colors, {@code colored} says that no fewer will do. */
    private Finding lowerBound(boolean fewest, boolean impossible) throws IOException, Rejection, FalseClaim {
        long lower = Objects.requireNonNullElse(claim.lower(), 0L);
        long certified = impossible ? 0 : Objects.requireNonNullElse(claim.certified(), 0L);
        long bound =
                Math.max(Math.max(lower, certified), fewest && claim.status().equals("colored") ? colors() : 0);
        if (lower < 0
                || certified < 0
                || bound > (claim.coloring() == null ? graph.order() : Math.min(graph.order(), colors()))) {
            throw new FalseClaim("its lower or certified bound is impossible");
        }
        int proven = fewest ? evidence.proven(claim, claim.certified(), graph, false) : -1;
        try {
            return evidence.lowerBound(graph, false, (int) bound, proven, false, "");
        } catch (FalseClaim e) {
            throw fewest ? new FalseClaim(e.getMessage() + "; if the fewest were not wanted, " + SAME_OPTIONS) : e;
        }
    }

    /** A record without a clash blames the whole graph. */
    private void judgeImpossible(List<Finding> findings) throws IOException, Rejection, FalseClaim {
        ListedPart clash = ListedPart.whole(graph, terms, colors());
        if (claim.clash() != null) {
            List<Integer> vertices = Witnesses.vertexSet("clash", claim.clash(), graph);
            FalseClaim.unless(
                    Set.copyOf(claim.clash()).containsAll(claim.constrained()), "constrained is not part of the clash");
            Set<Integer> blamed = Set.copyOf(Witnesses.vertexSet("constrained", claim.constrained(), graph));
            clash = new ListedPart(graph, terms, colors(), vertices, blamed);
        }
        findings.add(impossibility(clash, findings));
        if (claim.minimal() && !provenMinimal(clash)) {
            findings.add(Finding.unchecked("minimal clash", "", Search.GAVE_UP));
        }
    }

    private Finding impossibility(ListedPart clash, List<Finding> findings) throws IOException, Rejection, FalseClaim {
        String noun = "impossible case";
        Plain whole = evidence.certificates() == null ? null : clash.plain();
        int proven = whole == null ? -1 : evidence.proven(claim, claim.certified(), whole.graph(), false);
        if (claim.certified() != null && proven < 0) {
            findings.add(Finding.unchecked("certified bound", "", evidence.lack(proven)));
        }
        if (whole != null && proven > whole.colors()) {
            return Finding.confirmed(noun, Evidence.BY_CERTIFICATE);
        } else if (evidence.strict()) {
            return Finding.unchecked(noun, "", evidence.lack(proven));
        }
        Plain core = clash.core().plain();
        return switch (core == null ? Answer.OPEN : evidence.search().tryToRefute(core.graph(), false, core.colors())) {
            case TOO_FEW -> Finding.confirmed(noun, Evidence.BY_SEARCH);
            case OPEN -> Finding.unchecked(noun, "", Search.GAVE_UP);
            case ENOUGH -> throw new FalseClaim("it is said to be impossible, but its clash can be colored");
        };
    }

    /** No evidence for this can be saved, so it is searched for even when strict. */
    private boolean provenMinimal(ListedPart clash) throws IOException, FalseClaim {
        for (int vertex : clash.vertices()) {
            String name = "vertex " + Quoting.plain(terms.vertices().of(vertex));
            if (!provenNeeded(name, clash.without(vertex))
                    || (clash.blamed().contains(vertex)
                            && !provenNeeded("the list of " + name, clash.freeing(vertex)))) {
                return false;
            }
        }
        return true;
    }

    private boolean provenNeeded(String dropped, ListedPart rest) throws IOException, FalseClaim {
        Answer answer = tryToColor(rest);
        if (answer == Answer.TOO_FEW) {
            throw new FalseClaim("the clash is not minimal: it does not need " + dropped);
        }
        return answer == Answer.ENOUGH;
    }

    private Answer tryToColor(ListedPart part) throws IOException {
        Plain core = part.core().plain();
        return core == null ? Answer.OPEN : evidence.search().tryToColor(core.graph(), false, core.colors());
    }
}
