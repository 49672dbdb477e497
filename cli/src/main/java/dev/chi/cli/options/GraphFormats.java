package dev.chi.cli.options;

import dev.chi.format.InputFormat;
import dev.chi.format.OutputFormat;
import dev.chi.internal.record.Spelling;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The file formats of graphs on the command line, where a usual extension may stand for a format's name. */
public final class GraphFormats {
    private GraphFormats() {}

    /** The format to write to a file with this extension, or null if it names none. */
    public static @Nullable OutputFormat forExtension(String extension) {
        for (OutputFormat format : OutputFormat.values()) {
            if (Spelling.of(format).equals(fullName(extension))) {
                return format;
            }
        }
        return null;
    }

    private static String fullName(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "g6" -> "graph6";
            case "s6" -> "sparse6";
            case "col" -> "dimacs";
            case "mtx" -> "matrix-market";
            case "edgelist" -> "edge-list";
            case "adjlist" -> "adjacency-list";
            case "stu" -> "groups";
            case "json" -> "literal";
            case "xlsx", "zip", "tar" -> "auto";
            default -> text;
        };
    }

    static final class InputNames extends Converter<InputFormat> {
        InputNames() {
            super(text -> text.equalsIgnoreCase("csv") || text.equalsIgnoreCase("tsv")
                    ? InputFormat.EDGE_LIST
                    : Spelling.parse(InputFormat.values(), fullName(text)));
        }
    }

    public static final class OutputNames extends Converter<OutputFormat> {
        OutputNames() {
            super(text -> Spelling.parse(OutputFormat.values(), fullName(text)));
        }
    }
}
