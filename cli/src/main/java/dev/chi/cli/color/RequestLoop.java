package dev.chi.cli.color;

import dev.chi.Options;
import dev.chi.Solver;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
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
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        try {
            long index = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                out.write(answer(line, ++index).getBytes(StandardCharsets.UTF_8));
                out.flush();
            }
        } finally {
            solver.close();
        }
    }

    private String answer(String line, long index) throws IOException {
        Request request;
        try {
            request = Request.parse(line);
        } catch (IllegalArgumentException e) {
            String message = SOURCE + ":" + index + ": " + e.getMessage();
            return ColorFormat.JSONL.text(new ColorRecord.Failed(SOURCE, index, message, false), false);
        }
        if (!Objects.equals(request.timeLimit(), timeLimit)) {
            timeLimit = request.timeLimit();
            solver.close();
            solver = new Solver(timeLimit == null ? options : options.withTimeLimit(timeLimit));
        }
        return ColorFormat.JSONL.text(
                ColorRecord.solve(solver, SOURCE, index, request.graph(), request.terms(), request.constraints()),
                request.constraints().balance());
    }
}
