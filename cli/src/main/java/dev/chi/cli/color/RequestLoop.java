package dev.chi.cli.color;

import dev.chi.CheckFailedException;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers each line of {@code --requests} with one record before it reads the next, all on one thread, for low latency. */
final class RequestLoop {
    private static final String SOURCE = "-";

    private final Options options;
    private final Printer<Colored> plain = ColorFormat.JSONL.printer(false);
    private final Printer<Colored> balanced = ColorFormat.JSONL.printer(true);
    private Solver solver;
    private @Nullable Duration timeLimit;

    RequestLoop(Options options) {
        this.options = options;
        this.solver = new Solver(options);
    }

    void serve(InputStream in, OutputStream out) throws IOException {
        Line line = new Line(in);
        try {
            for (long index = 1; line.next(); index++) {
                Page page = record(line, index);
                out.write(page.bytes(), 0, page.length());
                out.flush();
            }
        } finally {
            solver.close();
        }
    }

    private Page record(Line line, long index) throws IOException {
        String cause;
        try {
            return answer(Request.parse(line), index);
        } catch (IllegalArgumentException e) {
            cause = e.getMessage();
        } catch (CheckFailedException e) {
            cause = "a check failed: " + e.getMessage();
        } catch (OutOfMemoryError e) {
            cause = "the request does not fit in memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g";
        }
        // A client may not read before it has written the whole line.
        line.transferTo(OutputStream.nullOutputStream());
        Colored failed = replyTo(index);
        failed.fail(SOURCE + ":" + index + ": " + cause, false);
        return print(failed, plain);
    }

    private Page answer(Request request, long index) {
        if (!Objects.equals(request.timeLimit(), timeLimit)) {
            timeLimit = request.timeLimit();
            solver.close();
            solver = new Solver(timeLimit == null ? options : options.withTimeLimit(timeLimit));
        }
        Colored reply = replyTo(index);
        long start = System.nanoTime();
        reply.set(request.graph(), request.terms(), solver.color(request.graph(), request.constraints()));
        reply.setNanos(System.nanoTime() - start);
        return print(reply, request.constraints().balance() ? balanced : plain);
    }

    /** A request is no record of a file, so an empty block gives it its place. */
    private static Colored replyTo(long index) {
        Block place = new EntryBlock(new Entry.Malformed(index, ""));
        place.placeInSource(SOURCE, index);
        Colored reply = new Colored(false);
        reply.locate(place, 0, 0, 0, 1);
        return reply;
    }

    private static Page print(Colored reply, Printer<Colored> printer) {
        Page page = new Page();
        printer.print(reply, page);
        return page;
    }

    /** One line after another, each as a stream, so that none has to fit in memory. */
    private static final class Line extends BulkStream {
        private final InputStream in;
        private final byte[] buffer = new byte[1 << 16];
        private int at;
        private int end;
        private boolean open;

        Line(InputStream in) {
            this.in = in;
        }

        /** Follows the end of a line, and says whether there is another. */
        boolean next() throws IOException {
            open = fill();
            return open;
        }

        private boolean fill() throws IOException {
            if (at == end) {
                at = 0;
                end = in.read(buffer);
            }
            return at < end;
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            open = open && fill();
            int count = 0;
            while (open && count < length && at < end) {
                into[from + count++] = buffer[at];
                open = buffer[at++] != '\n';
            }
            return open || count > 0 ? count : -1;
        }
    }
}
