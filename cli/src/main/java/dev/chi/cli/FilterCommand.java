package dev.chi.cli;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.batch.Batch;
import dev.chi.batch.Outcome;
import dev.chi.batch.Timing;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.internal.record.Page;
import dev.chi.internal.pipeline.Printer;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "filter",
        description = "Pass on, unchanged, the graphs whose chromatic number is in a range, or that are critical.",
        footer = {
            "%nExamples:",
            "  geng -t 11 | chi filter --chi 4:",
            "  chi filter --chi 4: --generator 'geng -qt 14 {r}/{n}'",
            "  chi filter --chi 3 --invert graphs.g6",
            "  geng -c -d3 9 | chi filter --chi 4 --critical edge",
            "  geng -C -tf -d3 -D3 18 | chi filter --edges --chi 4"
        })
final class FilterCommand extends BatchCommand {

    @Option(
            names = "--chi",
            paramLabel = "RANGE",
            converter = Ranges.class,
            description = "4 for exactly four, 4: for four or more, :3 for at most three, or 3:5.")
    @Nullable
    ChiRange range;

    @Option(
            names = "--critical",
            paramLabel = "vertex|edge",
            description =
                    "Only graphs whose chromatic number falls with any vertex deleted, or with any vertex or edge.")
    @Nullable
    Deletion critical;

    @Option(names = "--invert", description = "Pass on the other graphs instead.")
    boolean invert;

    /** The input of the first graph with names that was passed on. */
    private @Nullable String namedSource;

    private boolean warnedOfJoining;

    @Override
    int run(Streams streams) throws IOException {
        if (range == null && critical == null) {
            throw new Refusal("filter needs --chi RANGE, --critical vertex|edge, or both");
        }
        BatchJob job = new BatchJob(this, streams);
        ChiRange wanted = range == null ? ChiRange.atLeast(0) : range;
        Batch batch =
                critical == null ? job.batch().deciding(wanted) : job.batch().deciding(wanted, critical);
        batch.reading(input.readOptions(streams).withKeepText(true));
        return ExitCode.of(job.run(new Passer(), Timing.NONE));
    }

    private final class Passer implements Printer {
        @Override
        public void print(Outcome outcome, Page page) {
            pass(outcome, page);
        }

        @Override
        public boolean showsPlaces() {
            return false;
        }
    }

    private void pass(Outcome outcome, Page page) {
        if (!outcome.answered()) {
            if (outcome.error().isEmpty()) {
                page.messages().add(outcome + " is all that was proven, so the graph is left out");
            }
        } else if (outcome.matches() != invert) {
            if (outcome.labels().isPresent()) {
                warnIfInputsAreJoined(outcome.source(), page);
            }
            try {
                outcome.writeText(page);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Nothing marks the end of an edge list, so two in a row would silently be read back as one graph. */
    private synchronized void warnIfInputsAreJoined(String source, Page page) {
        if (namedSource == null) {
            namedSource = source;
        } else if (!warnedOfJoining && !namedSource.equals(source)) {
            warnedOfJoining = true;
            page.messages()
                    .add("warning: the output joins several inputs, and edge lists or groups then read as one graph;"
                            + " 'chi convert --to adjacency-list' keeps them apart");
        }
    }

    static ChiRange parseRange(String text) {
        int colon = text.indexOf(':');
        String min = colon < 0 ? text : text.substring(0, colon);
        String max = text.substring(colon + 1);
        try {
            return new ChiRange(
                    min.isEmpty() && !max.isEmpty() ? 0 : Integer.parseInt(min),
                    max.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(max));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("expected a range such as 4, 4:, :3 or 3:5, not '" + text + "'", e);
        }
    }

    static final class Ranges extends Converter<ChiRange> {
        Ranges() {
            super(FilterCommand::parseRange);
        }
    }
}
