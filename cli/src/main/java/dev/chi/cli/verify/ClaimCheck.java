package dev.chi.cli.verify;

import dev.chi.checker.Rejection;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Judges the bounds in one record of {@code chi solve}, and their evidence, on the graph that was colored. */
record ClaimCheck(Claim claim, Entry.Parsed parsed, Evidence evidence) {
    List<Finding> findings() throws IOException, Rejection, FalseClaim {
        checkBounds();
        if (claim.edges()) {
            checkEdges();
        }
        Finding upper = upper();
        Finding lower = lower();
        List<Finding> findings = new ArrayList<>(List.of(upper, lower));
        if (upper.gap() == null && lower.gap() == null && claim.lower() == claim.upper()) {
            findings.add(
                    Finding.confirmed(claim.edges() ? "edge chromatic number" : "chromatic number", "from both sides"));
        }
        if (claim.explanation() != null) {
            findings.add(explanation(Witnesses.vertexSet("explanation", claim.explanation(), parsed.graph())));
        }
        return findings;
    }

    private void checkBounds() throws FalseClaim {
        long items = claim.edges() ? parsed.graph().size() : parsed.graph().order();
        if (claim.lower() < 0 || claim.lower() > claim.upper() || claim.upper() > items) {
            throw new FalseClaim("the bounds " + claim.lower() + ".." + claim.upper() + " are impossible");
        }
        Long chi = claim.chi();
        boolean consistent = claim.status().equals("optimal")
                ? chi != null && chi == claim.lower() && chi == claim.upper()
                : chi == null;
        if (!consistent) {
            throw new FalseClaim("status " + claim.status() + " does not go with chi = " + chi + " and the bounds "
                    + claim.lower() + ".." + claim.upper());
        }
        Long certified = claim.certified();
        if (certified != null && (certified < 0 || certified > claim.upper())) {
            throw new FalseClaim("certified is " + certified + ", but upper is " + claim.upper());
        }
    }

    private void checkEdges() throws FalseClaim {
        Graph graph = parsed.graph();
        if (!Long.valueOf(graph.maxDegree()).equals(claim.maxDegree())) {
            throw new FalseClaim("max_degree is " + claim.maxDegree() + ", but the graph's is " + graph.maxDegree());
        } else if (claim.lower() > graph.maxDegree() + 1) {
            throw new FalseClaim(
                    "lower is " + claim.lower() + ", but by Vizing's theorem one color over max_degree is enough");
        }
        FalseClaim.unless(claim.clique() == null, "a clique is no bound on the colors of edges");
        List<Long> ends = claim.edgeEnds();
        if (ends != null) {
            EdgeEnds edges = new EdgeEnds(graph);
            boolean same = ends.size() == 2L * edges.count();
            for (int edge = 0; same && edge < edges.count(); edge++) {
                same = ends.get(2 * edge) == edges.low(edge) + 1L && ends.get(2 * edge + 1) == edges.high(edge) + 1L;
            }
            FalseClaim.unless(same, "the edges are not the graph's edges in their order");
        }
    }

    private Finding upper() throws IOException, FalseClaim {
        String noun = "upper bound";
        long items = claim.edges() ? parsed.graph().size() : parsed.graph().order();
        List<Long> coloring = claim.coloring() == null && items == 0 ? List.of() : claim.coloring();
        if (coloring != null) {
            checkColoring(coloring);
            return Finding.confirmed(noun, "by a coloring");
        } else if (evidence.strict()) {
            return Finding.unchecked(noun, " " + claim.upper(), "no coloring was saved (solve with --coloring)");
        }
        return switch (evidence.search().tryToColor(parsed.graph(), claim.edges(), (int) claim.upper())) {
            case ENOUGH -> Finding.confirmed(noun, "by a coloring that was found again");
            case OPEN -> Finding.unchecked(noun, " " + claim.upper(), Search.GAVE_UP);
            case TOO_FEW -> throw new FalseClaim("upper is " + claim.upper() + ", but more colors are needed");
        };
    }

    private void checkColoring(List<Long> coloring) throws FalseClaim {
        String fault = Witnesses.coloringFault(coloring, claim.upper(), parsed.graph(), claim.edges());
        if (fault != null) {
            throw new FalseClaim(fault);
        }
        BitSet used = new BitSet();
        coloring.forEach(color -> used.set(color.intValue()));
        if (used.cardinality() != claim.upper()) {
            throw new FalseClaim("upper is " + claim.upper() + ", but the coloring uses " + used.cardinality());
        }
    }

    /** {@code certified} is a lower bound too, and where a limit cut the search short it may be the higher one. */
    private Finding lower() throws IOException, Rejection, FalseClaim {
        List<Long> clique = claim.clique();
        if (clique != null) {
            String fault = clique.size() != claim.lower()
                    ? "lower is " + claim.lower() + ", but the clique has " + clique.size() + " vertices"
                    : Witnesses.cliqueFault(clique, parsed.graph());
            if (fault != null) {
                throw new FalseClaim(fault);
            }
        }
        int proven = evidence.proven(claim, claim.certified(), parsed.graph(), claim.edges());
        if (proven > claim.upper()) {
            throw new FalseClaim(
                    "upper is " + claim.upper() + ", but the certificate proves that " + proven + " are needed");
        }
        int bound = (int) Math.max(claim.lower(), Objects.requireNonNullElse(claim.certified(), 0L));
        String by = claim.lowerBy() == null ? "" : " (by " + Quoting.plain(claim.lowerBy()) + ")";
        if (evidence.strict() && evidence.certificates() != null && claim.certified() != null && proven < 0) {
            return Finding.unchecked("lower bound", " " + bound + by, evidence.lack(proven));
        }
        return evidence.lowerBound(
                parsed.graph(), claim.edges(), bound, proven, clique != null && clique.size() >= bound, by);
    }

    /** No evidence for an explanation can be saved, so it is searched for even when strict. */
    private Finding explanation(List<Integer> vertices) throws IOException, FalseClaim {
        List<String> names = parsed.labels();
        FalseClaim.unless(
                claim.explanationLabels() == null
                        || (names != null
                                && vertices.stream().map(names::get).toList().equals(claim.explanationLabels())),
                "explanation_labels are not the names of the explanation's vertices");
        Graph part = parsed.graph().induced(vertices.stream().mapToInt(v -> v).toArray());
        return switch (evidence.search().tryToRefute(part, claim.edges(), (int) claim.lower() - 1)) {
            case TOO_FEW -> Finding.confirmed("explanation", "to need as many colors");
            case OPEN -> Finding.unchecked("explanation", "", Search.GAVE_UP);
            case ENOUGH ->
                throw new FalseClaim("the explanation's vertices need fewer than " + claim.lower() + " colors");
        };
    }
}
