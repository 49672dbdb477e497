package dev.chi.cli.options;

import dev.chi.cli.console.Streams;
import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.cells.Doubt;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The inputs of a command, and how to read them. */
public final class InputOptions {
    private static final int MOST_NOTES = 20;
    private static final Set<String> WRITING =
            Set.of("--output", "--force", "--resume", "--retry", "--shard", "--report", "--hlog", "--certificate");

    private static final String SUGGESTION = "\n    chi solve ";

    private final Set<String> notes = new HashSet<>();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Parameters(
            index = "0..*",
            arity = "0..*",
            paramLabel = "INPUT",
            description = "A file, a directory, an archive, or - for standard input, which is the default.")
    public List<String> inputs = new ArrayList<>();

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            converter = GraphFormats.InputNames.class,
            description =
                    "In place of detection: graph6, sparse6, planar-code, dimacs, matrix-market, graphml, edge-list,"
                            + " adjacency-matrix, adjacency-list, groups, metis, pajek, dot, gml, gexf or literal (also json).")
    InputFormat format = InputFormat.AUTO;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encodings.class,
            description = "The input's code page, such as windows-1251. Default: Unicode, or else a guess.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            converter = Separators.class,
            description = "What separates the cells of an input row: one character, tab or space.")
    @Nullable
    Character separator;

    @Option(names = "--header", negatable = true, description = "Whether an input table's first row names its columns.")
    @Nullable
    Boolean header;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            converter = ColumnPairs.class,
            description = "The two sides of an input table to read, each a column by name or by number from 1, several"
                    + " as in 2-4, 2- or 2/4, or joined as in 2+3. One side alone holds the items of each row.")
    @Nullable
    ColumnPair columns;

    @Option(
            names = "--rows",
            paramLabel = "COLUMN=VALUE",
            converter = Conditions.class,
            description = "Read only the rows of an input table with this value, or with != without it; or all.")
    List<String> rows = new ArrayList<>();

    @Option(
            names = "--empty",
            paramLabel = "VALUE",
            description = "What stands for an empty cell or no edge in an input table, such as 999; '' for nothing.")
    List<String> empty = new ArrayList<>();

    @Option(
            names = "--split-cells",
            paramLabel = "TEXT",
            description = "What separates the names within a cell of an input table, such as /; '' for nothing.")
    List<String> split = new ArrayList<>();

    @Option(names = "--transpose", description = "Read the columns of an input table as its rows.")
    boolean transpose;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of an input workbook to read, by name or by number from 1.")
    @Nullable
    String sheet;

    @Option(
            names = "--skip-lines",
            paramLabel = "N",
            converter = LineCounts.class,
            description = "Pass over the first N lines of each input.")
    int skipLines;

    @Option(
            names = "--merge-names",
            negatable = true,
            description = "Whether names that differ only in case, spacing or zeros are one vertex.")
    @Nullable
    Boolean mergeNames;

    @Option(names = "--accept-truncated", description = "Read a file that has fewer edges than its header declares.")
    boolean acceptTruncated;

    public List<Source> sources() {
        return Source.expand(inputs);
    }

    /** The options, with warnings and notes going to standard error. */
    public ReadOptions readOptions(Streams streams) {
        ReadOptions options = ReadOptions.defaults()
                .withWarnings(streams::warn)
                .withNotes(note -> tell(streams, note))
                .withFormat(format)
                .withSkipLines(skipLines)
                .withRows(rows)
                .withEmpty(empty)
                .withSplit(split)
                .withTranspose(transpose)
                .withAcceptTruncated(acceptTruncated);
        options = sheet == null ? options : options.withSheet(sheet);
        options = encoding == null ? options : options.withEncoding(encoding);
        options = separator == null ? options : options.withSeparator(separator);
        options = mergeNames == null ? options : options.withMergeNames(mergeNames);
        options = columns == null ? options : columns.addTo(options);
        return header == null ? options : options.withHeader(header);
    }

    /** A directory of many tables would bury the warnings under its notes. */
    private synchronized void tell(Streams streams, String note) {
        if (notes.size() <= MOST_NOTES && notes.add(note)) {
            streams.tell(
                    notes.size() <= MOST_NOTES
                            ? inThisCommand(note)
                            : "further notes on how files are read are left out");
        }
    }

    /** The reader suggests commands of solve. They become the user's own, with its options that are not about reading. */
    private String inThisCommand(String note) {
        if (spec == null || !note.contains(SUGGESTION)) {
            return note;
        }
        // The command reads one file, so it must not replace or continue what was written for several.
        boolean alone = inputs.isEmpty() || (inputs.size() == 1 && note.startsWith(inputs.get(0) + ":"));
        StringBuilder start = new StringBuilder("\n    chi " + spec.name() + " ");
        for (ArgSpec argument : spec.commandLine().getParseResult().matchedArgs().stream()
                .distinct()
                .toList()) {
            if (argument.userObject() instanceof Field field && field.getDeclaringClass() == InputOptions.class) {
                continue;
            }
            String name = argument instanceof OptionSpec option ? option.longestName() : "";
            if (!alone && !spec.name().equals("verify") && WRITING.contains(name)) {
                continue;
            }
            for (String value : argument.originalStringValues()) {
                start.append(
                        argument.arity().max() == 0 ? name : (name.isEmpty() ? "" : name + "=") + Doubt.word(value));
                start.append(' ');
            }
        }
        // The first input of verify is the file of results.
        return note.replace(SUGGESTION, start + (spec.name().equals("verify") ? Doubt.word(inputs.get(0)) + " " : ""));
    }

    static final class Encodings implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("expected an encoding such as windows-1251, not '" + text + "'");
            }
        }
    }

    static final class Separators implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            String separator =
                    switch (text.toLowerCase(Locale.ROOT)) {
                        case "tab", "\\t" -> "\t";
                        case "space" -> " ";
                        default -> text;
                    };
            if (!separator.matches("[\\t !#-~]")) {
                throw new TypeConversionException("expected tab, space or one ASCII character, not '" + text + "'");
            }
            return separator.charAt(0);
        }
    }

    /** {@code first} is empty if each row is a group. */
    record ColumnPair(String first, String second) {
        ReadOptions addTo(ReadOptions options) {
            return first.isEmpty() ? options.withColumns(second) : options.withColumns(first, second);
        }
    }

    static final class Conditions extends Converter<String> {
        Conditions() {
            super(text -> ReadOptions.defaults().withRows(List.of(text)).rows().get(0));
        }
    }

    static final class ColumnPairs implements ITypeConverter<ColumnPair> {
        @Override
        public ColumnPair convert(String text) {
            String[] names = text.strip().split("\\s*,\\s*", -1);
            if (names.length == 1 && !names[0].matches("0*")) {
                return new ColumnPair("", names[0]);
            }
            if (names.length != 2 || names[0].equals(names[1]) || names[0].matches("0*") || names[1].matches("0*")) {
                throw new TypeConversionException("expected two columns such as 2,3 or from,to, not '" + text + "'");
            }
            return new ColumnPair(names[0], names[1]);
        }
    }

    static final class LineCounts implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,9}")) {
                throw new TypeConversionException("expected a number of lines, not '" + text + "'");
            }
            return Integer.valueOf(text);
        }
    }
}
