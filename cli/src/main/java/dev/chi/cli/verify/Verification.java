package dev.chi.cli.verify;

import dev.chi.checker.Heading;
import dev.chi.checker.Rejection;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Entry;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the score of {@code chi verify}, and says what was and was not rechecked. */
final class Verification {
    private static final int LISTED = 20;

    private final Streams streams;
    private final boolean listAll;
    private final boolean strict;
    private @Nullable CertificateCheck certificates;
    private long byCertificate;
    private final Map<List<String>, Long> colorRecords = new LinkedHashMap<>();
    private long trusted;
    private long damaged;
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

    Verification(Streams streams, boolean listAll, boolean strict) {
        this.strict = strict;
        this.streams = streams;
        this.listAll = listAll;
    }

    void use(@Nullable CertificateCheck file) {
        certificates = file;
    }

    /** Text in the file of certificates that is none. */
    void damaged(Rejection rejection) {
        if (++damaged <= LISTED) {
            streams.tell(String.valueOf(rejection.getMessage()));
        }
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
        edges |= claim.maxDegree() != null;
        String fault = ClaimCheck.fault(claim, parsed.graph(), parsed.labels());
        int proven = -1;
        try {
            Heading heading = fault != null || certificates == null ? null : certificates.proven(claim, parsed.graph());
            if (heading != null) {
                fault = ClaimCheck.fault(claim, heading);
                proven = heading.bound();
            }
        } catch (Rejection e) {
            refused(claim, e);
            return;
        }
        if (fault != null) {
            failed(claim, fault);
            return;
        }
        records++;
        boolean colored = claim.coloring() != null;
        colorings += colored ? 1 : 0;
        withoutColoring += colored ? 0 : 1;
        boolean confirmed = proven >= claim.lower();
        if (confirmed || ClaimCheck.provesLower(claim, parsed.graph())) {
            byCertificate += confirmed ? 1 : 0;
            lowerBounds += confirmed ? 0 : 1;
            certified += colored && claim.lower() == claim.upper() ? 1 : 0;
        } else if (++unproven <= LISTED || listAll) {
            String by = claim.lowerBy() == null ? "" : " (by " + Quoting.plain(claim.lowerBy()) + ")";
            streams.print(claim.place() + ": lower bound " + claim.lower() + by + " not rechecked: "
                    + lack(claim, proven) + "\n");
        }
    }

    private String lack(Claim claim, int proven) {
        if (certificates != null) {
            return proven < 0 ? "it has no certificate" : "its certificate proves " + proven;
        }
        return claim.maxDegree() == null ? "no clique saved" : "it has no witness";
    }

    void failed(SavedRecord record, String fault) throws IOException {
        records++;
        failed++;
        streams.print(record.place() + ": FAILED: " + fault + "\n");
    }

    /** A certificate that is too large to check shows nothing against its record. */
    void refused(SavedRecord record, Rejection rejection) throws IOException {
        if (rejection.oversize()) {
            unreadable(record.place() + ": " + rejection.getMessage() + "; allow more with JAVA_OPTS=-Xmx...");
        } else {
            failed(record, "its certificate is refused: " + rejection.getMessage());
        }
    }

    /** Counts a sound record of color under the words that the summary will use. */
    void confirmed(String noun, String how) {
        records++;
        colorRecords.merge(List.of(noun, how), 1L, Long::sum);
    }

    void trusted(ColorClaim claim) throws IOException {
        confirmed("impossible case", "not rechecked: taken on trust (color and verify with --certificate FILE)");
        if (++trusted <= LISTED || listAll) {
            streams.print(claim.place() + ": impossible, but not rechecked: no certificate proves it\n");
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
        line(byCertificate, "lower bound", "confirmed by a certificate");
        line(
                lowerBounds,
                "lower bound",
                edges ? "confirmed by a degree or an overfull component" : "confirmed by a clique or an odd cycle");
        line(certified, edges ? "edge chromatic number" : "chromatic number", "confirmed from both sides");
        line(withoutColoring, "upper bound", "not rechecked: no coloring was saved (solve with --coloring)");
        line(
                unproven,
                "lower bound",
                (certificates != null
                                ? "not rechecked: taken on trust, for lack of a certificate"
                                : "not rechecked: taken on trust (solve and verify with --certificate FILE)")
                        + (unproven > LISTED && !listAll ? "; --all lists them" : ""));
        for (Map.Entry<List<String>, Long> kind : colorRecords.entrySet()) {
            line(kind.getValue(), kind.getKey().get(0), kind.getKey().get(1));
        }
        line(unreadable, "record", "not checked because of errors");
        line(damaged, "part", "of the file of certificates could not be read");
        line(graphsWithoutRecord, "graph", "without a record" + (partial ? "" : " (--partial accepts that)"));
    }

    int exitCode() {
        return ExitCode.of(
                failed > 0,
                unreadable > 0 || damaged > 0 || incomplete,
                withoutColoring > 0 || (strict && unproven + trusted > 0));
    }

    private void line(long count, String noun, String what) throws IOException {
        if (count > 0) {
            streams.print(Quantities.counted(count, noun) + " " + what + "\n");
        }
    }
}
