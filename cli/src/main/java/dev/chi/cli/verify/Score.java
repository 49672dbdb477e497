package dev.chi.cli.verify;

import dev.chi.checker.Rejection;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quantities;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the score of {@code chi verify}, and says what was and was not rechecked. */
final class Score {
    private static final int LISTED = 20;

    private final Streams streams;
    private final boolean listAll;
    private final Map<Finding, Long> outcomes = new LinkedHashMap<>();
    private long records;
    private long failedRecords;
    private long failedCertificates;
    private long unreadable;
    private long unchecked;
    private long damaged;

    Score(Streams streams, boolean listAll) {
        this.streams = streams;
        this.listAll = listAll;
    }

    void sound(Statement record, List<Finding> findings) throws IOException {
        records += record instanceof CertificateCheck.Saved ? 0 : 1;
        for (Finding finding : findings) {
            outcomes.merge(new Finding(finding.noun(), finding.outcome(), null), 1L, Long::sum);
            if (finding.gap() != null && (++unchecked <= LISTED || listAll)) {
                streams.print(record.place() + ": " + finding.gap() + "\n");
            }
        }
    }

    void failed(Statement record, String fault) throws IOException {
        if (record instanceof CertificateCheck.Saved) {
            failedCertificates++;
        } else {
            records++;
            failedRecords++;
        }
        streams.print(record.place() + ": FAILED: " + fault + "\n");
    }

    void unreadable(String message) {
        records++;
        unreadable++;
        streams.tell(message);
    }

    /** Text in the file of certificates that is none. */
    void damaged(Rejection rejection) {
        if (++damaged <= LISTED) {
            streams.tell(String.valueOf(rejection.getMessage()));
        }
    }

    /** Prints the summary, and returns the exit code. */
    int finish(long graphsWithoutRecord, boolean partial) throws IOException {
        if (unchecked > LISTED && !listAll) {
            streams.print("and " + Quantities.grouped(unchecked - LISTED) + " more; --all lists them\n");
        }
        streams.print(Quantities.counted(records, "record") + ", " + Quantities.grouped(failedRecords) + " failed\n");
        for (Map.Entry<Finding, Long> kind : outcomes.entrySet()) {
            line(kind.getValue(), kind.getKey().noun(), kind.getKey().outcome());
        }
        line(failedCertificates, "unused certificate", "failed");
        line(unreadable, "record", "not checked because of errors");
        line(damaged, "part", "of the file of certificates could not be read");
        line(graphsWithoutRecord, "graph", "without a record" + (partial ? "" : " (--partial accepts that)"));
        return ExitCode.of(
                failedRecords + failedCertificates > 0,
                unreadable > 0 || damaged > 0 || (graphsWithoutRecord > 0 && !partial),
                unchecked > 0);
    }

    private void line(long count, String noun, String what) throws IOException {
        if (count > 0) {
            streams.print(Quantities.counted(count, noun) + " " + what + "\n");
        }
    }
}
