package dev.chi.cli.print;

import dev.chi.Certificate;
import dev.chi.Explanation;
import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.RecordField;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds to each record of another printer the bound that is certified, and the explanation.
 *
 * @param format that of the records
 */
public record JustifiedPrinter(Printer records, ResultFormat format, boolean certified, boolean explained)
        implements Printer {
    private List<RecordField> fields() {
        List<RecordField> all = List.of(
                RecordField.CERTIFIED, RecordField.EXPLANATION, RecordField.EXPLANATION_LABELS, RecordField.REASON);
        return all.subList(certified ? 0 : 1, explained ? all.size() : 1);
    }

    @Override
    public String header() {
        if (format != ResultFormat.CSV) {
            return records.header();
        }
        StringBuilder header = new StringBuilder(records.header().stripTrailing());
        fields().forEach(field -> header.append(',').append(field.key()));
        return header.append('\n').toString();
    }

    @Override
    public void print(Outcome outcome, Page page) {
        records.print(outcome, page);
        Certificate certificate = outcome.certificate().orElse(null);
        Explanation explanation = outcome.explanation().orElse(null);
        if (format == ResultFormat.TABLE) {
            if (certificate != null && certificate.bound() < outcome.lower()) {
                page.put("  only a lower bound of " + certificate.bound() + " is certified\n");
            }
            if (explanation != null) {
                page.put("  why: " + explanation.reason() + "\n");
                page.put(
                        explanation.vertices().isEmpty()
                                ? ""
                                : "       " + TablePrinter.names(outcome, vertices(explanation)) + "\n");
            }
            return;
        }
        boolean json = format == ResultFormat.JSONL;
        page.dropLast(json ? 2 : 1);
        if (certified) {
            put(RecordField.CERTIFIED, certificate == null ? null : Integer.toString(certificate.bound()), page);
        }
        if (explained) {
            printExplanation(explanation, outcome.labels().orElse(null), json, page);
        }
        page.put(json ? "}\n" : "\n");
    }

    private void printExplanation(
            @Nullable Explanation explanation, @Nullable List<String> labels, boolean json, Page page) {
        String numbers = null;
        String names = null;
        String reason = null;
        if (explanation != null) {
            numbers = explanation.vertices().stream()
                    .map(v -> Integer.toString(v + 1))
                    .collect(Collectors.joining(json ? "," : " ", json ? "[" : "", json ? "]" : ""));
            names = labels == null
                    ? null
                    : Quoting.json(
                            explanation.vertices().stream().map(labels::get).toList());
            reason = json ? Quoting.json(explanation.reason()) : Quoting.csv(explanation.reason());
        }
        put(RecordField.EXPLANATION, numbers, page);
        put(RecordField.EXPLANATION_LABELS, names == null || json ? names : Quoting.csv(names), page);
        put(RecordField.REASON, reason, page);
    }

    private void put(RecordField field, @Nullable String value, Page page) {
        if (format == ResultFormat.CSV) {
            page.put(',').put(value == null ? "" : value);
        } else if (value != null) {
            page.put(",\"" + field.key() + "\":" + value);
        }
    }

    private static int[] vertices(Explanation explanation) {
        return explanation.vertices().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public String footer(Summary summary) {
        return records.footer(summary);
    }
}
