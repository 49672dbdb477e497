package dev.chi.cli.color;

import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.internal.io.bytes.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers each line of {@code --requests} with one record before it reads the next, all on one thread, for low latency. */
final class RequestLoop {
    private static final String SOURCE = "-";

    private final Options options;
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
                out.write(record(line, index));
                out.flush();
            }
        } finally {
            solver.close();
        }
    }

    private byte[] record(Line line, long index) throws IOException {
        String cause;
        try {
            return answer(Request.parse(line), index).getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            cause = e.getMessage();
        } catch (OutOfMemoryError e) {
            cause = "the request does not fit in memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g";
        }
        // A client may not read before it has written the whole line.
        line.transferTo(OutputStream.nullOutputStream());
        ColorRecord failed = new ColorRecord.Failed(SOURCE, index, SOURCE + ":" + index + ": " + cause, false);
        return ColorFormat.JSONL.text(failed, false).getBytes(StandardCharsets.UTF_8);
    }

    private String answer(Request request, long index) {
        if (!Objects.equals(request.timeLimit(), timeLimit)) {
            timeLimit = request.timeLimit();
            solver.close();
            solver = new Solver(timeLimit == null ? options : options.withTimeLimit(timeLimit));
        }
        return ColorFormat.JSONL.text(
                ColorRecord.solve(solver, SOURCE, index, request.graph(), request.terms(), request.constraints()),
                request.constraints().balance());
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
