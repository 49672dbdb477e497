package dev.chi.internal.io;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Sample;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells whether a file that came with others was written for people. Only its content can say so, and only if it has a
 * document's name: prose under any other name, such as a server's apology, is a graph that is missing.
 */
final class Documents {
    /** KONECT ends the names of its README and its "meta" file with that of the network. */
    private static final Pattern NAME = Pattern.compile("(?i)(00)?read[ _]?me.*|meta\\..*|.*\\.pdf"
            + "|(licen[cs]e|copying|notice|changelog|citation)(\\.(txt|md|rst|html?|cff|bib))?");

    private static final Pattern OPENING =
            Pattern.compile("(?i)%PDF-|<(!doctype\\s++html|html|head|body|h1|p)\\b|cff-version:|@\\w++\\{");
    private static final Pattern TITLE = Pattern.compile("\\p{L}{2,}+( (\\w++\\.\\p{Ll}++|\\p{Ll}++)){1,20}+[.!]?");
    private static final Pattern WORDS = Pattern.compile("(?<!\\p{L})(\\p{L}++,? ){3}\\p{L}");
    private static final Pattern FULL_STOP = Pattern.compile("\\p{Ll}{3}[.!?](\\s|$)");

    private Documents() {}

    /** Consumes nothing. */
    static boolean isDocument(LineInput input) {
        String name = input.name.substring(Math.max(input.name.lastIndexOf('/'), input.name.lastIndexOf('\\')) + 1);
        if (!NAME.matcher(name).matches()) {
            return false;
        }
        Sample sample = new Sample(input);
        List<String> lines = sample.content();
        return (!sample.lines().isEmpty()
                        && OPENING.matcher(sample.lines().get(0)).lookingAt())
                || (lines.size() == 1 && TITLE.matcher(lines.get(0)).matches())
                || (isProse(lines) && !isTable(lines));
    }

    /** Whether sentences make up a quarter of the text, not counting the comments of DIMACS and the elements of XML. */
    private static boolean isProse(List<String> lines) {
        List<String> wordy = lines.stream()
                .filter(line -> !line.startsWith("c ") && !line.startsWith("<"))
                .filter(line -> WORDS.matcher(line).find())
                .toList();
        return 4 * length(wordy) > length(lines)
                && wordy.stream().anyMatch(line -> FULL_STOP.matcher(line).find());
    }

    /** Titles of papers are sentences too, but stand between separators. A row that opens with a bar is Markdown. */
    private static boolean isTable(List<String> lines) {
        long rows = lines.stream()
                .filter(line -> line.matches("(?s)[^|].*([\t;|]|,[^ ]).*"))
                .count();
        return 4 * rows > 3L * lines.size();
    }

    private static int length(List<String> lines) {
        return lines.stream().mapToInt(String::length).sum();
    }
}
