package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a table, and turns a doubt into a refusal. Each answer is tried, so that one which fails is not offered, and one which raises the
 * next doubt is offered with the answers to that. Trials have a budget, past which answers are offered as they are.
 */
final class Questions {
    private static final int MOST_ANSWERS = 10;
    private static final int MOST_TRIALS = 30;
    private static final long TRIED_ROWS = 500_000;
    private static final long TRIED_EDGES = 200_000;
    private static final int SHOWN_ROWS = 5;
    private static final int SHOWN_COLUMNS = 8;

    private final Grid grid;
    private final LineInput input;
    private final InputFormat implied;
    private final List<Answer> offered = new ArrayList<>();
    private final Set<List<?>> graphs = new HashSet<>();

    /** What no answer changes, and all readings therefore share. */
    private final Map<Grid, Map<Integer, TopRow>> tops = new HashMap<>();

    private @Nullable Grid transposed;
    private long trials;

    private Questions(Grid grid, LineInput input, InputFormat implied) {
        this.grid = grid;
        this.input = input;
        this.implied = implied;
        this.trials = Math.min(MOST_TRIALS, TRIED_ROWS / Math.max(1, grid.rows()));
    }

    /** The graph, without its text. {@code implied} is the layout unless the options name one. */
    static Entry.Parsed read(Grid grid, LineInput input, InputFormat implied) {
        Questions questions = new Questions(grid, input, implied);
        try {
            return questions.read(input);
        } catch (Doubt doubt) {
            Deque<Answer> waiting = new ArrayDeque<>(doubt.answers());
            while (!waiting.isEmpty() && questions.offered.size() < MOST_ANSWERS) {
                questions.offer(waiting.remove(), waiting);
            }
            throw doubt.refusal(input, questions.offered, preview(grid));
        }
    }

    private Entry.Parsed read(LineInput source) {
        ReadOptions options = source.options;
        if (options.transpose() && transposed == null) {
            transposed = grid.transposed(options.skipLines());
        }
        Grid cells = options.transpose() && transposed != null ? transposed : grid;
        InputFormat layout = TableParser.layout(options, implied);
        Frame frame = new Frame(cells, tops.computeIfAbsent(cells, unused -> new HashMap<>()), options, layout);
        return Builder.read(new Table(cells, frame, source, layout));
    }

    private void offer(Answer answer, Deque<Answer> waiting) {
        if (trials-- <= 0) {
            offered.add(answer);
            return;
        }
        Limits limits = new Limits(
                input.limits.vertices(), Math.min(input.limits.edges(), TRIED_EDGES), input.limits.lineBytes());
        try {
            Entry.Parsed parsed = read(input.trial(answer.change().apply(input.options), limits));
            if (graphs.add(List.of(parsed.graph(), String.valueOf(parsed.labels())))) {
                offered.add(new Answer(
                        answer.meaning() + "; n "
                                + Warnings.count(parsed.graph().order(), "") + ", m "
                                + Warnings.count(parsed.graph().size(), ""),
                        answer.change()));
            }
        } catch (Doubt next) {
            next.answers().forEach(further -> waiting.add(answer.and(further)));
        } catch (BadInput fault) {
            // Only a limit is fatal here, and the trial's are lower than the real ones.
            if (fault.isFatal()) {
                offered.add(answer);
            }
        }
    }

    /** The first rows under the numbers of their columns. */
    private static String preview(Grid grid) {
        List<Row> rows = IntStream.range(0, Math.min(grid.rows(), SHOWN_ROWS))
                .mapToObj(grid::row)
                .toList();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (int row = -1; row < rows.size(); row++) {
            StringBuilder line = new StringBuilder("\n  |");
            for (int column = 0; column < Math.min(width, SHOWN_COLUMNS); column++) {
                String cell =
                        row < 0 ? Integer.toString(column + 1) : rows.get(row).cell(column);
                line.append(" %-12.12s".formatted(cell.replaceAll("\\p{Cc}", " ")));
            }
            text.append(width > SHOWN_COLUMNS ? line + " ..." : line.toString().stripTrailing());
        }
        return text.toString();
    }
}
