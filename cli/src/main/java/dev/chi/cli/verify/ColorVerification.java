package dev.chi.cli.verify;

import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.cli.lists.BadList;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.lists.Terms;
import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges the records of {@code chi color}, and gives the verdicts to a {@link Verification}. */
record ColorVerification(Rules rules, @Nullable CertificateCheck certificates, Verification score) {
    void check(ColorClaim claim, Entry entry, List<ColorList> ownLists) throws IOException {
        if (entry instanceof Entry.Malformed malformed) {
            score.unreadable(malformed.message());
            return;
        }
        Entry.Parsed parsed = (Entry.Parsed) entry;
        try {
            Names vertices = new Names(parsed.graph().order(), parsed.labels());
            check(claim, parsed.graph(), rules.termsFor(claim.source(), vertices, ownLists));
        } catch (BadList e) {
            score.unreadable(String.valueOf(e.getMessage()));
        } catch (Rejection e) {
            score.refused(claim, e);
        }
    }

    private void check(ColorClaim claim, Graph graph, Terms terms) throws IOException, Rejection {
        String fault = claim.fault(graph, terms);
        if (fault != null) {
            score.failed(claim, fault);
        } else if (claim.status().equals("impossible")) {
            checkImpossible(claim, graph, terms);
        } else if (claim.coloring() == null && claim.status().equals("unknown")) {
            score.confirmed("record", "without an answer");
        } else if (terms.colors() != null) {
            score.confirmed("coloring", "confirmed against the graph, the colors and the lists");
        } else if (proven(claim, graph) == claim.colors()) {
            score.confirmed("coloring", "confirmed, and by a certificate that it has the fewest colors");
        } else {
            score.confirmed("coloring", "confirmed against the graph alone, since no colors or lists were given");
        }
    }

    private void checkImpossible(ColorClaim claim, Graph graph, Terms terms) throws IOException, Rejection {
        if (!claim.constrained().isEmpty()
                && terms.allowed().isEmpty()
                && terms.forbidden().isEmpty()) {
            score.unreadable(claim.place() + ": the record blames lists; give --colors, --allowed and --forbidden"
                    + " as they were given to color");
        } else if (certificates != null && refuted(claim, claim.clashGraph(graph, terms))) {
            score.confirmed("impossible case", "confirmed by a certificate");
        } else {
            score.trusted(claim);
        }
    }

    /** Whether the graph needs more colors than its clique of colors, which follows the clash, has members. */
    private boolean refuted(ColorClaim claim, Graph clashGraph) throws IOException, Rejection {
        return proven(claim, clashGraph) > clashGraph.order() - claim.clash().size();
    }

    /** The number of colors that the record's certificate proves the graph to need, or -1 if there is none. */
    private int proven(ColorClaim claim, Graph graph) throws IOException, Rejection {
        Heading heading = certificates == null ? null : certificates.proven(claim, graph);
        return heading == null || heading.edges() ? -1 : heading.bound();
    }
}
