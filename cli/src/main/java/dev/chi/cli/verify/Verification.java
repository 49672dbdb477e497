package dev.chi.cli.verify;

import dev.chi.checker.Rejection;
import dev.chi.cli.lists.BadList;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Rules;
import dev.chi.cli.lists.Terms;
import dev.chi.cli.verify.SavedResults.UnreadableRecord;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each saved record with its graph, has it judged, and then does the same for the certificates that no record took.
 * Records that go back in the input wait and are sorted, so that many share one more reading of it.
 */
final class Verification {
    private static final long WAITING_BYTES = Runtime.getRuntime().maxMemory() / 4;

    private final GraphLookup graphs;
    private final Rules rules;
    private final Evidence evidence;
    private final Score score;
    /** What all records must be of, if the user has said so. */
    private final @Nullable DerivedGraph of;

    private final List<Statement> waiting = new ArrayList<>();
    private long waitingBytes;

    Verification(GraphLookup graphs, Rules rules, Evidence evidence, Score score, @Nullable DerivedGraph of) {
        this.of = of;
        this.graphs = graphs;
        this.rules = rules;
        this.evidence = evidence;
        this.score = score;
    }

    void run(SavedResults results) throws IOException {
        while (true) {
            try {
                Statement record = results.next();
                if (record == null) {
                    break;
                }
                offer(record);
            } catch (UnreadableRecord e) {
                score.unreadable(String.valueOf(e.getMessage()));
            }
        }
        judgeWaiting();
        if (evidence.certificates() != null) {
            waiting.addAll(evidence.certificates().unused());
            judgeWaiting();
        }
    }

    private void offer(Statement record) throws IOException {
        if (!graphs.hasPassed(record)) {
            judge(record);
            return;
        }
        waiting.add(record);
        waitingBytes += bytes(record);
        if (waitingBytes > WAITING_BYTES) {
            judgeWaiting();
        }
    }

    /** A generous guess, since a record may have a few names and numbers for each vertex or edge. */
    private static long bytes(Statement record) {
        long items = 0;
        if (record instanceof Claim claim) {
            items = claim.shape().order()
                    + (claim.edges() || claim.of() != null ? claim.shape().size() : 0);
        } else if (record instanceof ColorClaim claim) {
            items = claim.shape().order()
                    + (claim.sizes() == null ? 0 : claim.sizes().size());
        }
        return 500 + 100 * Math.max(0, Math.min(items, Integer.MAX_VALUE));
    }

    private void judgeWaiting() throws IOException {
        waiting.sort(Comparator.comparing(Statement::source).thenComparingLong(Statement::index));
        for (Statement record : waiting) {
            judge(record);
        }
        waiting.clear();
        waitingBytes = 0;
    }

    private void judge(Statement record) throws IOException {
        Entry entry = graphs.find(record);
        evidence.search().startRecord();
        try {
            if (record instanceof CertificateCheck.Saved unused) {
                score.sound(record, List.of(judgeUnused(unused, entry)));
            } else if (entry instanceof Entry.Malformed malformed) {
                score.unreadable(malformed.message());
            } else if (record instanceof Claim claim) {
                judgeBounds(claim, (Entry.Parsed) entry);
            } else if (record instanceof ColorClaim claim) {
                judgeColors(claim, (Entry.Parsed) entry);
            } else {
                score.unreadable(record.place() + ": the record is an error, so this graph has no result");
            }
        } catch (FalseClaim e) {
            score.failed(record, String.valueOf(e.getMessage()));
        } catch (DerivedGraph.TooLarge e) {
            score.unreadable(record.place() + ": the derived graph is too large; allow more with JAVA_OPTS=-Xmx...");
        } catch (BadList e) {
            score.unreadable(String.valueOf(e.getMessage()));
        } catch (Rejection e) {
            if (e.oversize()) {
                score.unreadable(record.place() + ": " + e.getMessage() + "; allow more with JAVA_OPTS=-Xmx...");
            } else {
                score.failed(record, "its certificate is refused: " + e.getMessage());
            }
        }
    }

    private void judgeBounds(Claim claim, Entry.Parsed input) throws IOException, Rejection, FalseClaim {
        DerivedGraph derived = claim.of() != null ? claim.of() : of;
        FalseClaim.unless(of == null || of == derived, "the record is of another derived graph than --of names");
        Entry.Parsed colored = derived == null ? input : derived.of(input);
        claim.shape().check(input.graph(), colored.labels());
        List<Finding> findings = new ArrayList<>(new ClaimCheck(claim, colored, evidence).findings());
        List<String> keys = List.copyOf(claim.values().keySet());
        List<@Nullable String> found =
                keys.isEmpty() ? List.of() : evidence.search().measure(input.graph(), keys, derived);
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            String value = found.get(i);
            FalseClaim.unless(value == null || value.equals(claim.values().get(key)), key + " is not the graph's");
            findings.add(
                    value == null
                            ? Finding.unchecked("further field", " " + key, Search.GAVE_UP)
                            : Finding.confirmed("further field", "by having the solver measure it again"));
        }
        score.sound(claim, findings);
    }

    private void judgeColors(ColorClaim claim, Entry.Parsed parsed) throws IOException, Rejection, FalseClaim {
        FalseClaim.unless(of == null, "a record of color is of no derived graph, but --of names one");
        claim.shape().check(parsed.graph(), parsed.labels());
        Names vertices = new Names(parsed.graph().order(), parsed.labels());
        Terms terms = rules.termsFor(claim.source(), vertices, graphs.lastLists());
        ColorCheck check = new ColorCheck(claim, parsed.graph(), terms, evidence);
        if (check.lacksItsOptions()) {
            score.unreadable(claim.place() + ": the record blames lists or names colors; " + ColorCheck.SAME_OPTIONS);
        } else {
            score.sound(claim, check.findings());
        }
    }

    /** That of a clash is about a graph which only its record could give. */
    private Finding judgeUnused(CertificateCheck.Saved unused, Entry entry) throws IOException, Rejection {
        String noun = "unused certificate";
        Graph graph = entry instanceof Entry.Parsed parsed ? (of == null ? parsed : of.of(parsed)).graph() : null;
        if (evidence.certificates() == null
                || graph == null
                || graph.order() != unused.claim().order()
                || graph.size() != unused.claim().size()) {
            return Finding.unchecked(noun, "", "its graph is not at hand");
        }
        evidence.certificates().check(unused, graph);
        return Finding.confirmed(noun, "against the input");
    }
}
