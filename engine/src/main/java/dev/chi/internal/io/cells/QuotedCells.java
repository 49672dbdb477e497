package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Has Commons CSV split the rows with separators, quotes or line ends inside quotes. No other row loads the library. */
final class QuotedCells {
    private final LineInput input;
    private final LineReader lines;
    private final CSVParser parser;

    QuotedCells(LineInput input, char separator) {
        this.input = input;
        this.lines = new LineReader(input);
        try {
            parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cells of the row that starts with this text, and goes on in the input while a quote is open. */
    List<String> split(String start) {
        long line = input.line;
        lines.startWith(start);
        try {
            return parser.iterator().next().toList();
        } catch (UncheckedIOException e) {
            throw BadInput.fatal(line, "a quote opens here and is not closed; write a quote inside a name as two");
        }
    }
}
