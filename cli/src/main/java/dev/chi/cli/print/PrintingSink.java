package dev.chi.cli.print;

import dev.chi.batch.Outcome;
import dev.chi.batch.Progress;
import dev.chi.batch.Sink;
import dev.chi.cli.console.StatusLine;
import dev.chi.cli.console.Streams;
import dev.chi.cli.output.Destination;
import dev.chi.cli.output.ResultFile;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Supplier;

/** Lets workers print onto pages, and copies the pages to the destination. Errors also go to standard error. */
public final class PrintingSink implements Sink<Page> {
    private static final int SPARE_PAGES = 64;
    private static final int LARGEST_SPARE_BYTES = 2 << 20;

    private final Printer printer;
    private final Destination destination;
    private final Streams streams;
    private final StatusLine status;

    /** Whether graphs are being typed, so that a status line between them would be in the way. */
    private final boolean typed;

    private final Supplier<Progress> progress;
    private final Queue<Page> spare = new ArrayBlockingQueue<>(SPARE_PAGES);

    public PrintingSink(
            Printer printer, Destination destination, Streams streams, Supplier<Progress> progress, boolean typed) {
        this.typed = typed;
        this.printer = printer;
        this.destination = destination;
        this.streams = streams;
        this.status = new StatusLine(streams);
        this.progress = progress;
    }

    @Override
    public Page newPart() {
        Page page = spare.poll();
        return page != null ? page : new Page();
    }

    @Override
    public void add(Page page, Outcome outcome) {
        if (!outcome.answered()) {
            outcome.error().ifPresent(page.messages()::add);
        }
        printer.print(outcome, page);
    }

    @Override
    public void write(Page page) throws IOException {
        write(page.bytes(), page.length());
        for (String message : page.messages()) {
            streams.tell(message);
        }
        // Only a well-filled page is reused, lest a run of one-record pages should each hold a large buffer.
        if (page.length() >= page.bytes().length / 8 && page.bytes().length <= LARGEST_SPARE_BYTES) {
            page.clear();
            spare.offer(page);
        }
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
        status.update(nanos -> typed ? StatusLine.bounds(progress.get()) : StatusLine.describe(progress.get(), nanos));
    }

    public void print(String text) throws IOException {
        byte[] bytes = Page.utf8(text);
        write(bytes, bytes.length);
    }

    private void write(byte[] bytes, int length) throws IOException {
        if (length > 0) {
            if (!(destination instanceof ResultFile)) {
                streams.clearStatus();
            }
            destination.write(bytes, length);
        }
    }
}
