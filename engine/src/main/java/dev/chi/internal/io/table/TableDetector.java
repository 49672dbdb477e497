package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The one place that decides what the rows of a table mean. Each recogniser offers its layout only on evidence. The
 * strongest evidence wins, and a table with none, or with equal evidence for two layouts, is refused.
 */
public final class TableDetector {
    private static final List<Function<Table, Optional<Candidate>>> RECOGNISERS = List.of(
            MetisRecogniser::recognise,
            MatrixRecogniser::recognise,
            GroupLayout::recognise,
            EnrolmentColumns::recognise,
            ListRecogniser::recognise,
            EdgeColumns::recognise);

    private TableDetector() {}

    public static Parser parserFor(LineInput input, Sample sample, InputFormat requested) {
        Table table = Table.of(input, sample, false);
        return switch (requested) {
            case GROUPS -> GroupLayout.parser(table);
            case ADJACENCY_LIST -> new AdjacencyListParser(input, ListRecogniser.layout(table));
            case ADJACENCY_MATRIX -> MatrixRecogniser.parser(table);
            case EDGE_LIST -> EdgeColumns.parser(table);
            default -> input.options.columns().isEmpty() ? decide(table) : readChosenColumns(table);
        };
    }

    /** Chosen columns mean what they would if the table had no others. */
    private static Parser readChosenColumns(Table table) {
        if (table.sample().extension().equals("stu")) {
            return GroupLayout.parser(table);
        }
        return EnrolmentColumns.recognise(table)
                .map(found -> found.parser().get())
                .orElseGet(() -> EdgeColumns.parser(table));
    }

    private static Parser decide(Table table) {
        List<Candidate> candidates = RECOGNISERS.stream()
                .flatMap(recogniser -> recogniser.apply(table).stream())
                .sorted(Comparator.comparing(Candidate::evidence).reversed())
                .toList();
        if (candidates.isEmpty() || candidates.get(0).evidence() == Candidate.Evidence.PAIRS) {
            OtherTables.refuse(table);
        }
        if (candidates.isEmpty()) {
            throw unexplained(table, EdgeColumns.firstMisfit(table));
        }
        Candidate best = candidates.get(0);
        if (candidates.size() > 1 && candidates.get(1).evidence() == best.evidence()) {
            throw new BadInput(
                    table.line(),
                    "the rows can be read in two ways: as " + best.option() + ", or as "
                            + candidates.get(1).option());
        }
        return best.parser().get();
    }

    /** The refusal of a row that is more than an edge, with the options that could explain it. */
    static BadInput unexplained(Table table, Row row) {
        List<int[]> pairs = EdgeColumns.pairsSharingWords(table);
        boolean even = table.data().stream()
                        .map(other -> other.cells().size())
                        .distinct()
                        .count()
                == 1;
        String columns =
                even && pairs.size() == 1 ? Table.columnsOption(pairs.get(0)[0], pairs.get(0)[1]) : "--columns A,B";
        return new BadInput(
                row.line(),
                "expected two names, found " + row.filled().size() + " (" + row.quoted() + "); give " + columns
                        + " if those columns hold the ends of an edge, --input-format groups if all names on a row conflict,"
                        + " --input-format adjacency-list if a row is a vertex and its neighbors, or --separator if it splits otherwise");
    }
}
