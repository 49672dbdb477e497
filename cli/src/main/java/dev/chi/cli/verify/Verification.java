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
    private final List<SavedRecord> waiting = new ArrayList<>();
    private long waitingBytes;

    Verification(GraphLookup graphs, Rules rules, Evidence evidence, Score score) {
        this.graphs = graphs;
        this.rules = rules;
        this.evidence = evidence;
        this.score = score;
    }

    void run(SavedResults results) throws IOException {
        while (true) {
            try {
                SavedRecord record = results.next();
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

    private void offer(SavedRecord record) throws IOException {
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
    private static long bytes(SavedRecord record) {
        long items = 0;
        if (record instanceof Claim claim) {
            items = claim.shape().order() + (claim.edges() ? claim.shape().size() : 0);
        } else if (record instanceof ColorClaim claim) {
            items = claim.shape().order()
                    + (claim.sizes() == null ? 0 : claim.sizes().size());
        }
        return 500 + 100 * Math.max(0, Math.min(items, Integer.MAX_VALUE));
    }

    private void judgeWaiting() throws IOException {
        waiting.sort(Comparator.comparing(SavedRecord::source).thenComparingLong(SavedRecord::index));
        for (SavedRecord record : waiting) {
            judge(record);
        }
        waiting.clear();
        waitingBytes = 0;
    }

    private void judge(SavedRecord record) throws IOException {
        Entry entry = graphs.find(record);
        evidence.search().startRecord();
        try {
            if (record instanceof CertificateCheck.Saved unused) {
                score.sound(record, List.of(judgeUnused(unused, entry)));
            } else if (entry instanceof Entry.Malformed malformed) {
                score.unreadable(malformed.message());
            } else if (record instanceof Claim claim) {
                score.sound(record, new ClaimCheck(claim, (Entry.Parsed) entry, evidence).findings());
            } else if (record instanceof ColorClaim claim) {
                judgeColors(claim, (Entry.Parsed) entry);
            } else {
                score.unreadable(record.place() + ": the record is an error, so this graph has no result");
            }
        } catch (FalseClaim e) {
            score.failed(record, String.valueOf(e.getMessage()));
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

    private void judgeColors(ColorClaim claim, Entry.Parsed parsed) throws IOException, Rejection, FalseClaim {
        claim.shape().check(parsed);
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
        Graph graph = entry instanceof Entry.Parsed parsed ? parsed.graph() : null;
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
