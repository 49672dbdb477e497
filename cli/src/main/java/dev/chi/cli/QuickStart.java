package dev.chi.cli;

import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.cli.console.Failures;
import dev.chi.cli.console.Streams;
import dev.chi.cli.print.SolveFormat;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.Spelling;
import dev.chi.internal.record.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entry point. It parses the commonest command lines itself, because loading Picocli takes longer than everything
 * else in a small run. Whatever it does not know, and any mistake, goes to {@link Main}, which defines the command line.
 */
public final class QuickStart {
    private QuickStart() {}

    /** Runs the command and exits with its code. */
    public static void main(String[] args) {
        Streams streams = Streams.standard();
        // The engine's warnings go through the JDK's logger, whose own layout takes two lines and names a class.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", streams.warningFormat());
        System.exit(Boolean.getBoolean("chi.rehearsal") ? Rehearsal.perform() : run(streams, args));
    }

    static int run(Streams streams, String... args) {
        BatchCommand command = parse(args);
        if (command == null) {
            return Main.run(streams, args);
        }
        try {
            return Failures.flush(command.run(streams), streams);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return Failures.flush(Failures.report(e, streams), streams);
        }
    }

    /** The command as Picocli would set it up, or null to leave it to Picocli. */
    static @Nullable BatchCommand parse(String... args) {
        Deque<String> words = new ArrayDeque<>(Arrays.asList(args));
        BatchCommand command =
                switch (words.isEmpty() ? "" : words.pop()) {
                    case "solve" -> new SolveCommand();
                    case "count" -> new CountCommand();
                    case "filter" -> new FilterCommand();
                    default -> null;
                };
        Set<String> given = new HashSet<>();
        while (command != null && !words.isEmpty()) {
            String word = words.pop();
            if (word.equals("-") || !word.startsWith("-")) {
                command.input.inputs.add(word);
            } else if (!given.add(word) || !(setFlag(command, word) || setValue(command, word, words.poll()))) {
                return null;
            }
        }
        return command;
    }

    private static boolean setFlag(BatchCommand command, String flag) {
        if (flag.equals("--edges")) {
            command.solver.edges = true;
        } else if (command instanceof SolveCommand solve && flag.equals("--coloring")) {
            solve.extras.coloring = true;
        } else if (command instanceof SolveCommand solve && flag.equals("--stats")) {
            solve.extras.stats = true;
        } else if (command instanceof SolveCommand solve && flag.equals("--explain")) {
            solve.explain = true;
        } else if (command instanceof FilterCommand filter && flag.equals("--invert")) {
            filter.invert = true;
        } else {
            return false;
        }
        return true;
    }

    private static boolean setValue(BatchCommand command, String option, @Nullable String value) {
        if (value == null || value.startsWith("-")) {
            return false;
        }
        try {
            if (option.equals("--threads")) {
                command.solver.threads.count = Integer.valueOf(value);
            } else if (option.equals("--generator")) {
                command.generator.command = value;
            } else if (option.equals("--parts")) {
                command.generator.parts = Integer.valueOf(value);
            } else if (option.equals("--engine")) {
                command.solver.engine = Spelling.parse(Engine.values(), value);
            } else if (option.equals("--time-limit")) {
                command.solver.search.timeLimit = Units.duration(value);
            } else if (option.equals("--sat-solver")) {
                command.solver.search.satSolver = value;
            } else if (option.equals("--where")) {
                command.selecting.where.add(value);
            } else if (option.equals("--of")) {
                command.selecting.of = value;
            } else if (command instanceof SolveCommand solve && option.equals("--with")) {
                solve.with.add(value);
            } else if (command instanceof CountCommand count && option.equals("--by")) {
                count.by.add(value);
            } else if (command instanceof CountCommand count && option.equals("--examples")) {
                count.examples = Integer.parseInt(value);
            } else if (command instanceof SolveCommand solve && option.equals("--format")) {
                solve.format = Spelling.parse(SolveFormat.values(), value);
            } else if (command instanceof SolveCommand && option.equals("--certificate")) {
                command.certificates = Path.of(value);
            } else if (command instanceof CountCommand count && option.equals("--format")) {
                count.format = Spelling.parse(ResultFormat.values(), value);
            } else if (command instanceof FilterCommand filter && option.equals("--chi")) {
                filter.range = FilterCommand.parseRange(value);
            } else if (command instanceof FilterCommand filter && option.equals("--critical")) {
                filter.critical = Spelling.parse(Deletion.values(), value);
            } else {
                return false;
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
