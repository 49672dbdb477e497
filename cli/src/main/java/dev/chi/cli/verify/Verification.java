package dev.chi.cli.verify;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Entry;
import java.io.IOException;

/** Keeps the score of {@code chi verify}, and says what was and was not rechecked. */
final class Verification {
    private static final int LISTED = 20;

    private final Streams streams;
    private final boolean listAll;
    private long records;
    private long failed;
    private long unreadable;
    private long colorings;
    private long withoutColoring;
    private long lowerBounds;
    private long unproven;
    private long certified;
    private boolean incomplete;
    private boolean edges;

    Verification(Streams streams, boolean listAll) {
        this.streams = streams;
        this.listAll = listAll;
    }

    void check(Claim claim, Entry entry) throws IOException {
        if (entry instanceof Entry.Malformed malformed) {
            unreadable(malformed.message());
        } else if (claim.status().equals("error")) {
            unreadable(claim.place() + ": the record is an error, so this graph has no result");
        } else {
            check(claim, (Entry.Parsed) entry);
        }
    }

    private void check(Claim claim, Entry.Parsed parsed) throws IOException {
        records++;
        edges |= claim.maxDegree() != null;
        String fault = ClaimCheck.fault(claim, parsed.graph(), parsed.labels());
        if (fault != null) {
            failed++;
            streams.print(claim.place() + ": FAILED: " + fault + "\n");
            return;
        }
        boolean colored = claim.coloring() != null;
        colorings += colored ? 1 : 0;
        withoutColoring += colored ? 0 : 1;
        if (ClaimCheck.provesLower(claim, parsed.graph())) {
            lowerBounds++;
            certified += colored && claim.lower() == claim.upper() ? 1 : 0;
        } else if (++unproven <= LISTED || listAll) {
            String by = claim.lowerBy() == null ? "" : " (by " + Quoting.plain(claim.lowerBy()) + ")";
            streams.print(claim.place() + ": lower bound " + claim.lower() + by + " not rechecked: "
                    + (claim.maxDegree() == null ? "no clique saved" : "it has no witness") + "\n");
        }
    }

    void unreadable(String message) {
        records++;
        unreadable++;
        streams.tell(message);
    }

    void finish(long graphsWithoutRecord, boolean partial) throws IOException {
        incomplete = graphsWithoutRecord > 0 && !partial;
        streams.print(Quantities.counted(records, "record") + ", " + Quantities.grouped(failed) + " failed\n");
        line(colorings, "upper bound", "confirmed by a coloring");
        line(
                lowerBounds,
                "lower bound",
                edges ? "confirmed by a degree or an overfull component" : "confirmed by a clique or an odd cycle");
        line(certified, edges ? "edge chromatic number" : "chromatic number", "confirmed from both sides");
        line(withoutColoring, "upper bound", "not rechecked: no coloring was saved (solve with --coloring)");
        line(
                unproven,
                "lower bound",
                (edges
                                ? "not rechecked: the proof leaves no witness"
                                : "not rechecked: only a clique is a witness (saved by --stats); other proofs leave none")
                        + (unproven > LISTED && !listAll ? "; --all lists them" : ""));
        line(unreadable, "record", "not checked because of errors");
        line(graphsWithoutRecord, "graph", "without a record" + (partial ? "" : " (--partial accepts that)"));
    }

    int exitCode() {
        return ExitCode.of(failed > 0, unreadable > 0 || incomplete, withoutColoring > 0);
    }

    private void line(long count, String noun, String what) throws IOException {
        if (count > 0) {
            streams.print(Quantities.counted(count, noun) + " " + what + "\n");
        }
    }
}
